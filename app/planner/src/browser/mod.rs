//! What the planner asks of the browser.

pub mod download;
pub mod workers;
