//! How much work one day's search gets, and at which temperatures it anneals.
//!
//! A temperature is a share of a pool's mean welfare: at 0.01, a move that loses 1% of a pool is made
//! about one time in three. Each chain starts at its own, and the chains share the steps. These
//! numbers trade time for welfare. None of them can make a bound false.

use crate::anneal::Schedule;
use crate::problem::Problem;
use crate::work::{Fraction, Work};

/// A small search can afford to try each exchange of a pooled person for another many times.
const SMALL_STEPS_PER_PAIR: u64 = 700;

/// A medium one mostly exchanges near neighbours, so it grows with the people, not with their pairs.
/// The untested are seldom moved, and count for less.
const MEDIUM_BASE_STEPS: u64 = 8_000_000;
const MEDIUM_STEPS_PER_POOLED: u64 = 20_000;
const MEDIUM_STEPS_PER_PERSON: u64 = 1_000;

/// A large one starts from good runs, and hardly grows, so that its time stays bearable.
const LARGE_BASE_STEPS: u64 = 80_000_000;
const LARGE_STEPS_PER_POOLED: u64 = 250;

/// Exploring and refining share a full search. Exploring gets more, as the shape is harder to find.
const EXPLORING_PART: Fraction = Fraction::new(3, 5);
const REFINING_PART: Fraction = Fraction::new(2, 5);

/// Small enough for a chart to afford it at every budget.
const BRIEF_PART: Fraction = Fraction::new(1, 60);

/// Up to here a chain settles quickly, so more chains find more than longer ones would.
const MOST_PEOPLE_FOR_MANY_CHAINS: usize = 300;

/// With more people than this, a hot chain has no time to get back to where it started.
const MOST_PEOPLE_FOR_HOT_CHAINS: usize = 10_000;

/// From hot enough to break pools up, to cool enough to keep the start. Those given twice are two tries.
const EXPLORING_FEW: &[f64] = &[1e-1, 3e-2, 3e-2, 1e-2, 1e-2, 3e-3, 1e-3, 1e-4];
/// About the same range, in fewer and longer chains.
const EXPLORING_MANY: &[f64] = &[5e-2, 1e-2, 1e-3, 1e-4];
/// Only the cool end.
const EXPLORING_VERY_MANY: &[f64] = &[1e-3, 3e-5];

/// Warm enough to exchange like people, and too cool to break pools up.
const REFINING: &[f64] = &[3e-3, 1e-3, 2e-4, 3e-5];
/// The more people, the more alike are neighbours, and the less there is to gain from one move.
const REFINING_VERY_MANY: &[f64] = &[1e-4, 1e-5];

/// One chain that keeps the shape of its start.
const BRIEF: &[f64] = &[3e-3];

/// Hot, since the start is the best of the disjoint pools, and the first step away from it loses.
const OVERLAPPING: &[f64] = &[1e-1, 2e-2, 3e-3, 3e-4];

/// A move on overlapping pools costs several steps, so a tiny population needs some on top.
const OVERLAPPING_EXTRA_STEPS: u64 = 300_000;

/// A unit of work is far cheaper than a step. Column generation mostly ends well before this many.
const COLUMN_WORK_PER_STEP: u64 = 100;

/// A smaller gap tells users all that they need, and the descent would seldom lower it.
pub(crate) const GAP_WORTH_A_DESCENT: f64 = 2e-3;
/// Whoever asks for another method wants its pools, and will wait only where the bound says little.
pub(crate) const GUIDE_GAP_WORTH_A_DESCENT: f64 = 3e-2;

/// Chains of every temperature, to find the right shape of allocation.
pub(crate) fn exploring(problem: &Problem) -> Schedule<'static> {
    let temperatures = match problem.candidates.len() {
        people if people <= MOST_PEOPLE_FOR_MANY_CHAINS => EXPLORING_FEW,
        people if people <= MOST_PEOPLE_FOR_HOT_CHAINS => EXPLORING_MANY,
        _ => EXPLORING_VERY_MANY,
    };
    Schedule { temperatures, steps: EXPLORING_PART.of(full_steps(problem)) }
}

/// Cooler chains, to get the most out of that shape.
pub(crate) fn refining(problem: &Problem) -> Schedule<'static> {
    let temperatures = match problem.candidates.len() {
        ..=MOST_PEOPLE_FOR_HOT_CHAINS => REFINING,
        _ => REFINING_VERY_MANY,
    };
    Schedule { temperatures, steps: REFINING_PART.of(full_steps(problem)) }
}

/// Chains over overlapping pools.
pub(crate) fn overlapping(problem: &Problem) -> Schedule<'static> {
    Schedule { temperatures: OVERLAPPING, steps: OVERLAPPING_EXTRA_STEPS + full_steps(problem) }
}

/// The most work on column generation.
pub(crate) fn for_columns(problem: &Problem) -> Work {
    Work::new(COLUMN_WORK_PER_STEP * full_steps(problem))
}

/// One short chain, for when a fraction of a percent does not matter.
pub(crate) fn brief(problem: &Problem) -> Schedule<'static> {
    Schedule { temperatures: BRIEF, steps: BRIEF_PART.of(full_steps(problem)) }
}

/// The steps of a full search: they grow with the pairs of people at first, and later more slowly.
fn full_steps(problem: &Problem) -> u64 {
    let people = problem.candidates.len() as u64;
    let pooled = people.min(problem.places() as u64);
    let small = SMALL_STEPS_PER_PAIR * people * pooled;
    let medium = MEDIUM_BASE_STEPS + MEDIUM_STEPS_PER_POOLED * pooled + MEDIUM_STEPS_PER_PERSON * people;
    let large = LARGE_BASE_STEPS + LARGE_STEPS_PER_POOLED * pooled;
    small.min(medium).min(large)
}
