//! A proven ceiling on the *surplus* of any pool: its welfare less its members' prices.
//!
//! As e^L is the maximum over t > 0 of t·(1 + L - ln t), reached at t = e^L, the greatest surplus
//! is the maximum of h(t) + t·(1 - ln t), for t up to the greatest welfare of a pool. Here
//! h(t) = max over pools of t·(ln U - Σ(c + π/t)), which for one t is a single-pool problem.
//!
//! h is a maximum of linear functions, so it lies below its chords. A chord of slope s, plus
//! t·(1 - ln t), peaks at t = e^s. The interval with the highest peak is split until that is tight.
//!
//! Rests on U·Q: L is the logarithm of a·U·Q. The rest of a pool's [`Terms`] is linear, and counts as
//! part of the prices.

use std::ops::Range;

use super::simple::sum_of_largest;
use super::{Effort, Terms};
use crate::kinds::Kind;
use crate::monitor::{Monitor, Stopped};
use crate::single_pool::{Goal, Ranking, best_pool};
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

/// A table proves this much more than is asked, as a share of t, which leaves the chords some room.
const TABLE_MARGIN: f64 = 1e-3;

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

/// The search at one t, among the pools of some sizes.
struct Trial {
    t: f64,
    utility_guess: f64,
    tolerance: f64,
    band: Range<usize>,
    effort: Effort,
}

/// The pools met on the way.
struct Seen {
    pools: Vec<PricedPool>,
    greatest_surplus: f64,
}

/// What the pools of one day pay.
#[derive(Clone, Copy)]
pub(super) struct Tariff<'a> {
    pub terms: &'a Terms,
    /// For each kind.
    pub prices: &'a [f64],
    /// For each size, from 1. None is negative.
    pub charges: &'a [f64],
}

impl Tariff<'_> {
    /// The prices of the kinds in pools of these sizes, less the linear part of their welfare.
    fn net_prices(&self, band: &Range<usize>) -> impl Iterator<Item = f64> {
        let weight = self.terms.by_size[band.start].on_unchecked;
        self.prices.iter().zip(&self.terms.unchecked).map(move |(price, worth)| price - weight * worth)
    }

    /// A ceiling on h(0), the surplus of a pool whose a·U·Q counts for nothing.
    fn at_origin(&self, kinds: &[Kind]) -> f64 {
        let mut highest = f64::NEG_INFINITY;
        for band in self.terms.bands() {
            let prices: Vec<f64> = self.net_prices(&band).collect();
            let cheapest = prices.iter().copied().fold(f64::INFINITY, f64::min);
            let mut least_charge = f64::INFINITY;
            for (index, &charge) in band.clone().zip(&self.charges[band]).rev() {
                if charge < least_charge {
                    least_charge = charge;
                    let paid =
                        if cheapest < 0.0 { greatest_subsidy(kinds, &prices, index + 1) } else { -cheapest };
                    highest = highest.max(paid - charge);
                }
            }
        }
        highest
    }
}

pub(super) struct SurplusSearch<'a> {
    kinds: &'a [Kind],
    ranking: Ranking,
    /// No pool has a higher U·Q.
    top_welfare: f64,
}

impl<'a> SurplusSearch<'a> {
    pub fn new(kinds: &'a [Kind], pool_size: usize) -> Self {
        let ranking = Ranking::new(kinds);
        let goal = Goal::plain(pool_size, TOP_TOLERANCE, WORK_FOR_A_POINT);
        let utility = kinds.first().map_or(1.0, |kind| kind.utility);
        let best = best_pool(&ranking, &goal, utility, &mut Work::new(WORK_FOR_A_POINT));
        Self { kinds, ranking, top_welfare: libm::exp(best.bound) * (1.0 + ROUNDING) }
    }

    /// A ceiling, at least `floor`, on the surplus at this tariff. `tolerance` tells, from the highest
    /// surplus seen, how far above it the ceiling may stay. The best pools met on the way come with it.
    pub fn ceiling(
        &mut self,
        tariff: Tariff,
        floor: f64,
        tolerance: impl Fn(f64) -> f64,
        effort: Effort,
        work: &mut Work,
        monitor: &mut Monitor,
    ) -> Result<(f64, Vec<PricedPool>), Stopped> {
        if self.kinds.is_empty() {
            return Ok((0.0, Vec::new()));
        }
        let origin = Knot { t: 0.0, h: tariff.at_origin(self.kinds), utility: 0.0 };
        let mut seen = Seen { pools: Vec::new(), greatest_surplus: origin.h.max(floor) };
        let top = self.top_welfare;
        let mut place = |t, utility, tolerance, seen: &mut Seen, work: &mut Work, monitor: &mut Monitor| {
            let mut knot = Knot { t, h: f64::NEG_INFINITY, utility };
            for band in tariff.terms.bands() {
                if band.start > 0 {
                    monitor.poll()?;
                }
                let trial = Trial { t, utility_guess: utility, tolerance, band, effort };
                let in_band = self.knot(tariff, trial, seen, work);
                knot = if in_band.h <= knot.h { knot } else { in_band };
            }
            Ok(knot)
        };
        let end = place(top, top, tolerance(seen.greatest_surplus), &mut seen, work, monitor)?;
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
            let middle = place(t, utility, slack, &mut seen, work, monitor)?;
            conceded = conceded.max(middle.ceiling());
            intervals[highest] = Interval::new(left, middle);
            intervals.push(Interval::new(middle, right));
        }
        let ceiling = intervals.iter().map(|interval| interval.ceiling).fold(seen.greatest_surplus, f64::max);
        let linear = tariff.terms.greatest_linear_part() + tariff.charges.iter().copied().fold(0.0, f64::max);
        Ok((ceiling + ROUNDING * (top + origin.h.abs() + linear), seen.pools))
    }

    fn knot(&mut self, tariff: Tariff, trial: Trial, seen: &mut Seen, work: &mut Work) -> Knot {
        let Trial { t, band, effort, .. } = trial;
        let costs =
            self.kinds.iter().zip(tariff.net_prices(&band)).map(|(kind, price)| kind.risk + price / t);
        self.ranking.set_costs(costs);
        let mut bonuses = vec![f64::NEG_INFINITY; band.start];
        bonuses.extend(
            band.clone().map(|at| libm::log(tariff.terms.by_size[at].on_welfare) - tariff.charges[at] / t),
        );
        let margin = if effort.has_table { TABLE_MARGIN } else { 0.0 };
        let goal = Goal {
            pool_size: band.end,
            tolerance: (trial.tolerance / t * KNOT_PART_OF_TOLERANCE).clamp(TIGHTEST_KNOT, LOOSEST_KNOT),
            floor: seen.greatest_surplus / t - 1.0 + libm::log(t) - margin,
            branching_work: effort.branching_work,
            bonuses: &bonuses,
            // A pool that matters here has a welfare near t, and no less utility.
            table_from: effort.has_table.then_some(t),
        };
        let mut search_work = Work::new(WORK_FOR_A_POINT);
        let best = best_pool(&self.ranking, &goal, trial.utility_guess, &mut search_work);
        work.spend(search_work.spent() + WORK_FOR_A_KIND * self.kinds.len() as u64);

        let utility = best.kinds.iter().map(|&kind| self.kinds[kind].utility).sum();
        if !best.kinds.is_empty() {
            let price: f64 = best.kinds.iter().map(|&kind| tariff.prices[kind]).sum();
            let surplus =
                tariff.terms.welfare(self.kinds, &best.kinds) - price - tariff.charges[best.kinds.len() - 1];
            seen.greatest_surplus = seen.greatest_surplus.max(surplus);
            seen.pools.push(PricedPool { kinds: best.kinds, surplus });
        }
        Knot { t, h: t * best.bound, utility }
    }
}

/// The most that up to `people` people can gain from negative prices.
pub(super) fn greatest_subsidy(kinds: &[Kind], prices: &[f64], people: usize) -> f64 {
    let subsidies = (kinds.iter().zip(prices))
        .flat_map(|(kind, price)| std::iter::repeat_n(-price, kind.members.len().min(people)));
    sum_of_largest(subsidies, people)
}
