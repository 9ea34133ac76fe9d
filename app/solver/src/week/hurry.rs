//! Completes a week's draft in one pass, for a search that was stopped before greedy had finished.

use super::problem::{Draft, WeekProblem};
use crate::construct::improving_prefix;
use crate::problem::{Candidate, Problem};

/// Spreads the unused tests evenly over the days, and fills their pools in the order of u/c.
pub(super) fn complete(problem: &WeekProblem, days: &[Problem], mut draft: Draft) -> Draft {
    if !problem.meets_minimums(&draft) {
        // The pools so far may have taken the people or the tests that a minimum needs.
        draft = problem
            .founders
            .iter()
            .map(|people| people.iter().map(|&person| vec![person]).collect())
            .collect();
    }
    let mut counts: Vec<usize> = draft.iter().map(Vec::len).collect();
    for _ in counts.iter().sum()..problem.tests {
        let open = (0..days.len()).filter(|&day| counts[day] < problem.days[day].max_tests);
        if let Some(day) = open.min_by_key(|&day| counts[day]) {
            counts[day] += 1;
        }
    }
    for (day, single) in days.iter().enumerate() {
        let mut is_barred = vec![false; problem.people()];
        draft[problem.days[day].near.clone()]
            .iter()
            .flatten()
            .flatten()
            .for_each(|&person| is_barred[person] = true);
        let line: Vec<Candidate> =
            single.candidates.iter().copied().filter(|c| !is_barred[c.person]).collect();
        let mut rest = line.as_slice();
        while draft[day].len() < counts[day] && !rest.is_empty() {
            let size = rest.len().div_ceil(counts[day] - draft[day].len()).min(single.pool_size);
            let (pool, later) = rest.split_at(improving_prefix(&rest[..size]).0);
            draft[day].push(pool.iter().map(|candidate| candidate.person).collect());
            rest = later;
        }
    }
    draft
}
