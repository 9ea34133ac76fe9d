//! How much work a week's search gets, and at which temperatures it anneals.
//!
//! A temperature is a share of a pool's mean welfare, and a phase gets a part of [`full_steps`]. These
//! numbers trade time for welfare. None of them can make a bound false.

use crate::problem::Problem;
use crate::work::Fraction;

/// As for one day, the steps grow with the pairs of a slot and a place, then with the places, and
/// then hardly at all. A week gets somewhat more, as a person's day must be found too.
const SMALL_STEPS_PER_PAIR: u64 = 1_000;
const MEDIUM_BASE_STEPS: u64 = 10_000_000;
const MEDIUM_STEPS_PER_PLACE: u64 = 20_000;
const LARGE_BASE_STEPS: u64 = 100_000_000;
const LARGE_STEPS_PER_PLACE: u64 = 300;

/// A first temperature at which people change days freely.
const HOT: f64 = 0.02;

/// The first temperatures of some chains, and the part of a full search's steps that they share.
#[derive(Clone, Copy)]
pub(super) struct Phase {
    pub temperatures: &'static [f64],
    pub part: Fraction,
}

/// Short, as they only have to give pools to read prices off, which then suggest a spread.
pub(super) const WARM_UPS: [Phase; 2] = [
    Phase { temperatures: &[HOT], part: Fraction::new(1, 50) },
    Phase { temperatures: &[HOT], part: Fraction::new(1, 20) },
];

/// Compares the suggested spreads. The cool chain keeps what is good in the linear program's pools.
pub(super) const COMPARING: Phase = Phase { temperatures: &[HOT, HOT / 10.0], part: Fraction::new(1, 5) };

/// Every way to move one test gets a short chain, and the best few a longer one.
pub(super) const SCREENING_SHIFTS: Phase = Phase { temperatures: &[HOT], part: Fraction::new(1, 6) };
pub(super) const DECIDING_SHIFTS: Phase = Phase { temperatures: &[HOT], part: Fraction::new(1, 8) };
/// A short chain can misjudge a spread, so more than the best one goes on.
pub(super) const SHIFT_FINALISTS: usize = 3;
/// The prices have brought the spread near the best, so few tests are on the wrong day.
pub(super) const MOST_SHIFTS: usize = 3;
/// With more tests than this, moving one matters too little to try every way of doing so.
pub(super) const MOST_TESTS_FOR_SHIFTS: usize = 100;

/// The best spread gets the largest part, in chains from hot to cool.
pub(super) const REFINING: Phase =
    Phase { temperatures: &[HOT, HOT / 2.0, HOT / 4.0, HOT / 16.0], part: Fraction::new(1, 2) };

/// Rounds of tangent prices: fewer while they only suggest a spread, more when they give the bound.
pub(super) const WARM_UP_PRICE_ROUNDS: usize = 4;
pub(super) const LAST_PRICE_ROUNDS: usize = 6;

/// Higher than for one day, as a week's pools are seldom much nearer to the linear program than this.
pub(super) const GAP_WORTH_A_DESCENT: f64 = 5e-3;

/// A unit of work is far cheaper than a step. This is half of what one day gets.
pub(super) const COLUMN_WORK_PER_STEP: u64 = 50;

/// The steps of a full search with this many tests.
pub(super) fn full_steps(days: &[Problem], tests: usize) -> u64 {
    let slots: u64 = days.iter().map(|day| day.candidates.len() as u64).sum();
    let largest = days.iter().map(|day| day.pool_size).max().unwrap_or(1);
    let places = slots.min((tests * largest) as u64);
    let small = SMALL_STEPS_PER_PAIR * slots * places;
    let medium = MEDIUM_BASE_STEPS + MEDIUM_STEPS_PER_PLACE * places;
    let large = LARGE_BASE_STEPS + LARGE_STEPS_PER_PLACE * places;
    small.min(medium).min(large)
}
