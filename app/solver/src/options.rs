//! How to search.

use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

/// The method that chooses the pools.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Algorithm {
    /// The best that the solver has. A finished run is never worse than greedy.
    #[default]
    Auto,
    /// Gives each test in turn to the best pool of those not yet pooled.
    ///
    /// With [`Options::test_everyone`], whoever is left over then joins the pool that they harm
    /// least.
    Greedy,
}

/// Settings of a search. Start from the default and change what you need:
///
/// ```
/// let mut options = poolwise_solver::Options::default();
/// options.test_everyone = true;
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The method that chooses the pools.
    pub algorithm: Algorithm,
    /// Fixes every random choice.
    pub seed: u64,
    /// Puts every person in a pool, even where that lowers the welfare.
    pub test_everyone: bool,
    /// The most threads to search on, or `None` for all cores. It never changes the result.
    pub threads: Option<NonZeroUsize>,
}
