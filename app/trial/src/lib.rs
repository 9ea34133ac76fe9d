//! A two-arm randomised trial: who goes where, how many are needed, and what the data shows.
//!
//! A [`Plan`] names the columns of a [`Dataset`], and [`analyse`] turns the two into an
//! [`Analysis`]. Whatever cannot be estimated holds a [`Reason`] instead. No file, network, clock or
//! global random source is touched here.

mod analysis;
mod arm;
mod assignment;
mod data;
mod limits;
mod plan;
mod power;
mod reason;
mod stats;
mod survey;
mod texts;

pub use analysis::*;
pub use arm::{Arm, ByArm, ByWave, Wave};
pub use assignment::{Draw, DrawFault};
pub use data::{DataError, DataNote, Dataset, DatasetFault, MAX_MAGNITUDE, Values};
pub use limits::{MAX_LEVELS, MAX_PER_ARM, MAX_TERMS};
pub use plan::{Better, MAX_PLAN_BYTES, MAX_PLAN_NAMES, Plan, PlanFault, PlanFaults, Scale};
pub use power::{Sizing, SizingFault};
pub use reason::{Estimated, Reason};
pub use stats::{
    BOOTSTRAP_DRAWS, Inference, Interval, LeeBounds, LinearEffect, LogOdds, SIGNIFICANCE, Summary, Tost,
};
pub use survey::{Export, Participant, SingledOut, SurveyData, endline_questions};
