//! The first answer, for the price of one sort.
//!
//! Rests on U·Q, for the order only: a pool of k people like i has welfare k·u·q^k. So line people
//! up by u·q^k, for the k that spreads them over the tests, and fill one pool after another.

use crate::problem::{Candidate, Groups, Problem, sort_by_falling};
use crate::welfare::Totals;

pub(crate) fn sweep(problem: &Problem) -> Groups {
    let size = problem.even_size();
    if problem.test_everyone {
        let pools = problem.candidates.chunks(size);
        return pools.map(|pool| pool.iter().map(|c| c.person).collect()).collect();
    }
    let mut line = problem.candidates.clone();
    sort_by_falling(&mut line, |candidate| candidate.merit(size));

    let mut pools = Vec::new();
    let mut rest = line.as_slice();
    while !rest.is_empty() {
        let (length, welfare) = improving_prefix(&rest[..size.min(rest.len())]);
        pools.push((&rest[..length], welfare));
        rest = &rest[length..];
    }
    sort_by_falling(&mut pools, |&(_, welfare)| welfare);
    let best = pools.iter().take(problem.tests);
    best.map(|(pool, _)| pool.iter().map(|c| c.person).collect()).collect()
}

/// How many of the first in line each add to the welfare of a pool, and that welfare.
pub(crate) fn improving_prefix(line: &[Candidate]) -> (usize, f64) {
    let mut pool = Totals::NOBODY;
    let mut welfare = 0.0;
    for (length, candidate) in line.iter().enumerate() {
        pool = pool.and(candidate.totals());
        if pool.welfare() < welfare {
            return (length, welfare);
        }
        welfare = pool.welfare();
    }
    (line.len(), welfare)
}
