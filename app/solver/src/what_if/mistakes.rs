//! What pools lose when people are not as the plan assumed.
//!
//! With Z standard normal, e^(σ·Z - σ²/2) has mean 1. So a random error changes no mean.

use super::{Expected, Sketcher, random_factor};
use crate::random::Rng;
use crate::{Error, Limits, MAX_UTILITY, Person, Pool, Population, Solution};

/// How the truth differs from the roster.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mistake {
    /// Everyone's probability of being infected is this many times as high, up to 1.
    Prevalence(f64),
    /// Each person's probability of being infected is off by a log-normal factor with mean 1. This
    /// is its geometric standard deviation, so 1 means no error.
    Risks(f64),
    /// The same for each person's utility.
    Utilities(f64),
}

/// Pools that were chosen under a mistake, beside pools chosen with hindsight.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Regret {
    /// What the planned pools truly achieve.
    pub kept: Expected,
    /// What a sketch for the true population achieves. Its welfare is no lower.
    pub replanned: Expected,
}

impl Regret {
    /// Judges `pools`, which are disjoint and within the limits, by the true population.
    pub fn new(truth: &Population, limits: Limits, pools: &[Pool]) -> Self {
        let kept = Solution::new(truth.people(), pools.iter().map(|pool| pool.members.clone()).collect());
        let replanned = Sketcher::new(truth, limits).sketch(limits.tests(), pools);
        Self { kept: Expected::from(&kept), replanned: Expected::from(&replanned) }
    }

    /// The share of the replanned welfare that keeping the pools loses.
    pub fn loss(&self) -> f64 {
        if self.replanned.welfare > 0.0 { 1.0 - self.kept.welfare / self.replanned.welfare } else { 0.0 }
    }
}

impl Mistake {
    /// The population as it truly is.
    ///
    /// # Errors
    ///
    /// If the factor gives no probability or utility, as a negative one does.
    pub fn truth(self, planned: &Population, seed: u64) -> Result<Population, Error> {
        let mut rng = Rng::new(seed);
        let mut error = |spread: f64| {
            let sigma = libm::log(spread);
            random_factor(&mut rng, sigma) * libm::exp(-sigma * sigma / 2.0)
        };
        let truly = |person: &Person| {
            let (on_utility, on_risk) = match self {
                Self::Prevalence(factor) => (1.0, factor),
                Self::Risks(spread) => (1.0, error(spread)),
                Self::Utilities(spread) => (error(spread), 1.0),
            };
            let utility = (person.utility() * on_utility).clamp(f64::MIN, MAX_UTILITY);
            let p_infected = ((1.0 - person.p_healthy()) * on_risk).clamp(f64::MIN, 1.0);
            Ok(Person::new(utility, 1.0 - p_infected)?.with_requirement(person.requirement()))
        };
        Population::new(planned.people().iter().map(truly).collect::<Result<_, Error>>()?)
    }
}
