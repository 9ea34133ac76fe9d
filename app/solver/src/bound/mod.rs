//! Upper bounds on the welfare of every allocation.
//!
//! Give each person a price π >= 0. A pool's welfare is its members' prices plus its surplus, and
//! nobody is in two pools. So B pools have at most Σπ + B·max(0, greatest surplus). That holds for
//! any prices: poor ones only loosen it. When everyone is in a pool, prices may be negative too.

mod auction;
mod columns;
mod descent;
mod master;
mod neighbours;
mod pricing;
mod seats;
mod simple;
mod simplex;
mod surplus;
pub(crate) mod tangents;
mod terms;

pub(crate) use auction::{Auction, Limit, Market, PoolColumn};
pub(crate) use columns::generate_columns;
pub(crate) use descent::descend;
use pricing::{PriceRange, Pricing};
pub(crate) use seats::limit_empty_seats;
pub(crate) use simple::{simple_bound, sum_of_largest};
use tangents::{Bidder, thin_out};
pub(crate) use terms::{SizeTerms, Terms};

use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::{MAX_POOL_SIZE, Solution};

/// Below this welfare, rounding is no longer relative to the figures, and prices prove nothing.
pub(crate) const SMALLEST_PRICED_WELFARE: f64 = 1e-180;

/// In pools of mean welfare. With subsidies, a pool's surplus can exceed its welfare.
const DEAREST_SUBSIDISED_TEST: f64 = 2.0;

/// A candidate takes part in a sum and in a product. The rest covers the last steps of a bound.
const ROUNDINGS_FOR_A_CANDIDATE: f64 = 2.0;
const OTHER_ROUNDINGS: f64 = 8.0;

/// How hard to try for a low bound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Effort {
    /// How often to search for the price of a test, and then admit more bidders.
    passes: usize,
    /// How many prices of a test to try in a pass.
    test_prices: usize,
    /// How many times in a pass to admit more bidders.
    admissions: usize,
    /// The share of a trial's gap that may be due to the search for the greatest surplus.
    looseness: f64,
    /// The most work on the greatest surplus at one set of prices.
    work_for_a_trial: u64,
    /// The most work on branching for one size of pool, at one welfare.
    branching_work: u64,
    /// Whether a table bounds what branching leaves open.
    has_table: bool,
}

impl Effort {
    /// For the first pools. Their prices will be replaced, so this only has to show a gap early, and to
    /// end a search that is already done.
    pub const ROUGH: Self = Self {
        passes: 1,
        test_prices: 6,
        admissions: 2,
        looseness: 0.1,
        work_for_a_trial: 40_000_000,
        branching_work: 20_000,
        has_table: false,
    };
    /// For good pools, whose prices may be the last. Twelve trials narrow a test's price to under 1% of its range.
    pub const THOROUGH: Self = Self {
        passes: 2,
        test_prices: 12,
        admissions: 8,
        looseness: 0.03,
        work_for_a_trial: 100_000_000,
        ..Self::ROUGH
    };
    /// Near the best prices, very many pools have almost the same surplus.
    const EXACTING: Self = Self { branching_work: 1_000_000, ..Self::THOROUGH };
    /// Where utilities differ widely, more pools tie than any branching can try.
    const TABULATING: Self = Self { has_table: true, work_for_a_trial: 1_000_000_000, ..Self::THOROUGH };
}

/// Lowers the incumbent's bound, with prices read off the allocation `guide`.
pub(crate) fn tighten(
    problem: &Problem,
    auction: &mut Auction,
    guide: &Solution,
    effort: Effort,
    incumbent: &mut Incumbent,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    if incumbent.is_optimal() || guide.welfare < SMALLEST_PRICED_WELFARE {
        return Ok(());
    }
    monitor.poll()?;
    let kinds = auction.markets[0].kinds.kinds.len();
    auction.appraise(&vec![0.0; kinds], effort, incumbent, monitor)?;

    let bidders = guide.pools.iter().filter_map(|pool| Bidder::of_pool(problem.people, pool));
    let bidders = thin_out(bidders.collect(), kinds, monitor)?;
    let ranges = price_ranges(problem, guide);
    let mut pricing = Pricing {
        auction,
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
        return vec![range(true, DEAREST_SUBSIDISED_TEST * mean), range(false, mean)];
    }
    // A test is worth no more than the weakest pool that is given one.
    vec![range(false, guide.pools.last().map_or(0.0, |pool| pool.welfare))]
}

/// How much rounding can change a sum over some people, or the welfare of their pools.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rounding {
    operations: f64,
    utility: f64,
}

impl Rounding {
    pub fn of<'a>(days: impl IntoIterator<Item = &'a Problem<'a>>) -> Self {
        let (mut operations, mut utility) = (OTHER_ROUNDINGS, 0.0);
        for candidate in days.into_iter().flat_map(|day| &day.candidates) {
            operations += ROUNDINGS_FOR_A_CANDIDATE;
            utility += candidate.utility;
        }
        Self { operations, utility }
    }

    pub fn with_terms(self, more: usize) -> Self {
        Self { operations: self.operations + more as f64, ..self }
    }

    /// Raises a bound whose terms total `magnitude`. Among the very smallest numbers, rounding is
    /// absolute.
    pub fn guard(self, bound: f64, magnitude: f64) -> f64 {
        let absolute = (self.operations + MAX_POOL_SIZE as f64 * self.utility) * 0f64.next_up();
        bound + self.operations * f64::EPSILON * magnitude + absolute
    }
}
