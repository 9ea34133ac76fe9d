//! Sending what waits in the outbox.

mod delivery;
mod letter;
mod message;
pub mod status;

pub use delivery::{deliver_due, deliver_forever, stop_delivering};
pub use letter::{Body, Letter};
pub use message::Composer;

pub use crate::outbox::Notice;
pub use crate::transport::{Composed, Kept, Transport};
