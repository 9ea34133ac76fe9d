//! Changing the roster: one person at a time, or from a list.

pub mod addresses;
mod edit;
pub mod import;

pub(crate) use edit::enrol;
pub use edit::{add, set_active, update};
