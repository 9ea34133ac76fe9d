//! How much overlap can gain at most. The three bounds are proven in Finster et al.
//!
//! Rests on U·Q: so do those proofs.

use crate::Population;
use crate::welfare::welfare_alone;

/// A factor by which the best overlapping pools can at most exceed the best disjoint ones, for
/// any number of tests.
///
/// It is 1 if nobody is more likely healthy than not. Otherwise it is at most 2, and at most
/// G / (s·ρ^(s-1)) for each s up to the pool size G, where ρ is the lowest probability of being
/// healthy. People who can gain nothing do not count.
///
/// ```
/// use poolwise_solver::{Person, Population, overlap_gain_bound};
///
/// let population = Population::new(vec![Person::new(1.0, 0.8)?; 10])?;
/// assert_eq!(overlap_gain_bound(&population, 2), 1.25);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
pub fn overlap_gain_bound(population: &Population, pool_size: usize) -> f64 {
    let gaining = population.people().iter().filter(|&&person| welfare_alone(person) > 0.0);
    let p_healthy = gaining.map(|person| person.p_healthy());
    let pool_size = pool_size.min(p_healthy.clone().count());
    if pool_size == 0 || p_healthy.clone().all(|p_healthy| p_healthy <= 0.5) {
        return 1.0;
    }
    let lowest = p_healthy.fold(1.0, f64::min);
    let factor = |size: usize| pool_size as f64 / (size as f64 * libm::pow(lowest, (size - 1) as f64));
    (1..=pool_size).map(factor).fold(2.0, f64::min)
}
