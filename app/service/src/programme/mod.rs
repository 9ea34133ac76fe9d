//! What admins and coordinators set for the whole programme.

pub mod closing;
pub mod settings;
pub mod setup;
