//! How much annealing a problem gets.

use crate::anneal::Schedule;
use crate::problem::Problem;
use crate::work::Work;

/// With more people than this, a hot chain has no time to get back to where it started.
const MOST_PEOPLE_FOR_HOT_CHAINS: usize = 10_000;

/// Chains of every temperature, to find the right shape of allocation.
pub(crate) fn exploring(problem: &Problem) -> Schedule<'static> {
    let heats: &[f64] = match problem.candidates.len() {
        ..=300 => &[1e-1, 3e-2, 3e-2, 1e-2, 1e-2, 3e-3, 1e-3, 1e-4],
        301..=MOST_PEOPLE_FOR_HOT_CHAINS => &[5e-2, 1e-2, 1e-3, 1e-4],
        _ => &[1e-3, 3e-5],
    };
    Schedule { heats, steps: full_steps(problem) * 3 / 5 }
}

/// Cooler chains, to get the most out of that shape.
pub(crate) fn refining(problem: &Problem) -> Schedule<'static> {
    let heats: &[f64] = match problem.candidates.len() {
        ..=MOST_PEOPLE_FOR_HOT_CHAINS => &[3e-3, 1e-3, 2e-4, 3e-5],
        _ => &[1e-4, 1e-5],
    };
    Schedule { heats, steps: full_steps(problem) * 2 / 5 }
}

/// Chains over overlapping pools, whose moves cost several steps each.
pub(crate) fn overlapping(problem: &Problem) -> Schedule<'static> {
    Schedule { heats: &[1e-1, 2e-2, 3e-3, 3e-4], steps: 300_000 + full_steps(problem) }
}

/// The most work on column generation, which mostly ends well before.
pub(crate) fn for_columns(problem: &Problem) -> Work {
    Work::new(100 * full_steps(problem))
}

/// One short chain, for when a fraction of a percent does not matter.
pub(crate) fn brief(problem: &Problem) -> Schedule<'static> {
    Schedule { heats: &[3e-3], steps: full_steps(problem) / 60 }
}

/// The steps of a full search: they grow with the pairs of people at first, and later more slowly.
fn full_steps(problem: &Problem) -> u64 {
    let people = problem.candidates.len() as u64;
    let pooled = people.min(problem.places() as u64);
    let small = 700 * people * pooled;
    let medium = 8_000_000 + 20_000 * pooled + 1_000 * people;
    let large = 80_000_000 + 250 * pooled;
    small.min(medium).min(large)
}
