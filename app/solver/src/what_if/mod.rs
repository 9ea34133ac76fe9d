//! The questions around an allocation: other budgets, other methods, chance, and wrong inputs.
//!
//! | Question | Use |
//! |---|---|
//! | What would a population like this need? | [`Recipe`] and [`at_prevalence`] |
//! | What do other budgets give? Which reaches a target? | [`Sketcher`] and [`LabSketcher`] |
//! | What do simpler methods give? | [`single_tests`] and [`random_pools`] |
//! | What could overlap give? | [`overlap_limit`] |
//! | Who is served? | [`mean_by_fifths`] |
//! | How far can a day differ from the expectation? | [`simulate`] and [`simulate_with`] |
//! | What if risks or utilities are not as planned? | [`Mistake`] |
//! | What if the test errs? | [`Assay`] |

mod baselines;
mod fifths;
mod labs;
mod mistakes;
mod recipe;
mod simulation;
mod sketch;

pub use baselines::{overlap_limit, random_pools, single_tests};
pub use fifths::mean_by_fifths;
pub use labs::LabSketcher;
pub use mistakes::{Mistake, Regret};
pub use recipe::{MAX_SPREAD, Recipe, at_prevalence};
pub use simulation::{Simulation, Tally, simulate, simulate_with};
pub use sketch::Sketcher;

pub use crate::assay::{Admitted, Assay};
use crate::random::Rng;
use crate::solution::total;
use crate::{Population, Solution};

/// What some pools achieve on average.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Expected {
    /// The utility of the people cleared.
    pub welfare: f64,
    /// Their number.
    pub cleared: f64,
}

impl From<&Solution> for Expected {
    fn from(solution: &Solution) -> Self {
        Self { welfare: solution.welfare, cleared: solution.expected_cleared() }
    }
}

/// The share of people who are expected to be infected.
pub fn prevalence(population: &Population) -> f64 {
    let infected = total(population.people().iter().map(|person| 1.0 - person.p_healthy()));
    infected / population.len().max(1) as f64
}

/// A log-normal factor with median 1, whose logarithm has the standard deviation `sigma`.
fn random_factor(rng: &mut Rng, sigma: f64) -> f64 {
    // Box and Muller's transform.
    let radius = libm::sqrt(-2.0 * libm::log(rng.fraction()));
    libm::exp(sigma * radius * libm::cos(std::f64::consts::TAU * rng.fraction()))
}
