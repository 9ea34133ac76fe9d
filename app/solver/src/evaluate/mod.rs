//! The welfare of pools that someone has chosen, which may overlap.
//!
//! Rests on U·Q: the welfare is Σ u·P(one of the person's pools is negative), which for disjoint pools
//! is the sum of their U·Q.

mod chances;
mod given;
mod sampling;
mod tangles;

pub(crate) use chances::Chances;
pub use given::{GivenPool, evaluate_with};
use serde::{Deserialize, Serialize};
use tangles::Untangler;

use crate::problem::Groups;
use crate::solution::{check_members, total};
use crate::welfare::Totals;
use crate::{Error, MAX_PLACES, Person, Pool, Population};

/// Each pool of a tangle doubles the work, so this many take a million terms for one person.
const LARGEST_EXACT_TANGLE: usize = 20;
/// For all people together, so that no input takes more than some seconds.
const MOST_EXACT_STEPS: u64 = 1_000_000_000;

/// What some pools are worth.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// Each person's utility times their probability of being cleared, summed. With a test that errs,
    /// see [`Testing`](crate::Testing).
    pub welfare: f64,
    /// The standard error of `welfare` if part of it was sampled, and `None` if it is exact.
    pub standard_error: Option<f64>,
    /// For each person, the probability that they are cleared.
    pub p_cleared: Vec<f64>,
    /// The pools as given, each with the welfare that it would have alone.
    pub pools: Vec<Pool>,
}

impl Evaluation {
    /// The expected number of infected people who are cleared.
    pub fn expected_infected_cleared(&self) -> f64 {
        total(self.pools.iter().map(Pool::expected_infected_cleared))
    }

    /// The pools' tests, and the retests that they are expected to take.
    pub fn expected_reactions(&self) -> f64 {
        total(self.pools.iter().map(Pool::expected_reactions))
    }

    /// The expected number of people who are cleared.
    pub fn expected_cleared(&self) -> f64 {
        total(self.p_cleared.iter().copied())
    }
}

/// The welfare of `pools`, each a list of positions in the population. They may overlap.
///
/// That is #P-hard. It is exact for each person who has at most 20 pools that are linked by other
/// members, for as long as a billion steps last. The rest is sampled, with `seed`.
///
/// ```
/// use poolwise_solver::{Person, Population, evaluate};
///
/// let people = [0.5, 0.5, 1.0].map(|p_healthy| Person::new(1.0, p_healthy));
/// let population = Population::new(people.into_iter().collect::<Result<_, _>>()?)?;
/// let evaluation = evaluate(&population, &[vec![0, 2], vec![1, 2]], 0)?;
///
/// assert_eq!(evaluation.p_cleared, [0.5, 0.5, 0.75]);
/// assert_eq!((evaluation.welfare, evaluation.standard_error), (1.75, None));
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
///
/// # Errors
///
/// If a pool is empty, names someone twice or someone who does not exist, or the pools have more
/// than [`MAX_PLACES`] members together.
pub fn evaluate(population: &Population, pools: &[Vec<usize>], seed: u64) -> Result<Evaluation, Error> {
    let people = population.people();
    check_pools(pools, people.len())?;

    let mut groups: Groups = pools.to_vec();
    groups.iter_mut().for_each(|members| members.sort_unstable());
    groups.sort_unstable();
    groups.dedup();
    let exact = exact_chances(people, &groups);
    let hard: Vec<usize> = (0..people.len()).filter(|&person| exact[person].is_none()).collect();
    let mut p_cleared: Vec<f64> = exact.into_iter().map(Option::unwrap_or_default).collect();
    let standard_error = (!hard.is_empty()).then(|| {
        let estimate = sampling::estimate(people, &groups, &hard, seed);
        hard.iter().zip(estimate.p_cleared).for_each(|(&person, chance)| p_cleared[person] = chance);
        estimate.standard_error
    });
    Ok(Evaluation {
        welfare: total(people.iter().zip(&p_cleared).map(|(person, chance)| person.utility() * chance)),
        standard_error,
        p_cleared,
        pools: pools.iter().map(|members| Pool::in_order(people, members.clone())).collect(),
    })
}

fn check_pools(pools: &[Vec<usize>], people: usize) -> Result<(), Error> {
    let places = pools.iter().map(Vec::len).sum();
    if places > MAX_PLACES {
        return Err(Error::TooManyPlaces(places));
    }
    pools.iter().try_for_each(|members| check_members(members, people))
}

/// Each person's probability of being cleared, where it is within the limits.
fn exact_chances(people: &[Person], groups: &Groups) -> Vec<Option<f64>> {
    let p_negative: Vec<f64> =
        groups.iter().map(|pool| Totals::of_members(people, pool).p_negative()).collect();
    let mut chances = Chances::new(people.iter().map(Person::p_healthy).collect());
    let mut untangler = Untangler::new(groups, people.len());
    let mut steps_left = MOST_EXACT_STEPS;
    let mut spend = |steps: u64| steps_left.checked_sub(steps).map(|left| steps_left = left);
    let places = |pools: &[usize]| pools.iter().map(|&pool| groups[pool].len() as u64).sum::<u64>();
    let steps_for = |tangle: &Vec<usize>| {
        (tangle.len() <= LARGEST_EXACT_TANGLE).then(|| (places(tangle) / tangle.len() as u64) << tangle.len())
    };
    let chance = |(person, pools): (usize, &Vec<usize>)| {
        if let [only] = pools[..] {
            return Some(p_negative[only]);
        }
        if pools.iter().any(|&pool| groups[pool].len() == 1) {
            return Some(people[person].p_healthy());
        }
        spend(places(pools))?;
        let tangles = untangler.tangles(person, pools);
        spend(tangles.iter().map(steps_for).sum::<Option<u64>>()?)?;
        Some(chances.of_clearance(person, groups, tangles.iter().map(Vec::as_slice)))
    };
    pools_of_each(people.len(), groups).iter().enumerate().map(chance).collect()
}

/// For each person, the positions of their pools.
pub(crate) fn pools_of_each(people: usize, groups: &Groups) -> Vec<Vec<usize>> {
    let mut pools_of = vec![Vec::new(); people];
    for (pool, members) in groups.iter().enumerate() {
        members.iter().for_each(|&member| pools_of[member].push(pool));
    }
    pools_of
}
