//! How staff, participants and other systems prove who they are.

pub mod api_tokens;
mod expiry;
mod hashing;
pub(crate) mod links;
mod names;
pub mod participants;
pub mod passwords;
pub mod recovery;
pub(crate) mod schema;
pub mod second_factor;
pub mod sessions;
pub mod staff;
mod throttle;
pub mod ties;

pub use expiry::sweep;
pub(crate) use names::agent_names;
pub use schema::LinkPurpose;
pub use sessions::Session;
