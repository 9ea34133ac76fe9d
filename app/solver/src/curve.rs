//! Welfare against the number of tests.

use crate::{Error, Limits, Options, Population, allocate};

/// The welfare of a good allocation at each budget.
pub fn welfare_curve(
    population: &Population,
    pool_size: usize,
    tests: &[usize],
    seed: u64,
) -> Result<Vec<f64>, Error> {
    let options = Options {
        seed,
        ..Options::default()
    };
    tests
        .iter()
        .map(|&budget| Ok(allocate(population, Limits::new(budget, pool_size)?, &options)?.welfare))
        .collect()
}
