//! Plays a testing day many times, drawing each person's infection.

use crate::random::Rng;
use crate::{Assay, Pool, Population, Retests, Testing};

/// How often each count came up.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tally(Vec<usize>);

impl Tally {
    fn add(&mut self, count: usize) {
        if self.0.len() <= count {
            self.0.resize(count + 1, 0);
        }
        self.0[count] += 1;
    }

    /// The number of days with each count, from 0 to the highest that came up.
    pub fn days(&self) -> &[usize] {
        &self.0
    }

    /// The mean count.
    pub fn mean(&self) -> f64 {
        let sum: f64 = self.0.iter().enumerate().map(|(count, &days)| count as f64 * days as f64).sum();
        sum / self.0.iter().sum::<usize>().max(1) as f64
    }

    /// The lowest count that at least this `share` of the days did not exceed.
    pub fn quantile(&self, share: f64) -> usize {
        let wanted = (share * self.0.iter().sum::<usize>() as f64).max(1.0);
        let mut so_far = 0;
        let reached = self.0.iter().position(|days| {
            so_far += days;
            so_far as f64 >= wanted
        });
        reached.unwrap_or(0)
    }
}

/// The outcomes of many days with the same pools.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Simulation {
    /// People whom a negative test clears.
    pub cleared: Tally,
    /// Pools that read positive.
    pub positive_pools: Tally,
    /// People in positive pools of two or more, who need a test of their own to know their state. If
    /// the lab splits, the tests that follow the pools' own.
    pub retests: Tally,
}

/// Simulates `days` independent days with these disjoint pools of the population, a perfect test and no
/// retests.
///
/// # Panics
///
/// If a pool names someone who is not in the population.
pub fn simulate(population: &Population, pools: &[Pool], days: usize, seed: u64) -> Simulation {
    let people = population.people();
    let mut rng = Rng::new(seed);
    let mut simulation = Simulation::default();
    for _ in 0..days {
        let (mut cleared, mut positive_pools, mut retests) = (0, 0, 0);
        for Pool { members, .. } in pools {
            if members.iter().all(|&member| rng.fraction() < people[member].p_healthy()) {
                cleared += members.len();
            } else {
                positive_pools += 1;
                retests += if members.len() > 1 { members.len() } else { 0 };
            }
        }
        simulation.cleared.add(cleared);
        simulation.positive_pools.add(positive_pools);
        simulation.retests.add(retests);
    }
    simulation
}

/// Does what [`simulate`] does, for any way of testing.
///
/// # Panics
///
/// As [`simulate`] does.
pub fn simulate_with(
    population: &Population,
    pools: &[Pool],
    testing: Testing,
    days: usize,
    seed: u64,
) -> Simulation {
    if testing.is_plain() {
        return simulate(population, pools, days, seed);
    }
    let people = population.people();
    let mut lab = Lab { assay: testing.assay, rng: Rng::new(seed), is_infected: vec![false; people.len()] };
    let mut simulation = Simulation::default();
    for _ in 0..days {
        let (mut cleared, mut positive_pools, mut retests) = (0, 0, 0);
        for Pool { members, parts, .. } in pools {
            for &member in members {
                lab.is_infected[member] = lab.rng.fraction() >= people[member].p_healthy();
            }
            if !lab.is_positive(members) {
                cleared += members.len();
                continue;
            }
            positive_pools += 1;
            if members.len() == 1 {
                continue;
            }
            retests += parts.len();
            for part in if parts.is_empty() { std::slice::from_ref(members) } else { parts } {
                if !parts.is_empty() && !lab.is_positive(part) {
                    cleared += part.len();
                } else if part.len() > 1 {
                    retests += part.len();
                    let singles = part.chunks(1).filter(|_| testing.retests != Retests::None);
                    cleared += singles.filter(|single| !lab.is_positive(single)).count();
                }
            }
        }
        simulation.cleared.add(cleared);
        simulation.positive_pools.add(positive_pools);
        simulation.retests.add(retests);
    }
    simulation
}

struct Lab {
    assay: Assay,
    rng: Rng,
    is_infected: Vec<bool>,
}

impl Lab {
    fn is_positive(&mut self, people: &[usize]) -> bool {
        let has_infection = people.iter().any(|&person| self.is_infected[person]);
        let chance =
            if has_infection { self.assay.sensitivity(people.len()) } else { 1.0 - self.assay.specificity() };
        self.rng.fraction() < chance
    }
}
