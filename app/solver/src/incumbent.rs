//! The best answer so far.

use crate::Solution;
use crate::monitor::Monitor;

/// A gap this small is not worth more search.
pub(crate) const CLOSED_GAP: f64 = 1e-7;

/// Keeps the best pools and the lowest bound, and tells the watcher when either changes.
pub(crate) struct Incumbent {
    best: Solution,
    is_reported: bool,
}

impl Incumbent {
    pub fn new(mut first: Solution, upper_bound: f64, monitor: &mut Monitor) -> Self {
        first.upper_bound = upper_bound;
        let mut incumbent = Self { best: first, is_reported: true };
        incumbent.report(monitor);
        incumbent
    }

    /// A copy to improve on the side, of which the watcher hears nothing.
    pub fn unreported_copy(&self) -> Self {
        Self { best: self.best.clone(), is_reported: false }
    }

    pub fn best(&self) -> &Solution {
        &self.best
    }

    pub fn is_optimal(&self) -> bool {
        self.best.gap() <= CLOSED_GAP
    }

    pub fn offer_pools(&mut self, offered: Solution, monitor: &mut Monitor) {
        if offered.welfare > self.best.welfare {
            self.best.pools = offered.pools;
            self.best.welfare = offered.welfare;
            self.report(monitor);
        }
    }

    pub fn offer_bound(&mut self, upper_bound: f64, monitor: &mut Monitor) {
        if upper_bound < self.best.upper_bound {
            self.best.upper_bound = upper_bound;
            self.report(monitor);
        }
    }

    pub fn set_greedy_welfare(&mut self, welfare: Option<f64>) {
        self.best.greedy_welfare = welfare;
    }

    pub fn into_solution(self) -> Solution {
        self.best
    }

    fn report(&mut self, monitor: &mut Monitor) {
        let best = &mut self.best;
        debug_assert!(best.upper_bound >= best.welfare, "the bound is false");
        best.upper_bound = best.upper_bound.max(best.welfare);
        if self.is_reported {
            monitor.improved(best);
        }
    }
}
