//! The use cases of a testing programme, one function each.
//!
//! A use case takes the acting user, checks their permission, and writes its change, its audit
//! entry and the mail that it causes in one transaction.

pub mod access;
pub mod accounts;
pub mod audit;
mod clock;
mod context;
mod db;
pub mod demo;
pub mod enrolment;
mod error;
mod ids;
mod keys;
pub mod lab;
mod listing;
pub mod mail;
pub mod people;
pub mod programme;
pub mod research;
pub mod schedule;

pub use accounts::{Actor, Permission, Role};
pub use clock::Clock;
pub use context::{Config, Context, StartError};
pub use db::{Condition, backup, inspect};
pub use error::{Error, FieldFault, Refusal, Result};
pub use ids::*;
pub use keys::Key;
pub use listing::Listing;

/// The name by which forms, exports and the API know one case of an enum.
pub fn code_of(value: impl serde::Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}
