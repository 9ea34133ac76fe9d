//! The programme whose season is played.

use protocol::{Rules, Settings};
use solver::{Limits, Person, Population, Testing};

use crate::situation::share_of;
use crate::{Lab, Prior};

/// All that the rules know.
pub struct Programme {
    pub rules: Rules,
    pub lab: Lab,
    /// Reactions a week.
    pub budget: usize,
    pub daily_min: usize,
    pub daily_max: usize,
    /// Of the lab days from the week's start, rising.
    pub offsets: Vec<usize>,
    pub isolation_days: usize,
    pub people: Vec<Participant>,
}

#[derive(Clone, Debug)]
pub struct Participant {
    pub utility: f64,
    pub prior: Prior,
    /// For each lab day.
    pub tokens: Vec<f64>,
}

impl Participant {
    pub fn utility_on(&self, lab_day: usize) -> f64 {
        self.utility * share_of(&self.tokens, lab_day)
    }
}

impl Programme {
    /// With the rules of a new installation, for people of one group. Each has tokens for the lab days.
    pub fn usual(
        population: &Population,
        tokens: &[Vec<f64>],
        offsets: Vec<usize>,
        limits: Limits,
        testing: Testing,
    ) -> Self {
        let settings = Settings::of_a_new_programme();
        let participant = |(person, tokens): (&Person, &Vec<f64>)| Participant {
            utility: person.utility(),
            prior: Prior { group: 0, p_healthy: person.p_healthy() },
            tokens: tokens.clone(),
        };
        Self {
            rules: settings.rules,
            lab: Lab::new(testing, limits.pool_size(), 0),
            budget: limits.tests(),
            daily_min: 0,
            daily_max: limits.tests(),
            offsets,
            isolation_days: settings.isolation_days as usize,
            people: population.people().iter().zip(tokens).map(participant).collect(),
        }
    }
}
