//! How a benefit is shared out.

use crate::solution::total;

/// Ranks pairs of a key and a value by their key, and gives the mean value in each fifth of them,
/// or `None` for fewer than five. Those who tie share their values, so their order does not matter.
///
/// ```
/// use poolwise_solver::what_if::mean_by_fifths;
///
/// let pairs = vec![(9.0, 1.0), (2.0, 0.0), (2.0, 1.0), (1.0, 0.25), (3.0, 0.0)];
/// assert_eq!(mean_by_fifths(pairs), Some([0.25, 0.5, 0.5, 0.0, 1.0]));
/// ```
pub fn mean_by_fifths(mut pairs: Vec<(f64, f64)>) -> Option<[f64; 5]> {
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mean = |part: &[(f64, f64)]| total(part.iter().map(|pair| pair.1)) / part.len() as f64;
    for tied in pairs.chunk_by_mut(|a, b| a.0 == b.0) {
        tied.fill((tied[0].0, mean(tied)));
    }
    let edge = |fifth: usize| fifth * pairs.len() / 5;
    (pairs.len() >= 5).then(|| std::array::from_fn(|fifth| mean(&pairs[edge(fifth)..edge(fifth + 1)])))
}
