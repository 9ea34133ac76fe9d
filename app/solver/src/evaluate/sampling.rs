//! Estimates clearance by drawing who is infected, again and again.
//!
//! The mean of n independent draws with standard deviation s has the standard error s/√n.

use crate::Person;
use crate::problem::Groups;
use crate::random::Rng;

/// A step looks at one person or one place, so sampling ends within some seconds.
const STEPS: usize = 400_000_000;
/// These give each probability a standard error of at most 0.0005.
const MOST_DRAWS: usize = 1_000_000;

pub(super) struct Estimate {
    /// For each of the people asked about.
    pub p_cleared: Vec<f64>,
    /// That of their welfare together.
    pub standard_error: f64,
}

pub(super) fn estimate(people: &[Person], groups: &Groups, asked: &[usize], seed: u64) -> Estimate {
    let places: usize = groups.iter().map(Vec::len).sum();
    let draws = (STEPS / (people.len() + places)).min(MOST_DRAWS);
    let mut rng = Rng::new(seed);
    let (mut is_healthy, mut is_cleared) = (vec![false; people.len()], vec![false; people.len()]);
    let mut times_cleared = vec![0u32; asked.len()];
    let (mut mean, mut squares) = (0.0, 0.0);
    for draw in 1..=draws {
        for (is_healthy, person) in is_healthy.iter_mut().zip(people) {
            *is_healthy = rng.fraction() < person.p_healthy();
        }
        is_cleared.fill(false);
        for negative in groups.iter().filter(|pool| pool.iter().all(|&member| is_healthy[member])) {
            negative.iter().for_each(|&member| is_cleared[member] = true);
        }
        let mut welfare = 0.0;
        for (times, &person) in times_cleared.iter_mut().zip(asked) {
            *times += u32::from(is_cleared[person]);
            welfare += f64::from(is_cleared[person]) * people[person].utility();
        }
        // Welford's update, which does not cancel.
        let deviation = welfare - mean;
        mean += deviation / draw as f64;
        squares += deviation * (welfare - mean);
    }
    let draws = draws as f64;
    Estimate {
        p_cleared: times_cleared.iter().map(|&times| f64::from(times) / draws).collect(),
        standard_error: (squares / (draws - 1.0) / draws).sqrt(),
    }
}
