//! The best answer so far.

use crate::answer::Answer;
use crate::monitor::{Monitor, Stopped};
use crate::solution::gap;
use crate::{Prices, Solution};

/// A gap this small is not worth more search.
pub(crate) const CLOSED_GAP: f64 = 1e-6;

/// Keeps the best pools and the lowest bound, and tells the watcher when either changes.
pub(crate) struct Incumbent<A = Solution> {
    best: A,
    is_reported: bool,
}

impl<A: Answer> Incumbent<A> {
    pub fn new(mut first: A, upper_bound: f64, monitor: &mut Monitor) -> Self {
        first.set_bound(upper_bound, None);
        let mut incumbent = Self { best: first, is_reported: true };
        incumbent.report(monitor);
        incumbent
    }

    /// A copy to improve on the side, of which the watcher hears nothing.
    pub fn unreported_copy(&self) -> Self {
        Self { best: self.best.clone(), is_reported: false }
    }

    pub fn best(&self) -> &A {
        &self.best
    }

    pub fn gap(&self) -> f64 {
        gap(self.best.welfare(), self.best.upper_bound())
    }

    pub fn is_optimal(&self) -> bool {
        self.gap() <= CLOSED_GAP
    }

    pub fn offer_pools(&mut self, offered: A, monitor: &mut Monitor) {
        if offered.welfare() > self.best.welfare() {
            self.best.take_pools(offered);
            self.report(monitor);
        }
    }

    /// `proof` is called only if the bound is the lowest so far.
    pub fn offer_bound(
        &mut self,
        upper_bound: f64,
        proof: impl FnOnce() -> Option<Vec<Prices>>,
        monitor: &mut Monitor,
    ) {
        if upper_bound < self.best.upper_bound() {
            self.best.set_bound(upper_bound, proof());
            self.report(monitor);
        }
    }

    pub fn into_best(self) -> A {
        self.best
    }

    fn report(&mut self, monitor: &mut Monitor) {
        let welfare = self.best.welfare();
        debug_assert!(self.best.upper_bound() >= welfare, "the bound is false");
        if self.best.upper_bound() < welfare {
            self.best.set_bound(welfare, None);
        }
        if self.is_reported {
            monitor.improved(&self.best);
        }
    }
}

impl Incumbent {
    /// Goes on from an answer that the watcher has seen.
    pub fn resumed(best: Solution) -> Self {
        Self { best, is_reported: true }
    }

    /// Nothing has more welfare than `optimum` or the best so far.
    pub fn offer_optimum(&mut self, optimum: Solution, monitor: &mut Monitor) {
        self.offer_pools(optimum, monitor);
        self.offer_bound(self.best.welfare, || None, monitor);
    }

    pub fn conclude(self, status: Result<(), Stopped>, monitor: &mut Monitor) -> Solution {
        if status.is_ok() {
            monitor.finish();
        }
        Solution { stopped_early: status.is_err(), ..self.best }
    }

    pub fn set_greedy_welfare(&mut self, welfare: Option<f64>) {
        self.best.greedy_welfare = welfare;
    }
}
