//! Completes a partial allocation.
//!
//! Rests on U·Q: a newcomer costs a pool the share 1 - q of its welfare. So the likeliest to be
//! infected go to the pools with the least to lose, and those are the unused tests.

use super::sweep;
use crate::problem::{Candidate, Groups, Problem, sort_by_falling};
use crate::solution::Pool;

/// Gives the tests that `groups` leaves unused to the people that it leaves out.
pub(crate) fn use_spare_tests(problem: &Problem, mut groups: Groups) -> Groups {
    let rest = Problem {
        candidates: leftovers(problem, &groups),
        tests: problem.tests - groups.len(),
        test_everyone: false,
        ..*problem
    };
    groups.extend(sweep(&rest));
    groups
}

/// Puts everyone who is left out into a pool.
pub(crate) fn place_leftovers(problem: &Problem, mut groups: Groups) -> Groups {
    let mut waiting = leftovers(problem, &groups);
    sort_by_falling(&mut waiting, |candidate| candidate.risk);
    let mut waiting = waiting.iter().map(|candidate| candidate.person);

    groups.resize(problem.tests, Vec::new());
    let mut weakest_first: Vec<usize> = (0..groups.len()).collect();
    sort_by_falling(&mut weakest_first, |&pool| -Pool::new(problem.people, groups[pool].clone()).welfare);
    for pool in weakest_first {
        let room = problem.pool_size - groups[pool].len();
        groups[pool].extend(waiting.by_ref().take(room));
    }
    groups
}

fn leftovers(problem: &Problem, groups: &Groups) -> Vec<Candidate> {
    let mut is_pooled = vec![false; problem.people.len()];
    for &person in groups.iter().flatten() {
        is_pooled[person] = true;
    }
    let candidates = problem.candidates.iter().copied();
    candidates.filter(|candidate| !is_pooled[candidate.person]).collect()
}
