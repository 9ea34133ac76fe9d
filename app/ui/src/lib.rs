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

/// A translation as a `String`, whether or not it takes values.
macro_rules! say {
    ($($arguments:tt)*) => {
        String::from(leptos_i18n::td_string!($($arguments)*))
    };
}

/// Parts of a page, of any types, as one list.
#[cfg(feature = "ssr")]
macro_rules! all {
    ($($part:expr),* $(,)?) => {
        vec![$($part.into_any()),*]
    };
}

pub mod allocation;
mod chart;
mod file_messages;
#[cfg(feature = "ssr")]
pub mod letters;
pub mod numbers;
#[cfg(feature = "ssr")]
mod pages;
pub mod planner;
#[cfg(feature = "ssr")]
pub mod trial_report;
#[cfg(feature = "ssr")]
pub mod web;

pub use i18n::Locale;
