//! What a search needs of its answer, be that for a day or for a week.

use crate::{Plan, Prices, Solution, Watcher};

/// Pools with a bound: an allocation, or a week's plan.
pub(crate) trait Answer: Clone {
    fn welfare(&self) -> f64;
    fn upper_bound(&self) -> f64;
    fn take_pools(&mut self, better: Self);
    /// `proof` holds the prices of each day.
    fn set_bound(&mut self, upper_bound: f64, proof: Option<Vec<Prices>>);
    fn show(&self, watcher: &mut dyn Watcher);
}

impl Answer for Solution {
    fn welfare(&self) -> f64 {
        self.welfare
    }

    fn upper_bound(&self) -> f64 {
        self.upper_bound
    }

    fn take_pools(&mut self, better: Self) {
        (self.pools, self.welfare, self.overlap) = (better.pools, better.welfare, better.overlap);
    }

    fn set_bound(&mut self, upper_bound: f64, proof: Option<Vec<Prices>>) {
        (self.upper_bound, self.prices) = (upper_bound, proof.and_then(|mut days| days.pop()));
    }

    fn show(&self, watcher: &mut dyn Watcher) {
        watcher.improved(self);
    }
}

impl Answer for Plan {
    fn welfare(&self) -> f64 {
        self.welfare
    }

    fn upper_bound(&self) -> f64 {
        self.upper_bound
    }

    fn take_pools(&mut self, better: Self) {
        (self.days, self.welfare) = (better.days, better.welfare);
    }

    fn set_bound(&mut self, upper_bound: f64, proof: Option<Vec<Prices>>) {
        (self.upper_bound, self.prices) = (upper_bound, proof);
    }

    fn show(&self, watcher: &mut dyn Watcher) {
        watcher.improved_plan(self);
    }
}
