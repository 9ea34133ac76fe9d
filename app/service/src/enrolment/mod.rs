//! A participant's way in: consent, the survey and their days.

pub mod consent;
pub mod days;
pub mod progress;
pub(crate) mod schema;
pub(crate) mod scores;
pub mod survey;

pub use schema::ConsentRecord;
