//! The roster: who is in the programme, as the coordinator keeps it.

mod directory;
mod edit;
mod identity;
pub mod import;
mod list;
mod names;
mod reminders;

pub(crate) use directory::{Directory, search};
pub(crate) use edit::enrol;
pub use edit::{add, set_active, update};
pub use identity::{Details, Identity};
pub(crate) use identity::{checked_email, checked_line};
pub use list::{Person, Query, get, list, list_after};
pub use names::Named;
pub(crate) use names::{Names, find};
