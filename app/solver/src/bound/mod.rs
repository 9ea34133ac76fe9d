//! Upper bounds on the welfare of every allocation.
//!
//! Give each person a price π >= 0. A pool's welfare is its members' prices plus its surplus, and
//! nobody is in two pools. So B pools have at most Σπ + B·max(0, greatest surplus). That holds for
//! any prices: poor ones only loosen it. When everyone is in a pool, prices may be negative too.

mod simple;
mod surplus;
mod tangents;

use simple::Capacity;
pub(crate) use simple::simple_bound;
use surplus::{SurplusSearch, greatest_subsidy};
use tangents::Tangents;

use crate::Solution;
use crate::incumbent::{CLOSED_GAP, Incumbent};
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::work::Work;

/// Below this welfare, rounding is no longer relative to the figures, and prices prove nothing.
const SMALLEST_PRICED_WELFARE: f64 = 1e-250;

/// How hard to try for a low bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Effort {
    /// How many prices of a test to try.
    pub trials: usize,
    /// The share of a trial's gap that may be due to the search for the greatest surplus.
    pub looseness: f64,
    pub work_for_a_trial: u64,
}

impl Effort {
    pub const ROUGH: Self = Self {
        trials: 7,
        looseness: 0.1,
        work_for_a_trial: 40_000_000,
    };
    pub const THOROUGH: Self = Self {
        trials: 16,
        looseness: 0.02,
        work_for_a_trial: 200_000_000,
    };
}

/// Lowers the incumbent's bound, with prices read off the allocation `guide`.
pub(crate) fn tighten(
    problem: &Problem,
    guide: &Solution,
    effort: Effort,
    incumbent: &mut Incumbent,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    if incumbent.is_optimal() || guide.welfare < SMALLEST_PRICED_WELFARE {
        return Ok(());
    }
    monitor.poll()?;
    let Kinds { kinds, .. } = Kinds::new(&problem.candidates);
    monitor.poll()?;
    let capacity = Capacity::of(problem);
    let tests = capacity.tests as f64;
    let mut search = SurplusSearch::new(&kinds, problem.pool_size);
    let unpriced = tests * search.top_welfare;
    incumbent.offer_bound(with_rounding_guard(problem, unpriced, unpriced), monitor);
    monitor.poll()?;

    let tangents = Tangents::new(&guide.pools, kinds.len(), problem.pool_size);
    let families = price_families(problem, guide);
    let mut trials_done = 0;
    for &(lowest_price, dearest_test) in &families {
        golden_section(dearest_test, effort.trials, |test_price| {
            if incumbent.is_optimal() {
                return Ok(0.0);
            }
            monitor.advance(trials_done as f64 / (effort.trials * families.len()) as f64)?;
            trials_done += 1;
            let prices = tangents.prices(&kinds, test_price, lowest_price, monitor)?;
            let totals = || {
                kinds
                    .iter()
                    .zip(&prices)
                    .map(|(kind, price)| kind.members.len() as f64 * price)
            };
            // Those who share a pool with the certainly infected keep their price and add nothing.
            let paid =
                totals().sum::<f64>() + greatest_subsidy(&kinds, &prices, capacity.wasted_places);
            let tolerance = |surplus: f64| {
                let gap = paid + tests * surplus - guide.welfare;
                (effort.looseness * gap).max(CLOSED_GAP / 4.0 * guide.welfare) / tests
            };
            let mut work = Work::new(effort.work_for_a_trial);
            let surplus = tests * search.ceiling(&prices, tolerance, &mut work, monitor)?;
            let magnitude = totals().map(f64::abs).sum::<f64>() + surplus;
            let bound = with_rounding_guard(problem, paid + surplus, magnitude);
            incumbent.offer_bound(bound, monitor);
            Ok(bound)
        })?;
    }
    Ok(())
}

/// The lowest price of a person and the highest price of a test, for each family of prices to try.
fn price_families(problem: &Problem, guide: &Solution) -> Vec<(f64, f64)> {
    let welfares = guide.pools.iter().map(|pool| pool.welfare);
    let weakest = welfares
        .filter(|&welfare| welfare > 0.0)
        .fold(f64::INFINITY, f64::min);
    let mean = guide.welfare / guide.pools.len() as f64;
    if problem.test_everyone {
        vec![(f64::NEG_INFINITY, 2.0 * mean), (0.0, mean)]
    } else {
        // A test is worth no more than the weakest pool that is given one.
        vec![(0.0, weakest)]
    }
}

/// Calls `f` at `trials` points that close in on its minimum between 0 and `high`.
fn golden_section(
    mut high: f64,
    trials: usize,
    mut f: impl FnMut(f64) -> Result<f64, Stopped>,
) -> Result<(), Stopped> {
    const SHORT_PART: f64 = 0.381_966_011_250_105;
    let mut low = 0.0;
    let mut best = SHORT_PART * high;
    let mut lowest = f(best)?;
    for _ in 1..trials {
        let far_end = if high - best > best - low { high } else { low };
        let mut worse = best + SHORT_PART * (far_end - best);
        let value = f(worse)?;
        if value < lowest {
            lowest = value;
            std::mem::swap(&mut best, &mut worse);
        }
        if worse > best {
            high = worse
        } else {
            low = worse
        }
    }
    Ok(())
}

/// Raises a bound by the most that rounding can take from a sum whose terms total `magnitude`,
/// or add to a welfare. Among the very smallest numbers, rounding is absolute.
fn with_rounding_guard(problem: &Problem, bound: f64, magnitude: f64) -> f64 {
    let operations = 2.0 * (problem.candidates.len() + 4) as f64;
    let utility: f64 = problem.candidates.iter().map(|c| c.utility).sum();
    bound + operations * f64::EPSILON * magnitude + (operations + 64.0 * utility) * 0f64.next_up()
}
