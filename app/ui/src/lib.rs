//! The pages, charts and translations of Poolwise.
//!
//! Only [`planner`] and what it uses is compiled to wasm. Everything behind the `ssr` feature is
//! rendered on the server alone.

#![recursion_limit = "256"]

#[allow(clippy::all, clippy::unwrap_used, unused)]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/i18n.rs"));
}
use generated::i18n;

/// A translation as text: `t!(locale, planner.title)`.
macro_rules! t {
    ($($arguments:tt)*) => {
        leptos_i18n::td_string!($($arguments)*)
    };
}

pub mod allocation;
mod chart;
mod file_messages;
mod numbers;
pub mod planner;
#[cfg(feature = "ssr")]
pub mod trial_report;
#[cfg(feature = "ssr")]
pub mod web;

pub use i18n::Locale;
