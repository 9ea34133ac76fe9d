//! Intakes, samples, tests and their members, as they are stored. [`crate::lab`] has the use cases.

pub mod intakes;
pub mod samples;
pub mod schema;
pub mod tests;
