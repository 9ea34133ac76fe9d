//! Upper bounds on the welfare of every allocation.
//!
//! Give each person a price π >= 0. A pool's welfare is its members' prices plus its surplus, and
//! nobody is in two pools. So B pools have at most Σπ + B·max(0, greatest surplus). That holds for
//! any prices: poor ones only loosen it. When everyone is in a pool, prices may be negative too.

mod pricing;
mod simple;
mod surplus;
mod tangents;

use pricing::{PriceRange, Pricing};
use simple::Capacity;
pub(crate) use simple::simple_bound;
use surplus::SurplusSearch;
use tangents::{Bidder, thin_out};

use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::{Pool, Solution};

/// Below this welfare, rounding is no longer relative to the figures, and prices prove nothing.
const SMALLEST_PRICED_WELFARE: f64 = 1e-250;

/// How hard to try for a low bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Effort {
    passes: usize,
    /// How many prices of a test to try in a pass.
    test_prices: usize,
    /// How many times in a pass to admit more bidders.
    admissions: usize,
    /// The share of a trial's gap that may be due to the search for the greatest surplus.
    looseness: f64,
    work_for_a_trial: u64,
}

impl Effort {
    pub const ROUGH: Self =
        Self { passes: 1, test_prices: 6, admissions: 2, looseness: 0.1, work_for_a_trial: 40_000_000 };
    pub const THOROUGH: Self =
        Self { passes: 2, test_prices: 12, admissions: 8, looseness: 0.03, work_for_a_trial: 100_000_000 };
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
    let surplus = SurplusSearch::new(&kinds, problem.pool_size);
    let unpriced = capacity.tests as f64 * surplus.top_welfare;
    incumbent.offer_bound(with_rounding_guard(problem, unpriced, unpriced), || None, monitor);
    monitor.poll()?;

    let figures = |&i: &usize| (problem.people[i].utility(), problem.people[i].p_healthy());
    let bidder = |pool: &Pool| Bidder::new(pool.members.iter().map(figures));
    let bidders = thin_out(guide.pools.iter().filter_map(bidder).collect(), kinds.len(), monitor)?;
    let ranges = price_ranges(problem, guide);
    let mut pricing = Pricing {
        problem,
        kinds: &kinds,
        capacity,
        surplus,
        welfare: guide.welfare,
        effort,
        incumbent,
        monitor,
        trials_done: 0,
        trials_planned: ranges.len() * effort.passes * (effort.test_prices + effort.admissions),
    };
    ranges.into_iter().try_for_each(|range| pricing.search(&bidders, range))
}

fn price_ranges(problem: &Problem, guide: &Solution) -> Vec<PriceRange> {
    let range = |subsidies, dearest_test| PriceRange { subsidies, dearest_test };
    if problem.test_everyone {
        let mean = guide.welfare / guide.pools.len() as f64;
        return vec![range(true, 2.0 * mean), range(false, mean)];
    }
    // A test is worth no more than the weakest pool that is given one.
    vec![range(false, guide.pools.last().map_or(0.0, |pool| pool.welfare))]
}

/// Raises a bound by the most that rounding can take from a sum whose terms total `magnitude`,
/// or add to a welfare. Among the very smallest numbers, rounding is absolute.
fn with_rounding_guard(problem: &Problem, bound: f64, magnitude: f64) -> f64 {
    let operations = 2.0 * (problem.candidates.len() + 4) as f64;
    let utility: f64 = problem.candidates.iter().map(|c| c.utility).sum();
    bound + operations * f64::EPSILON * magnitude + (operations + 64.0 * utility) * 0f64.next_up()
}
