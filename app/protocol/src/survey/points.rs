//! What a question counts towards, and how its answer becomes points.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Component {
    Social,
    Resources,
    Psychosocial,
    Performance,
}

impl Component {
    pub const ALL: [Self; 4] = [Self::Social, Self::Resources, Self::Psychosocial, Self::Performance];
}

/// The bands that turn an answer into points.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Points {
    Count,
    Share,
    Ten,
    /// The answer itself.
    Value,
}

impl Points {
    pub(super) fn of(self, answer: f64) -> f64 {
        match self {
            Self::Count => answer.clamp(1.0, 5.0),
            Self::Share => 1.0 + [10.0, 30.0, 50.0, 70.0].iter().filter(|&&top| answer > top).count() as f64,
            Self::Ten => 6.0 - (answer / 2.0).ceil(),
            Self::Value => answer,
        }
    }
}
