//! A proven ceiling on the *surplus* of any pool: its welfare less its members' prices.
//!
//! As e^L is the maximum over t > 0 of t·(1 + L - ln t), reached at t = e^L, the greatest surplus
//! is the maximum of h(t) + t·(1 - ln t), for t up to the greatest welfare of a pool. Here
//! h(t) = max over pools of t·(ln U - Σ(c + π/t)), which for one t is a single-pool problem.
//!
//! h is a maximum of linear functions, so it lies below its chords. A chord of slope s, plus
//! t·(1 - ln t), peaks at t = e^s. The interval with the highest peak is split until that is tight.
//!
//! Rests on U·Q: L is the logarithm of the welfare, ln U - Σc.

use super::simple::sum_of_largest;
use crate::kinds::Kind;
use crate::monitor::{Monitor, Stopped};
use crate::single_pool::{Goal, Ranking, best_pool};
use crate::welfare::Totals;
use crate::work::Work;

/// A backstop, since each split scans all the intervals. The tolerance mostly ends the search first.
const MOST_SPLITS: usize = 1_000;
/// A search at one t cannot be stopped, so it must not last long.
const WORK_FOR_A_POINT: u64 = 5_000_000;

/// Rounding in the search, relative to the figures in it, stays far below this.
const ROUNDING: f64 = 1e-12;

/// On the logarithm of the greatest welfare. It is found only once, so it may as well be tight.
const TOP_TOLERANCE: f64 = 1e-10;

/// A knot may use up only a part of the tolerance: the first are placed while that is still unknown.
const KNOT_PART_OF_TOLERANCE: f64 = 0.25;
/// A knot's tolerance, as a share of t, stays above the rounding, and too small to spoil a late bound.
const TIGHTEST_KNOT: f64 = 1e-11;
const LOOSEST_KNOT: f64 = 1e-4;

/// Each knot gives every kind a new cost, and ranks it again.
const WORK_FOR_A_KIND: u64 = 2;

/// A proven ceiling on h at one t.
#[derive(Debug, Clone, Copy)]
struct Knot {
    t: f64,
    h: f64,
    /// The total utility of the best pool there.
    utility: f64,
}

impl Knot {
    fn ceiling(self) -> f64 {
        with_concave_part(self.t, self.h)
    }
}

fn with_concave_part(t: f64, h: f64) -> f64 {
    if t > 0.0 { h + t * (1.0 - libm::log(t)) } else { h }
}

#[derive(Debug)]
struct Interval {
    left: Knot,
    right: Knot,
    ceiling: f64,
}

impl Interval {
    fn new(left: Knot, right: Knot) -> Self {
        let slope = (right.h - left.h) / (right.t - left.t);
        let peak = libm::exp(slope).clamp(left.t, right.t);
        let ceiling = with_concave_part(peak, left.h + slope * (peak - left.t));
        Self {
            left,
            right,
            // A figure that overflowed proves nothing.
            ceiling: if ceiling.is_finite() { ceiling } else { f64::INFINITY },
        }
    }
}

/// The pool with the greatest surplus near one t.
#[derive(Debug)]
pub(crate) struct PricedPool {
    pub kinds: Vec<usize>,
    pub surplus: f64,
}

/// The pools met on the way.
struct Seen {
    pools: Vec<PricedPool>,
    greatest_surplus: f64,
}

pub(super) struct SurplusSearch<'a> {
    kinds: &'a [Kind],
    ranking: Ranking,
    pool_size: usize,
    /// No pool has more welfare.
    pub top_welfare: f64,
    branching_work: u64,
}

impl<'a> SurplusSearch<'a> {
    pub fn new(kinds: &'a [Kind], pool_size: usize) -> Self {
        let ranking = Ranking::new(kinds);
        let goal = Goal {
            pool_size,
            tolerance: TOP_TOLERANCE,
            floor: f64::NEG_INFINITY,
            branching_work: WORK_FOR_A_POINT,
        };
        let utility = kinds.first().map_or(1.0, |kind| kind.utility);
        let best = best_pool(&ranking, &goal, utility, &mut Work::new(WORK_FOR_A_POINT));
        Self {
            kinds,
            ranking,
            pool_size,
            top_welfare: libm::exp(best.bound) * (1.0 + ROUNDING),
            branching_work: 0,
        }
    }

    /// A ceiling, at least `floor`, on the surplus at these prices for the kinds. `tolerance` tells,
    /// from the highest surplus seen, how far above it the ceiling may stay. The best pools met
    /// on the way come with it.
    pub fn ceiling(
        &mut self,
        prices: &[f64],
        floor: f64,
        tolerance: impl Fn(f64) -> f64,
        branching_work: u64,
        work: &mut Work,
        monitor: &mut Monitor,
    ) -> Result<(f64, Vec<PricedPool>), Stopped> {
        self.branching_work = branching_work;
        let Some(cheapest) = prices.iter().copied().reduce(f64::min) else {
            return Ok((0.0, Vec::new()));
        };
        let h = if cheapest < 0.0 { greatest_subsidy(self.kinds, prices, self.pool_size) } else { -cheapest };
        let origin = Knot { t: 0.0, h, utility: 0.0 };
        let mut seen = Seen { pools: Vec::new(), greatest_surplus: origin.h.max(floor) };
        let top = self.top_welfare;
        let end = self.knot(top, top, prices, tolerance(seen.greatest_surplus), &mut seen, work);
        // No splitting can bring the ceiling below that of a knot.
        let mut conceded = end.ceiling();
        let mut intervals = vec![Interval::new(origin, end)];
        for _ in 0..MOST_SPLITS {
            monitor.poll()?;
            let by_ceiling = |&a: &usize, &b: &usize| intervals[a].ceiling.total_cmp(&intervals[b].ceiling);
            let highest = (0..intervals.len()).max_by(by_ceiling).unwrap_or_default();
            let Interval { left, right, ceiling } = intervals[highest];
            let slack = tolerance(seen.greatest_surplus);
            let t = (left.t + right.t) / 2.0;
            if ceiling <= seen.greatest_surplus.max(conceded) + slack
                || work.is_used_up()
                || t <= left.t
                || t >= right.t
            {
                break;
            }
            let utility = (left.utility + right.utility) / 2.0;
            let middle = self.knot(t, utility, prices, slack, &mut seen, work);
            conceded = conceded.max(middle.ceiling());
            intervals[highest] = Interval::new(left, middle);
            intervals.push(Interval::new(middle, right));
        }
        let ceiling = intervals.iter().map(|interval| interval.ceiling).fold(seen.greatest_surplus, f64::max);
        Ok((ceiling + ROUNDING * (top + origin.h.abs()), seen.pools))
    }

    fn knot(
        &mut self,
        t: f64,
        utility_guess: f64,
        prices: &[f64],
        tolerance: f64,
        seen: &mut Seen,
        work: &mut Work,
    ) -> Knot {
        let costs = self.kinds.iter().zip(prices).map(|(kind, price)| kind.risk + price / t);
        self.ranking.set_costs(costs);
        let goal = Goal {
            pool_size: self.pool_size,
            tolerance: (tolerance / t * KNOT_PART_OF_TOLERANCE).clamp(TIGHTEST_KNOT, LOOSEST_KNOT),
            floor: seen.greatest_surplus / t - 1.0 + libm::log(t),
            branching_work: self.branching_work,
        };
        let mut search_work = Work::new(WORK_FOR_A_POINT);
        let best = best_pool(&self.ranking, &goal, utility_guess, &mut search_work);
        work.spend(search_work.spent() + WORK_FOR_A_KIND * self.kinds.len() as u64);

        let totals: Totals = best.kinds.iter().map(|&kind| self.kinds[kind].totals()).sum();
        let price: f64 = best.kinds.iter().map(|&kind| prices[kind]).sum();
        let surplus = totals.welfare() - price;
        seen.greatest_surplus = seen.greatest_surplus.max(surplus);
        seen.pools.push(PricedPool { kinds: best.kinds, surplus });
        Knot { t, h: t * best.bound, utility: totals.utility() }
    }
}

/// The most that up to `people` people can gain from negative prices.
pub(super) fn greatest_subsidy(kinds: &[Kind], prices: &[f64], people: usize) -> f64 {
    let subsidies = (kinds.iter().zip(prices))
        .flat_map(|(kind, price)| std::iter::repeat_n(-price, kind.members.len().min(people)));
    sum_of_largest(subsidies, people)
}
