//! Who may enter, as the participant and the gate learn it.

pub mod gate;
pub mod reports;
pub mod status;
