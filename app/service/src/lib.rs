//! The use cases of a testing programme, one function each.
//!
//! A use case takes the acting user, checks their permission, and writes its change, its audit
//! entry and the mail that it causes in one transaction.
//!
//! The modules are listed in floors, from the ground up. None uses one of a higher floor.

// Plain values.
mod actor;
mod clock;
mod error;
mod ids;
mod keys;
pub mod limits;
mod listing;

// The database, the mail server, and transactions.
mod context;
mod db;
mod transport;

// Records that every subject keeps or reads.
pub mod audit;
pub mod clock_watch;
pub mod documents;
pub mod fingerprint;
mod milestones;
mod outbox;
pub mod pass;
mod tickets;

// Who takes part, and who is acting.
pub mod accounts;
mod arms;
pub mod people;

// Samples and tests, and what they mean for a person.
mod attendance;
mod history;
pub mod invitations;
mod pauses;
mod plans;
mod testing;

// The work of each role.
pub mod access;
pub mod enrolment;
pub mod lab;
pub mod research;
pub mod schedule;

// Use cases that span subjects.
pub mod audit_log;
pub mod automatic;
pub mod demo;
pub mod mail;
pub mod privacy;
pub mod programme;
pub mod roster;
mod startup;

pub use actor::{Actor, Agent, Permission, Role, Roles};
pub use clock::Clock;
pub use context::{Config, Context};
pub use db::{Condition, backup, inspect};
pub use error::{Error, FieldFault, Refusal, Result, StartError};
pub use ids::*;
pub use keys::Key;
pub use listing::Listing;
pub use startup::start;

/// The name by which forms, exports and the API know one case of an enum.
pub fn code_of(value: impl serde::Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}
