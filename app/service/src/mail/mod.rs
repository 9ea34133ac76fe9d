//! Sending what waits in the outbox.

mod delivery;
mod letter;
mod message;
mod pace;
mod queue;
pub mod status;

pub use delivery::{deliver_due, deliver_forever, stop_delivering};
pub use letter::{Body, Letter, News};
pub use message::Composer;
pub use pace::stored_outage;

pub use crate::outbox::Notice;
pub use crate::transport::{CalendarFile, Composed, Kept, Transport};
