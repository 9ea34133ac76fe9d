//! What admins and coordinators set for the whole programme.

pub mod closing;
mod consequences;
pub mod settings;
pub mod setup;
pub mod texts;
