//! Allocations that are built, not searched for: first answers, and starting points.

mod leftovers;
mod runs;
mod sweep;

pub(crate) use leftovers::{place_leftovers, use_spare_tests};
pub(crate) use runs::best_runs;
pub(crate) use sweep::{improving_prefix, sweep};
