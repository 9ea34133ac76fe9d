//! A bound that costs one pass: the sum of the B·G highest welfares of people tested alone.
//!
//! Rests on U·Q: Q <= q for each member, so U·Q <= Σu·q.

use super::Rounding;
use crate::problem::{Candidate, Problem};

pub(crate) fn simple_bound(problem: &Problem) -> f64 {
    let places = Capacity::of(problem).tests * problem.pool_size;
    let alone = problem.candidates.iter().map(Candidate::welfare_alone);
    let bound = sum_of_largest(alone, places);
    if bound == 0.0 { 0.0 } else { Rounding::of([problem]).guard(bound, bound) }
}

/// What remains once those who are certainly infected, and must be tested, have their pools.
#[derive(Debug, Clone, Copy)]
pub(super) struct Capacity {
    /// The tests that can be negative.
    pub tests: usize,
    pub lost_tests: usize,
    /// The places left over in the lost tests.
    pub wasted_places: usize,
}

impl Capacity {
    pub fn of(problem: &Problem) -> Self {
        let infected = problem.candidates.iter().filter(|c| c.p_healthy == 0.0).count();
        let lost_tests = infected.div_ceil(problem.pool_size);
        Self {
            tests: problem.tests - lost_tests,
            lost_tests,
            wasted_places: lost_tests * problem.pool_size - infected,
        }
    }
}

/// The highest sum of at most `count` of the terms.
pub(crate) fn sum_of_largest(terms: impl Iterator<Item = f64>, count: usize) -> f64 {
    let mut terms: Vec<f64> = terms.filter(|&term| term > 0.0).collect();
    if terms.len() <= count {
        return terms.iter().sum();
    }
    // Selection leaves an order that depends on the target, so the sum is taken in the given one.
    let cut = *terms.clone().select_nth_unstable_by(count, |a, b| b.total_cmp(a)).1;
    terms.retain(|&term| term > cut);
    terms.iter().sum::<f64>() + cut * (count - terms.len()) as f64
}
