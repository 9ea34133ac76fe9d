//! A participant's way in and out: consent, the survey, their days, their data, withdrawal.

pub mod consent;
pub mod days;
pub mod own_data;
pub mod progress;
pub(crate) mod scores;
mod stage;
pub mod survey;
pub mod withdrawal;

pub use consent::ConsentRecord;
pub(crate) use consent::current_version as consent_version;
pub use stage::{Checklist, Stage};
