//! How much work the general search gets, and at which temperatures it anneals.
//!
//! A temperature is a share of a pool's mean welfare. These numbers trade time for welfare. None of
//! them can make a bound false.

use super::problem::Problem;
use crate::work::Fraction;

/// The steps grow with the pairs of a slot and a place, then with the places, and then hardly at all.
const SMALL_BASE_STEPS: u64 = 20_000;
const SMALL_STEPS_PER_PAIR: u64 = 1_500;
const MEDIUM_BASE_STEPS: u64 = 9_000_000;
const MEDIUM_STEPS_PER_PLACE: u64 = 4_000;
const LARGE_BASE_STEPS: u64 = 20_000_000;
const LARGE_STEPS_PER_PLACE: u64 = 200;

/// With more places than this, a hot chain has no time to get back to where it started.
const MOST_PLACES_FOR_HOT_CHAINS: usize = 600;

/// With no more than this, one person is a good part of the whole, and only heat gets past them.
const MOST_PLACES_FOR_HOTTEST_CHAINS: usize = 30;
const HOTTEST: &[f64] = &[3.0, 0.5, 1e-1];

/// Small enough for a chart to afford it at every budget.
const SKETCH_PART: Fraction = Fraction::new(1, 100);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Depth {
    Full,
    /// Little annealing, and no bound that takes time.
    Sketch,
}

/// Chains that start from the best pools so far.
pub(super) struct Phase {
    /// Each start has a chain at each of these.
    hot: &'static [f64],
    cool: &'static [f64],
    /// Each start values a reaction at one of these shares of its price. Just below 1, a chain saves
    /// reactions and spends them on more people. Near 0, it spends the last on whatever gains.
    pub thrift: &'static [f64],
    pub part: Fraction,
}

pub(super) const PHASES: [Phase; 3] = [
    Phase { hot: &[1e-1, 3e-2, 1e-2], cool: &[3e-3, 1e-4], thrift: &[0.95, 0.7], part: Fraction::new(1, 2) },
    Phase { hot: &[1e-2, 1e-3], cool: &[1e-4], thrift: &[0.98, 0.5], part: Fraction::new(1, 3) },
    Phase { hot: &[3e-3, 3e-4], cool: &[1e-5], thrift: &[0.2, 0.02], part: Fraction::new(1, 6) },
];

impl Phase {
    pub fn temperatures(&self, places: usize) -> &'static [f64] {
        match places {
            ..=MOST_PLACES_FOR_HOTTEST_CHAINS => HOTTEST,
            _ if places <= MOST_PLACES_FOR_HOT_CHAINS => self.hot,
            _ => self.cool,
        }
    }
}

/// The steps of a search whose first pools fill so many places.
pub(super) fn steps(problem: &Problem, places: usize, depth: Depth) -> u64 {
    let places = places.max(1) as u64;
    let small = SMALL_BASE_STEPS + SMALL_STEPS_PER_PAIR * problem.slots.len() as u64 * places;
    let medium = MEDIUM_BASE_STEPS + MEDIUM_STEPS_PER_PLACE * places;
    let large = LARGE_BASE_STEPS + LARGE_STEPS_PER_PLACE * places;
    let full = small.min(medium).min(large);
    if depth == Depth::Sketch { SKETCH_PART.of(full) } else { full }
}
