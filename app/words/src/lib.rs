//! What Poolwise says, in each of its languages: texts, dates and numbers.
//!
//! The texts are the [Fluent](https://projectfluent.org) files in `locales/`, one for each language
//! and subject. [`say!`] gives one.

#[cfg(not(target_arch = "wasm32"))]
mod calendar_names;
mod catalogue;
#[cfg(not(target_arch = "wasm32"))]
mod dates;
mod languages;
pub mod numbers;

#[doc(hidden)]
pub use catalogue::{keys, translate};
#[cfg(not(target_arch = "wasm32"))]
pub use dates::{Dates, capitalised, clock};
pub use languages::{Available, available, language_name, languages, with_code};
