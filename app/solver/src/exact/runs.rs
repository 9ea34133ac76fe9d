//! Equal utilities.
//!
//! Some optimum then tests the safest people, in pools that are runs in the order of risk. The best
//! way to cut the first e people into j runs ends in one run, after a best way with j - 1.
//!
//! Rests on U·Q: a pool of k is then worth k·u·Q, so the safest belong in the largest pools.

use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::welfare::Totals;

/// The table takes a byte for each test and person.
const MOST_CELLS: f64 = 2e8;

pub(super) fn steps(problem: &Problem) -> Option<f64> {
    let cells = problem.tests as f64 * problem.candidates.len() as f64;
    (problem.has_equal_utilities() && cells <= MOST_CELLS).then_some(cells * problem.pool_size as f64)
}

pub(super) fn solve(problem: &Problem, monitor: &mut Monitor) -> Result<Groups, Stopped> {
    let line = problem.safest_first();
    // For the first `end` people: the most expected to be cleared, with the tests so far.
    let mut cleared = vec![0.0];
    let mut last_runs: Vec<Vec<u8>> = Vec::with_capacity(problem.tests);
    for tests in 1..=problem.tests {
        monitor.advance(tests as f64 / problem.tests as f64)?;
        let reach = line.len().min(tests * problem.pool_size);
        let (mut with_test, mut last_run) = (vec![f64::NEG_INFINITY; reach + 1], vec![0; reach + 1]);
        for (start, before) in cleared.iter().enumerate().skip(tests - 1) {
            let mut p_negative = 1.0;
            for (size, member) in (1..=problem.pool_size).zip(&line[start..]) {
                p_negative *= member.p_healthy;
                let total = before + Totals::new(size as f64, p_negative).welfare();
                if total > with_test[start + size] {
                    (with_test[start + size], last_run[start + size]) = (total, size as u8);
                }
            }
        }
        cleared = with_test;
        last_runs.push(last_run);
    }

    // Splitting a pool never loses, so using every test is no restriction.
    let best_end = (0..cleared.len()).max_by(|&a, &b| cleared[a].total_cmp(&cleared[b]));
    let mut end = best_end.filter(|_| !problem.test_everyone).unwrap_or(line.len());
    let cut_last = |last_run: &Vec<u8>| {
        let run = end - usize::from(last_run[end])..end;
        end = run.start;
        line[run].iter().map(|candidate| candidate.person).collect()
    };
    Ok(last_runs.iter().rev().map(cut_last).collect())
}
