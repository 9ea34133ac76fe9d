//! Made-up populations.
//!
//! Someone with exposure x is healthy with probability e^(-r·x), and the rate r is solved for the
//! prevalence. A log-normal need with mean 1 and standard deviation s has σ² = ln(1 + s²).

use serde::{Deserialize, Serialize};

use super::random_factor;
use crate::error::check_range;
use crate::random::Rng;
use crate::solution::total;
use crate::welfare::risk;
use crate::{Error, MAX_PEOPLE, Person, Population};

/// The largest spread of need.
pub const MAX_SPREAD: f64 = 3.0;

/// At a low prevalence, two in three people have between half and twice the median risk.
const RISK_SIGMA: f64 = std::f64::consts::LN_2;
/// Near a prevalence of 1 the steps converge slowly, and this ends them.
const NEWTON_STEPS: usize = 40;
/// An error of this many people is close enough.
const TOLERANCE: f64 = 1e-10;

/// A description of a made-up population. Need and risk are log-normal and independent.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    /// How many there are.
    pub people: usize,
    /// Their mean probability of being infected.
    pub prevalence: f64,
    /// The standard deviation that utilities are drawn with. Their mean is 1.
    pub spread: f64,
}

impl Recipe {
    /// Draws the people. With one seed, another prevalence changes only their risks.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_PEOPLE`], the prevalence is not from 0 to 1, or the spread not
    /// from 0 to [`MAX_SPREAD`].
    pub fn draw(&self, seed: u64) -> Result<Population, Error> {
        if self.people > MAX_PEOPLE {
            return Err(Error::TooManyPeople(self.people));
        }
        check_range("prevalence", self.prevalence, 1.0)?;
        check_range("spread", self.spread, MAX_SPREAD)?;

        let mut rng = Rng::new(seed);
        let mut factors =
            |sigma| -> Vec<f64> { (0..self.people).map(|_| random_factor(&mut rng, sigma)).collect() };
        let needs = factors(libm::sqrt(libm::log1p(self.spread * self.spread)));
        let exposures = factors(RISK_SIGMA);
        let mean_need = total(needs.iter().copied()) / self.people as f64;
        let rate = rate_for(&exposures, self.prevalence);
        let person = |(need, exposure)| Person::new(need / mean_need, p_healthy(rate, exposure));
        Population::new(needs.into_iter().zip(exposures).map(person).collect::<Result<_, _>>()?)
    }
}

/// The same people at another mean probability of being infected. Their risks keep their proportions,
/// and become equal if some are 0 and that puts the prevalence out of reach.
///
/// # Errors
///
/// If the prevalence is not from 0 to 1.
pub fn at_prevalence(population: &Population, prevalence: f64) -> Result<Population, Error> {
    check_range("prevalence", prevalence, 1.0)?;
    let people = population.people();
    let mut exposures: Vec<f64> = people.iter().map(|person| risk(person.p_healthy())).collect();
    if exposures.iter().filter(|&&exposure| exposure > 0.0).count() as f64 <= prevalence * people.len() as f64
    {
        exposures.fill(1.0);
    }
    let rate = rate_for(&exposures, prevalence);
    let person = |(person, exposure): (&Person, f64)| {
        Ok(Person::new(person.utility(), p_healthy(rate, exposure))?.with_requirement(person.requirement()))
    };
    Population::new(people.iter().zip(exposures).map(person).collect::<Result<_, Error>>()?)
}

fn p_healthy(rate: f64, exposure: f64) -> f64 {
    libm::exp(-rate * exposure)
}

/// The number of healthy people is convex in the rate, so Newton's steps from 0 never overshoot.
fn rate_for(exposures: &[f64], prevalence: f64) -> f64 {
    let wanted = (1.0 - prevalence) * exposures.len() as f64;
    let mut rate = 0.0;
    for _ in 0..NEWTON_STEPS {
        let excess = total(exposures.iter().map(|&exposure| p_healthy(rate, exposure))) - wanted;
        if excess < TOLERANCE {
            break;
        }
        rate += excess / total(exposures.iter().map(|&exposure| exposure * p_healthy(rate, exposure)));
    }
    rate
}
