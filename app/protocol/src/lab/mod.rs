//! The lives of a sample and of a test, and what follows from a result.

mod codes;
mod follow_up;
mod refusal;
mod sample;
mod test;

pub use codes::{is_pool_code, part_code, pool_code, retest_code, scanned_code};
pub use follow_up::{FollowUp, Member, NextStep, follow_up, is_unexplained};
pub use refusal::LabRefusal;
pub use sample::{Rejection, SampleState};
pub use test::{Cqs, Phase, TestState};
