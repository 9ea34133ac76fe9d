//! The search for prices that give a low bound.
//!
//! It alternates two steps. One finds the best price μ of a test. The other looks at the pools
//! whose surplus exceeds μ most, and lets them bid too: their excess counts B times in the bound,
//! where higher prices for their members count once.

use super::simple::Capacity;
use super::surplus::{Bargain, SurplusSearch, greatest_subsidy};
use super::tangents::{Bidder, prices};
use super::{Effort, with_rounding_guard};
use crate::incumbent::{CLOSED_GAP, Incumbent};
use crate::kinds::Kind;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::work::Work;

/// The range of prices to search.
#[derive(Debug, Clone, Copy)]
pub(super) struct PriceRange {
    /// Whether a person's price may be negative.
    pub subsidies: bool,
    pub dearest_test: f64,
}

/// What one set of prices proved.
struct Trial {
    test_price: f64,
    bound: f64,
    bargains: Vec<Bargain>,
}

pub(super) struct Pricing<'a, 'w> {
    pub problem: &'a Problem<'a>,
    pub kinds: &'a [Kind],
    pub capacity: Capacity,
    pub surplus: SurplusSearch<'a>,
    /// The welfare of the allocation that the prices come from.
    pub welfare: f64,
    pub effort: Effort,
    pub incumbent: &'a mut Incumbent,
    pub monitor: &'a mut Monitor<'w>,
    pub trials_done: usize,
    pub trials_planned: usize,
}

impl Pricing<'_, '_> {
    pub fn search(&mut self, bidders: &[Bidder], range: PriceRange) -> Result<(), Stopped> {
        let mut bidders = bidders.to_vec();
        for _ in 0..self.effort.passes {
            let trial = self.best_test_price(&bidders, range)?;
            self.admit_bargains(&mut bidders, trial, range)?;
        }
        Ok(())
    }

    /// Golden-section search.
    fn best_test_price(&mut self, bidders: &[Bidder], range: PriceRange) -> Result<Trial, Stopped> {
        const SHORT_PART: f64 = 0.381_966_011_250_105;
        let (mut low, mut high) = (0.0, range.dearest_test);
        let mut best = self.try_prices(bidders, SHORT_PART * high, range)?;
        for _ in 1..self.effort.test_prices {
            if self.incumbent.is_optimal() {
                break;
            }
            let price = best.test_price;
            let far_end = if high - price > price - low { high } else { low };
            let mut worse = self.try_prices(bidders, price + SHORT_PART * (far_end - price), range)?;
            if worse.bound < best.bound {
                std::mem::swap(&mut best, &mut worse);
            }
            if worse.test_price > best.test_price {
                high = worse.test_price;
            } else {
                low = worse.test_price;
            }
        }
        Ok(best)
    }

    /// Adds bidders round by round, and keeps those up to the round with the lowest bound.
    fn admit_bargains(
        &mut self,
        bidders: &mut Vec<Bidder>,
        mut trial: Trial,
        range: PriceRange,
    ) -> Result<(), Stopped> {
        let (mut lowest, mut kept) = (trial.bound, bidders.len());
        for _ in 0..self.effort.admissions {
            let greatest = trial.bargains.iter().map(|bargain| bargain.surplus).fold(0.0, f64::max);
            if greatest <= trial.test_price || self.incumbent.is_optimal() {
                break;
            }
            let halfway = (greatest + trial.test_price) / 2.0;
            let admitted = trial.bargains.iter().filter(|bargain| bargain.surplus > halfway);
            let figures = |&kind: &usize| (self.kinds[kind].utility, self.kinds[kind].p_healthy);
            bidders.extend(admitted.filter_map(|pool| Bidder::new(pool.kinds.iter().map(figures))));
            trial = self.try_prices(bidders, trial.test_price, range)?;
            if trial.bound < lowest {
                (lowest, kept) = (trial.bound, bidders.len());
            }
        }
        bidders.truncate(kept);
        Ok(())
    }

    fn try_prices(
        &mut self,
        bidders: &[Bidder],
        test_price: f64,
        range: PriceRange,
    ) -> Result<Trial, Stopped> {
        self.monitor.advance(self.trials_done as f64 / self.trials_planned as f64)?;
        self.trials_done += 1;
        // A full pool that is given up as lost costs each member only their share of the test.
        let subsidy = if range.subsidies { test_price / self.problem.pool_size as f64 } else { 0.0 };
        let prices = prices(bidders, self.kinds, test_price, -subsidy, self.monitor)?;
        let totals =
            || (self.kinds.iter().zip(&prices)).map(|(kind, price)| kind.members.len() as f64 * price);
        // Those who share a pool with the certainly infected add nothing, whatever their price.
        let paid = totals().sum::<f64>() + greatest_subsidy(self.kinds, &prices, self.capacity.wasted_places);

        let (tests, welfare, looseness) = (self.capacity.tests as f64, self.welfare, self.effort.looseness);
        let tolerance = |surplus: f64| {
            let gap = paid + tests * surplus - welfare;
            (looseness * gap).max(CLOSED_GAP / 4.0 * welfare) / tests
        };
        let mut work = Work::new(self.effort.work_for_a_trial);
        let (ceiling, bargains) = self.surplus.ceiling(&prices, tolerance, &mut work, self.monitor)?;
        let magnitude = totals().map(f64::abs).sum::<f64>() + tests * ceiling;
        let bound = with_rounding_guard(self.problem, paid + tests * ceiling, magnitude);
        self.incumbent.offer_bound(bound, || None, self.monitor);
        Ok(Trial { test_price, bound, bargains })
    }
}
