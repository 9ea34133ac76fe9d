//! The planner: a roster, tests and a pool size in, pools and a proof out. Its charts also serve the
//! trial report.
//!
//! The server renders it with the example already solved (`ssr`). In the browser it is hydrated
//! (`hydrate`): `views` show the `state`, which sends each [`job`] to a Web Worker. That reads the
//! roster, solves, and runs the `studies` that answer what-if questions. A user's roster is never
//! sent anywhere.

#![recursion_limit = "256"]

pub mod allocation;
mod browser;
pub mod chart;
pub mod column_fields;
#[cfg(feature = "ssr")]
pub mod embed;
pub mod file_messages;
mod initial_state;
pub mod job;
mod parameters;
pub mod people;
mod report;
#[cfg(feature = "ssr")]
pub mod site;
mod state;
mod studies;
#[cfg(feature = "ssr")]
pub mod trial_report;
mod views;

#[cfg(feature = "hydrate")]
pub use views::hydrate;
