//! The answer for a week.

use serde::{Deserialize, Serialize};

use super::{Pool, Prices, expected_cleared, gap, total};

/// Pools for each lab day, and a proof of how much better any others could be.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// For each lab day: the kept pools as they were given, then the new ones by falling welfare.
    pub days: Vec<Vec<Pool>>,
    /// The total welfare of the pools, the kept ones included.
    pub welfare: f64,
    /// No plan with the same kept pools and limits has more welfare. It is never below `welfare`.
    pub upper_bound: f64,
    /// The welfare of giving each test in turn to the day with the best pool, or of as much of that as a
    /// stop allowed. Greedy knows no retests, errors or requirements: with those, this repeats `welfare`.
    pub greedy_welfare: f64,
    /// Whether a [`Watcher`](crate::Watcher) ended the search.
    pub stopped_early: bool,
    /// The prices on each lab day that prove `upper_bound`, where prices do.
    pub prices: Option<Vec<Prices>>,
}

impl Plan {
    /// The most by which the welfare can fall short of the optimum, as a share of the bound.
    pub fn gap(&self) -> f64 {
        gap(self.welfare, self.upper_bound)
    }

    /// The expected number of clearances. Someone cleared on two days counts twice.
    pub fn expected_cleared(&self) -> f64 {
        expected_cleared(self.days.iter().flatten())
    }

    /// The expected number of clearances of someone who is infected.
    pub fn expected_infected_cleared(&self) -> f64 {
        total(self.days.iter().flatten().map(Pool::expected_infected_cleared))
    }

    /// The pools' tests, and the retests that they are expected to take.
    pub fn expected_reactions(&self) -> f64 {
        total(self.days.iter().flatten().map(Pool::expected_reactions))
    }
}
