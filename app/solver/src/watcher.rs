//! The host's view of a running search.

use crate::{Plan, Solution};

/// Follows a search, and may stop it. Every method is called on the thread that called
/// [`allocate_with`](crate::allocate_with).
///
/// A time limit is a watcher:
///
/// ```
/// use std::time::Instant;
///
/// struct Deadline(Instant);
///
/// impl poolwise_solver::Watcher for Deadline {
///     fn should_stop(&mut self) -> bool {
///         Instant::now() >= self.0
///     }
/// }
/// ```
pub trait Watcher {
    /// Receives a first answer almost at once, then each one with better pools or a lower bound.
    fn improved(&mut self, _best: &Solution) {}

    /// As [`Watcher::improved`], during [`plan_with`](crate::plan_with).
    fn improved_plan(&mut self, _best: &Plan) {}

    /// Receives an estimate of the share of the work that is done. It rises from 0 to 1.
    fn advanced(&mut self, _share_done: f64) {}

    /// Asked every few milliseconds. After one `true`, the search returns its best answer so far.
    fn should_stop(&mut self) -> bool {
        false
    }
}

/// The watcher of a search that nobody follows.
pub(crate) struct Unwatched;

impl Watcher for Unwatched {}
