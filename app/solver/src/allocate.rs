//! The search from start to end.

use crate::watcher::Unwatched;
use crate::{Error, Limits, Options, Population, Solution, Watcher};

/// Chooses the pools.
pub fn allocate(
    population: &Population,
    limits: Limits,
    options: &Options,
) -> Result<Solution, Error> {
    allocate_with(population, limits, options, &mut Unwatched)
}

/// Chooses the pools, reporting to a watcher.
pub fn allocate_with(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    let people = population.people();
    let (tests, pool_size) = (limits.tests(), limits.pool_size());
    if options.test_everyone && tests * pool_size < people.len() {
        return Err(Error::TooFewPlaces {
            people: people.len(),
            tests,
            pool_size,
        });
    }
    let mut order: Vec<usize> = (0..people.len()).collect();
    order.sort_by(|&a, &b| people[b].p_healthy().total_cmp(&people[a].p_healthy()));
    let mut solution = Solution::new(
        people,
        order.chunks(pool_size).take(tests).map(<[usize]>::to_vec),
    );
    solution.upper_bound = people
        .iter()
        .map(|p| p.utility() * p.p_healthy())
        .sum::<f64>()
        .max(solution.welfare);
    watcher.improved(&solution);
    Ok(solution)
}
