//! Who is on the roster, and how far each has come. [`crate::roster`] changes it.

mod directory;
mod identity;
mod list;
mod names;
mod reminders;
pub(crate) mod schema;
mod scope;
mod stage;

pub(crate) use directory::is_known_by;
pub use identity::Details;
pub(crate) use identity::{checked_email, checked_line, email_hash, institutional_id_hash};
pub(crate) use list::on_roster;
pub use list::{Person, Query, get, list, list_after};
pub use names::{Found, Named};
pub(crate) use names::{Names, find};
pub(crate) use scope::Scope;
pub use stage::{Checklist, Stage};
pub(crate) use stage::{consenting, participant};
