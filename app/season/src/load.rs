//! What a day's guests are expected to take, when each may stay away.
//!
//! The arrivals are a sum of independent yeses and noes. They count as normal, and their upper tail
//! gets Cornish and Fisher's correction for skew.

use solver::Retests;

use crate::lab::{Lab, Share};

/// The normal quantile that is passed one time in twenty.
const ONE_IN_TWENTY: f64 = 1.645;
/// Past so many standard deviations, a count all but never comes up.
const REACH: f64 = 5.0;
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    /// Of those who share pools: their number, and the first three cumulants of their arrivals.
    guests: usize,
    arrivals: f64,
    variance: f64,
    skew: f64,
    /// If each pool could have the best size.
    ideal_pools: f64,
    retests: f64,
    /// From who comes, and who is infected.
    reactions_variance: f64,
    /// Those with a test of their own, and how many of them will come.
    alone: usize,
    alone_arrivals: f64,
    cleared: f64,
}

impl Load {
    pub fn add(&mut self, lab: &Lab, p_healthy: f64, attendance: f64, alone: bool) {
        if alone {
            self.alone += 1;
            self.alone_arrivals += attendance;
            self.cleared += attendance * p_healthy;
        } else {
            *self = self.with(lab.share(p_healthy), p_healthy, attendance);
        }
    }

    pub(crate) fn with(self, share: Share, p_healthy: f64, attendance: f64) -> Self {
        let variance = attendance * (1.0 - attendance);
        // Retests come in lumps, of at most one pool for each infection.
        let lump = (share.retests / (1.0 - p_healthy).max(ROUNDING)).min(1.0 / share.pools);
        Self {
            guests: self.guests + 1,
            arrivals: self.arrivals + attendance,
            variance: self.variance + variance,
            skew: self.skew + variance * (1.0 - 2.0 * attendance),
            ideal_pools: self.ideal_pools + attendance * share.pools,
            retests: self.retests + attendance * share.retests,
            reactions_variance: self.reactions_variance
                + variance * share.reactions() * share.reactions()
                + attendance * share.retests * lump,
            cleared: self.cleared + attendance * (share.healthy_cleared + share.infected_cleared),
            ..self
        }
    }

    pub fn arrivals(&self) -> f64 {
        self.arrivals + self.alone_arrivals
    }

    pub(crate) fn cleared(&self) -> f64 {
        self.cleared
    }

    pub(crate) fn retests(&self) -> f64 {
        self.retests
    }

    pub(crate) fn reactions_variance(&self) -> f64 {
        self.reactions_variance
    }

    /// On average, with the last one not full.
    pub fn pools(&self, lab: &Lab) -> f64 {
        let ideal = if self.variance > 0.0 { self.ideal_pools } else { self.ideal_pools.round() };
        self.alone_arrivals + ideal.max(self.fewest_pools(lab.pool_size))
    }

    /// The pools to get ready for.
    pub fn planned_pools(&self, lab: &Lab) -> usize {
        let shared = (self.pools(lab) - self.alone_arrivals).round() as usize;
        self.alone + shared.max(self.guests.min(1))
    }

    /// Pools, retests and controls, on average.
    pub fn reactions(&self, lab: &Lab) -> f64 {
        let pools = self.pools(lab);
        if lab.controls == 0 {
            return pools + self.retests;
        }
        let rounds = if lab.testing.retests == Retests::Split { 2.0 } else { 1.0 };
        let p_retests = 1.0 - libm::exp(-self.retests / self.mean_size(lab));
        pools + self.retests + lab.controls as f64 * (pools.min(1.0) + rounds * p_retests)
    }

    /// Whether the day takes more pools than this at most one time in twenty.
    pub fn keeps_within(&self, lab: &Lab, most_pools: usize) -> bool {
        let Some(pools) = most_pools.checked_sub(self.alone) else { return false };
        let seats = (pools as f64 * self.mean_size(lab) + ROUNDING).floor();
        if self.guests as f64 <= seats || self.variance == 0.0 {
            return self.guests as f64 <= seats;
        }
        let bend = (ONE_IN_TWENTY * ONE_IN_TWENTY - 1.0) / 6.0 * self.skew / self.variance;
        self.arrivals + ONE_IN_TWENTY * self.variance.sqrt() + bend.max(0.0) <= seats + 0.5
    }

    fn mean_size(&self, lab: &Lab) -> f64 {
        if self.ideal_pools > 0.0 { self.arrivals / self.ideal_pools } else { lab.pool_size as f64 }
    }

    /// The mean of ⌈N / G⌉, which is the sum over j of P(N > j·G).
    fn fewest_pools(&self, pool_size: usize) -> f64 {
        let (size, deviation) = (pool_size as f64, self.variance.sqrt());
        if deviation == 0.0 {
            return (self.arrivals / size - ROUNDING).ceil().max(0.0);
        }
        if deviation > size || pool_size == 1 {
            return (self.arrivals + (size - 1.0) / 2.0) / size;
        }
        let certain = ((self.arrivals - REACH * deviation) / size).max(0.0) as usize;
        let possible =
            (((self.arrivals + REACH * deviation) / size) as usize + 1).min(self.guests.div_ceil(pool_size));
        let is_passed = |full: usize| {
            let beyond = (full as f64 * size + 0.5 - self.arrivals) / deviation;
            libm::erfc(beyond / std::f64::consts::SQRT_2) / 2.0
        };
        certain as f64 + (certain..possible).map(is_passed).sum::<f64>()
    }
}
