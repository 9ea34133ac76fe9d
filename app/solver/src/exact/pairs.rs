//! Pools of at most two, as a matching.
//!
//! Someone tested alone is paired with a *blank*, who has u = 0 and q = 1. With a blank for each
//! test, the optimum is the heaviest matching of B edges. With just enough blanks to fill the
//! places, that matching covers everyone.
//!
//! Rests on U·Q: a blank changes neither U nor Q.

use super::matching::Matching;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::welfare::Totals;

/// The table of weights takes eight bytes for each two of these.
const MOST_VERTICES: usize = 4_000;
/// Each test adds a pair to the matching, at about this cost for each edge of the graph.
const STEPS_FOR_AN_EDGE: f64 = 10.0;
/// Weights are whole numbers, so that the matching's arithmetic is exact.
const HEAVIEST: f64 = (1u64 << 52) as f64;

fn vertex_count(problem: &Problem) -> usize {
    if problem.test_everyone { problem.places() } else { problem.candidates.len() + problem.tests }
}

pub(super) fn steps(problem: &Problem) -> Option<f64> {
    let vertices = vertex_count(problem);
    (problem.pool_size == 2 && vertices <= MOST_VERTICES)
        .then(|| STEPS_FOR_AN_EDGE * problem.tests as f64 * (vertices * vertices) as f64)
}

pub(super) fn solve(problem: &Problem, monitor: &mut Monitor) -> Result<Groups, Stopped> {
    let mut vertices: Vec<Totals> = problem.candidates.iter().map(|candidate| candidate.totals()).collect();
    vertices.resize(vertex_count(problem), Totals::NOBODY);
    // No pair is worth more than its members alone.
    let ceiling = 2.0 * vertices.iter().map(|alone| alone.welfare()).fold(0.0, f64::max);
    let weights_of =
        |a: &Totals| vertices.iter().map(|&b| (a.and(b).welfare() / ceiling * HEAVIEST) as i64).collect();
    let mut matching = Matching::new(vertices.iter().map(weights_of).collect());
    for test in 0..problem.tests {
        monitor.advance(test as f64 / problem.tests as f64)?;
        matching.add_edge();
    }
    let person = |vertex: usize| Some(problem.candidates.get(vertex)?.person);
    Ok(matching.edges().map(|pair| pair.into_iter().filter_map(person).collect()).collect())
}
