//! Who may enter, as the participant, the pass and the gate learn it.

pub mod gate;
pub(crate) mod history;
pub mod pass;
pub mod reports;
pub mod status;
