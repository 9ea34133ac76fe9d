//! A sample's way through the lab: check-in, pooling, results, retests and corrections.

pub mod bench;
mod cause;
pub mod check_in;
mod choice;
pub mod corrections;
pub mod equipment;
mod follow_up;
pub mod labels;
mod latecomers;
mod places;
pub mod plates;
pub mod pooling;
pub mod release;
pub mod reopening;
pub mod results;
pub mod runs;
mod seen;
pub mod transfers;
mod tube_codes;
pub mod tubes;
pub mod worksheet;
mod worth;

pub use protocol::{Cqs, Rejection};

pub use crate::testing::schema::{Step, TestState};
pub use seen::Seen;
