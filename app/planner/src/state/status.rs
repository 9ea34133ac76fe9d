//! How far the planner has come with its answer and its study.

use crate::parameters::Parameter;

/// Why the controls make no question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InvalidInput {
    Tests,
    PoolSize,
    TooFewPlaces { needed: usize },
    TooFewReactions { needed: f64 },
    TooFewForRequired { needed: f64 },
    UselessAssay { size: usize },
    Parameter(Parameter),
}

impl Status {
    pub fn of_refusal(refusal: solver::Error) -> Self {
        Self::Invalid(match refusal {
            solver::Error::TooFewReactions { needed, .. } => InvalidInput::TooFewReactions { needed },
            solver::Error::RequiredExceedBudget { needed, .. } => InvalidInput::TooFewForRequired { needed },
            solver::Error::UselessAssay(size) => InvalidInput::UselessAssay { size },
            other => return Self::Failed(other.to_string()),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// The server's answer to the example, before the wasm has arrived.
    Loading,
    Solving {
        share_done: f64,
    },
    Final,
    Stopped,
    NoRoster,
    Invalid(InvalidInput),
    Failed(String),
}

/// How far the chosen what-if question has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StudyStatus {
    Working { share_done: f64 },
    Answered,
    Stopped,
    Invalid(Parameter),
}
