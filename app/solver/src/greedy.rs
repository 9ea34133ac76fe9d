//! Greedy: each test in turn takes the best pool of those not yet pooled.
//!
//! The best pool can hide a subset-sum problem, so each search has a limit on its work, and takes
//! the best pool that it has seen when it gets there. The limits do not depend on the number of
//! tests: greedy's pools for fewer tests are the first of its pools for more.

use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::single_pool::{Goal, Ranking, best_pool};
use crate::work::Work;

const MOST_WORK_FOR_A_POOL: u64 = 5_000_000;
const LEAST_WORK_FOR_A_POOL: u64 = 20_000;

/// Work is saved up and drawn on, so that the rare hard pool can have much more than its share.
const WORK_SAVED_AT_FIRST: u64 = 100_000_000;
const WORK_SAVED_FOR_A_PERSON: u64 = 20_000;

/// Appends greedy's pools to `groups` in the order chosen, so that a stop leaves those so far.
/// `problem` must let people go untested.
pub(crate) fn choose_pools(
    problem: &Problem,
    groups: &mut Groups,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    let Kinds { kinds, people } = Kinds::new(&problem.candidates);
    let mut ranking = Ranking::new(&kinds);
    let goal = Goal {
        pool_size: problem.pool_size,
        tolerance: 1e-13,
        floor: f64::NEG_INFINITY,
        branching_work: MOST_WORK_FOR_A_POOL,
    };
    let mut savings = WORK_SAVED_AT_FIRST;
    let mut last_utility = kinds.first().map_or(1.0, |kind| kind.utility);
    while groups.len() < problem.tests && ranking.people() > 0 {
        let tests_used = groups.len() as f64 / problem.tests as f64;
        let people_pooled = 1.0 - ranking.people() as f64 / people.len() as f64;
        monitor.advance(tests_used.max(people_pooled))?;

        let mut work = Work::new((savings / 8).clamp(LEAST_WORK_FOR_A_POOL, MOST_WORK_FOR_A_POOL));
        let pool = best_pool(&ranking, &goal, last_utility, &mut work).kinds;
        savings = savings.saturating_sub(work.spent()) + WORK_SAVED_FOR_A_PERSON * pool.len() as u64;
        last_utility = pool.iter().map(|&kind| kinds[kind].utility).sum();
        let take_first_of = |&kind: &usize| people[kinds[kind].members.end - ranking.remove(kind) - 1];
        groups.push(pool.iter().map(take_first_of).collect());
    }
    Ok(())
}
