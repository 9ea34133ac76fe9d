//! The tables of the lab.

use protocol::{AssaySetup, Call, Phase, Plate, SampleState, Well};
use serde::{Deserialize, Serialize};
use tables::ColumnChoice;

use crate::db::{At, Json, On, Sealable, Sealed, table};
use crate::{Agent, IntakeId, InvitationId, PersonId, PlateId, RunId, SampleId, TestId};

pub type TestState = protocol::TestState<Agent>;

/// The round of a day's pools and single tests.
pub const FIRST_ROUND: i64 = 1;
/// The round in which each sample of a suspect pool is tested alone.
pub const RETEST_ROUND: i64 = 2;
/// The round of a suspect pool's parts, which comes between those two.
pub const PART_ROUND: i64 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum IntakeState {
    Open,
    /// Its pools have been made.
    Closed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    Entered,
    /// The lab did not accept the call that a file proposed.
    Overruled,
    Released,
    Corrected,
}

/// Free text, sealed because it may name someone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark(pub String);

impl Sealable for Remark {
    const LABEL: &'static str = "remark";
}

table! {
    /// Where and when tubes are handed in.
    intake = "intake", IntakeId {
        pub date: On,
        pub place: String,
        pub opens_at: At,
        pub closes_at: At,
        pub state: Json<IntakeState>,
        /// Its share of the week's tests. Closing gives back what it does not use.
        pub tests: i64,
        pub pool_size: i64,
        pub reminded: bool,
    }
    unique by_date(date: Date)
}

table! {
    sample = "sample", SampleId {
        pub person: PersonId,
        pub intake: IntakeId,
        /// That of its intake.
        pub date: On,
        pub tube: String,
        pub taken_at: At,
        /// `None` for a walk-in.
        pub invitation: Option<InvitationId>,
        /// It must have a test of its own.
        pub alone: bool,
        pub state: Json<SampleState>,
    }
    unique by_tube(code: Tube)
}

table! {
    /// One use of an assay on one or more samples. Users and the API call it a pool.
    test = "test", TestId {
        pub code: String,
        /// That of its samples.
        pub date: On,
        pub round: i64,
        /// The test whose result called for this one.
        pub parent: Option<TestId>,
        /// How many samples it holds, counting any that were deleted with their withdrawn giver.
        pub size: i64,
        /// That of its state, to search by.
        pub phase: Json<Phase>,
        pub state: Json<TestState>,
        /// How often it was invalid, and went back to be run again.
        pub repeats: i64,
        pub plate: Option<PlateId>,
        pub well: Option<Json<Well>>,
        /// Rises with every change, so that a stale form overwrites nothing.
        pub version: i64,
    }
    unique by_code(code: Code)
}

table! {
    /// A sample is in one test of a round at most.
    test_member = "test_member", i64 {
        pub test: TestId,
        pub sample: SampleId,
        pub round: i64,
        /// The number of its part of the pool. Without one, it is retested alone at once.
        pub part: Option<i64>,
    }
    unique by_sample(sample: Sample, round: Round)
}

table! {
    /// A test's history. Nothing in it is changed until the programme ends.
    test_event = "test_event", i64 {
        pub test: TestId,
        pub at: At,
        pub agent: Json<Agent>,
        pub step: Json<Step>,
        pub before: Option<Json<Call>>,
        pub after: Option<Json<Call>>,
        pub reason: Option<Sealed<Remark>>,
        pub run: Option<RunId>,
    }
}

table! {
    /// A layout that the lab has downloaded. It never changes.
    plate = "plate", PlateId {
        /// Unique among the plates that wait for results.
        pub number: i64,
        pub size: Json<Plate>,
        /// Each with the code of its test, or the name of its control.
        pub wells: Json<Vec<(Well, String)>>,
        pub made_at: At,
    }
}

table! {
    /// The results of one plate, as they were uploaded.
    run = "run", RunId {
        pub file_hash: String,
        /// A line for each of its files.
        pub file_name: Sealed<Remark>,
        pub assay: Json<AssaySetup>,
        pub uploaded_at: At,
        pub confirmed_at: Option<At>,
        pub controls_vouched: bool,
        /// Those that it names. They have been run, so until it is discarded no late tube joins one.
        pub tests: Json<Vec<TestId>>,
        /// If the lab has pointed at them.
        pub columns: Option<Json<ColumnChoice>>,
    }
    unique by_file_hash(hash: FileHash)
}

table! {
    /// One of a run's files as it was uploaded, sealed.
    run_file = "run_file", i64 {
        pub content: Vec<u8>,
        pub run: RunId,
        /// What the lab says that a file of one channel measures.
        pub target: Option<String>,
    }
}

table! {
    /// The columns that the lab has pointed at, for all exports with the same header.
    known_layout = "known_layout", i64 {
        pub signature: String,
        pub choice: Json<ColumnChoice>,
        /// By which the lab knows it again.
        pub headings: Sealed<Remark>,
    }
    unique by_signature(signature: Signature)
}
