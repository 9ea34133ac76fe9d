//! The search for prices that give a low bound.
//!
//! It alternates two steps. One finds the best price μ of a test. The other looks at the pools
//! whose surplus exceeds μ most, and lets them bid too: their excess counts B times in the bound,
//! where higher prices for their members count once.

use super::Effort;
use super::auction::{Appraisal, Auction};
use super::tangents::{Bidder, prices};
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};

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
    proof: Appraisal,
}

pub(super) struct Pricing<'a, 'k, 'w> {
    pub auction: &'a mut Auction<'k>,
    pub effort: Effort,
    pub incumbent: &'a mut Incumbent,
    pub monitor: &'a mut Monitor<'w>,
    pub trials_done: usize,
    pub trials_planned: usize,
}

impl Pricing<'_, '_, '_> {
    pub fn search(&mut self, bidders: &[Bidder], range: PriceRange) -> Result<(), Stopped> {
        let mut bidders = bidders.to_vec();
        for _ in 0..self.effort.passes {
            let trial = self.best_test_price(&bidders, range)?;
            self.admit_bidders(&mut bidders, trial, range)?;
        }
        Ok(())
    }

    /// Golden-section search.
    fn best_test_price(&mut self, bidders: &[Bidder], range: PriceRange) -> Result<Trial, Stopped> {
        /// (3 - √5)/2, at which each trial can be used again.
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
            if worse.proof.bound < best.proof.bound {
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
    fn admit_bidders(
        &mut self,
        bidders: &mut Vec<Bidder>,
        mut trial: Trial,
        range: PriceRange,
    ) -> Result<(), Stopped> {
        let (mut lowest, mut kept) = (trial.proof.bound, bidders.len());
        for _ in 0..self.effort.admissions {
            let kinds = &self.auction.markets[0].kinds.kinds;
            let admitted = Bidder::of_priced_pools(&trial.proof.priced_pools[0], kinds, trial.test_price);
            if admitted.is_empty() || self.incumbent.is_optimal() {
                break;
            }
            bidders.extend(admitted);
            trial = self.try_prices(bidders, trial.test_price, range)?;
            if trial.proof.bound < lowest {
                (lowest, kept) = (trial.proof.bound, bidders.len());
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
        let market = &self.auction.markets[0];
        let subsidy = if range.subsidies { test_price / market.pool_size as f64 } else { 0.0 };
        let prices = prices(bidders, &market.kinds.kinds, test_price, -subsidy, self.monitor)?;
        let proof = self.auction.appraise(&prices, self.effort, self.incumbent, self.monitor)?;
        Ok(Trial { test_price, proof })
    }
}
