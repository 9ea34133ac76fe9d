//! The planner, which answers what-if questions in the browser, with its charts and the trial report.
//!
//! It is compiled twice: with `ssr` for the server, and with `hydrate` to wasm.

#![recursion_limit = "256"]

pub mod allocation;
pub mod chart;
pub mod file_messages;
#[cfg(feature = "ssr")]
pub mod trial_report;
mod what_if;

#[cfg(feature = "hydrate")]
pub use what_if::hydrate;
pub use what_if::job;
#[cfg(feature = "ssr")]
pub use what_if::{embed, site};
