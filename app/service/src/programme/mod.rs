//! What admins and coordinators set for the whole programme.

pub mod documents;
pub mod settings;
pub mod setup;
