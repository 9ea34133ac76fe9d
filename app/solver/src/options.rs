//! How to search.

use std::num::NonZeroUsize;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::{Error, Testing};

/// The FPTAS's tables grow with 1/ε, and its pools are mostly far nearer the best than ε.
const DEFAULT_EPSILON: f64 = 0.1;

/// Each chord adds an indicator for each test. This many overrate a pool by about 0.1% of the best.
const DEFAULT_SEGMENTS: usize = 20;

/// The method that chooses the pools. One that would take too long on an input refuses it at once.
///
/// With [`Options::test_everyone`], whoever `Greedy`, `Fptas` or `Ordered` leaves over joins the
/// pool that they harm least. Retests, a test that errs and people who are required go with `Auto`,
/// `Search` and `Exact` only.
///
/// ```
/// use poolwise_solver::{Algorithm, Limits, Options, Person, Population, allocate};
///
/// let population = Population::new(vec![Person::new(1.0, 0.75)?; 2])?;
/// let mut options = Options::default();
///
/// options.algorithm = Algorithm::Greedy;
/// assert_eq!(allocate(&population, Limits::new(2, 2)?, &options)?.welfare, 1.125);
///
/// options.algorithm = Algorithm::Exact;
/// assert_eq!(allocate(&population, Limits::new(2, 2)?, &options)?.upper_bound, 1.5);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Algorithm {
    /// `Exact` where that is quick, and else `Search`. A finished run is never worse than greedy.
    #[default]
    Auto,
    /// Annealing, with a bound from prices.
    Search,
    /// Gives each test in turn to the best pool of those not yet pooled. That has at least
    /// 1/(e + 1) of the welfare of the best pools, even of overlapping ones.
    Greedy,
    /// Greedy with pools within [`Options::epsilon`] of the best, found in polynomial time. With
    /// δ = ε/(1 - ε), it has at least 1/(e + 1 + δ) of the same welfare. For pools of more than 20
    /// the guarantee is 1/(5 + δ) of that of disjoint pools, with δ = 9ε/(1 - 2ε).
    Fptas,
    /// For equal utilities: fills one pool after another from the safest person on, and has at
    /// least 1/e of the optimum.
    Ordered,
    /// The optimum: for one test, pools of one or two, equal utilities, up to 20 people, or a best
    /// pool that identical people can repeat for every test. With retests, a test that errs or people
    /// who are required, it has [other cases](Error::NoExactMethodForTesting).
    Exact,
    /// Has HiGHS solve the [`Milp`](crate::Milp), which needs the cargo feature `highs`. HiGHS does
    /// not heed a watcher, only [`MilpOptions::time_limit`].
    Milp,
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
    /// What follows a positive pool, and how often the test errs.
    pub testing: Testing,
    /// Puts every person in a pool, even where that lowers the welfare. With retests, the search then
    /// looks for the fewest expected reactions.
    pub test_everyone: bool,
    /// Lets a person be in several pools, of which any negative one clears them.
    pub overlap: bool,
    /// The most threads to search on, or `None` for all cores. It never changes the result.
    pub threads: Option<NonZeroUsize>,
    /// For [`Algorithm::Fptas`].
    pub epsilon: Epsilon,
    /// For [`Algorithm::Milp`].
    pub milp: MilpOptions,
}

/// The share by which each of the FPTAS's pools may fall short of the best. The default is 0.1.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f64")]
pub struct Epsilon(f64);

impl Epsilon {
    /// # Errors
    ///
    /// Unless the share is above 0 and below 1.
    pub fn new(share: f64) -> Result<Self, Error> {
        if share > 0.0 && share < 1.0 { Ok(Self(share)) } else { Err(Error::Epsilon(share)) }
    }

    /// The share.
    pub fn get(self) -> f64 {
        self.0
    }
}

impl Eq for Epsilon {}

impl Default for Epsilon {
    fn default() -> Self {
        Self(DEFAULT_EPSILON)
    }
}

impl TryFrom<f64> for Epsilon {
    type Error = Error;

    fn try_from(share: f64) -> Result<Self, Error> {
        Self::new(share)
    }
}

/// Settings of the [`Milp`](crate::Milp).
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct MilpOptions {
    /// The number of chords, 20 by default. Their error falls with its square.
    pub segments: usize,
    /// Whether identical people share their variables, as they do by default.
    pub clusters: bool,
    /// When HiGHS must stop. Without it, small programs get a minute, and others are refused.
    pub time_limit: Option<Duration>,
}

impl Default for MilpOptions {
    fn default() -> Self {
        Self { segments: DEFAULT_SEGMENTS, clusters: true, time_limit: None }
    }
}
