//! Upper bounds on the welfare of every plan.
//!
//! Each pair of neighbouring days of each person has a price, and a pool pays for the pairs that
//! its day is in. No pair is paid for twice, so a plan has at most the sum of all prices, plus the
//! most surplus that the tests can earn within the daily limits.

use super::demand::{Balance, balance};
use super::problem::WeekProblem;
use crate::Plan;
use crate::bound::tangents::{Bidder, prices, thin_out};
use crate::bound::{Auction, Effort, Rounding, SMALLEST_PRICED_WELFARE, simple_bound};
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;

/// The bound if the days had nothing to do with each other.
pub(super) fn first_bound(problem: &WeekProblem, days: &[Problem]) -> f64 {
    let bound = problem.kept_welfare() + days.iter().map(simple_bound).sum::<f64>();
    if problem.tests == 0 { problem.kept_welfare() } else { rounding(problem, days).guard(bound, bound) }
}

fn rounding(problem: &WeekProblem, days: &[Problem]) -> Rounding {
    Rounding::of(days).with_terms(problem.days.iter().map(|day| day.kept.len()).sum())
}

pub(super) fn auction<'a>(
    problem: &WeekProblem,
    days: &[Problem],
    kinds: &'a [Kinds],
    monitor: &mut Monitor,
) -> Result<Auction<'a>, Stopped> {
    let follows: Vec<bool> =
        problem.days.iter().enumerate().map(|(index, day)| day.near.start < index).collect();
    let minimums: Vec<usize> = problem.days.iter().map(|day| day.min_tests).collect();
    let auction = Auction::of_days(days, kinds, &follows, &minimums, problem.tests, monitor)?;
    Ok(Auction { fixed_welfare: problem.kept_welfare(), rounding: rounding(problem, days), ..auction })
}

/// Lowers the incumbent's bound with prices read off `guide`, to which each round adds the
/// pools with the most surplus. Returns the tests that each day would use at the best of these prices.
pub(super) fn tighten(
    problem: &WeekProblem,
    auction: &mut Auction,
    guide: &Plan,
    rounds: usize,
    incumbent: &mut Incumbent<Plan>,
    monitor: &mut Monitor,
) -> Result<Option<Vec<f64>>, Stopped> {
    let welfare = guide.welfare - problem.kept_welfare();
    if incumbent.is_optimal() || welfare < SMALLEST_PRICED_WELFARE {
        return Ok(None);
    }
    let mut bidders = Vec::new();
    for (index, day) in problem.days.iter().enumerate() {
        let pools =
            problem.new_pools(guide, index).iter().filter_map(|pool| Bidder::of_pool(&day.people, pool));
        bidders.push(thin_out(pools.collect(), auction.supply.len(), monitor)?);
    }
    let (mut lowest, mut best_tests) = (f64::INFINITY, None);
    for round in 0..rounds {
        monitor.advance(round as f64 / rounds as f64)?;
        let Balance { test_prices, tests } =
            balance(problem, &bidders, welfare / problem.tests as f64, monitor)?;
        let mut by_day = Vec::new();
        for ((market, bidders), &test_price) in auction.markets.iter().zip(&bidders).zip(&test_prices) {
            by_day.push(prices(bidders, &market.kinds.kinds, test_price, 0.0, monitor)?);
        }
        let proof = auction.appraise(&auction.cover(&by_day), Effort::THOROUGH, incumbent, monitor)?;
        if proof.bound < lowest {
            (lowest, best_tests) = (proof.bound, Some(tests));
        }
        for (day, pools) in proof.priced_pools.iter().enumerate() {
            let kinds = &auction.markets[day].kinds.kinds;
            bidders[day].extend(Bidder::of_priced_pools(pools, kinds, test_prices[day]));
        }
    }
    Ok(best_tests)
}
