use protocol::{Assay, Call, WeekLimits};

use crate::audit::Agent;
use crate::db::{At, Json, On, Sealed};
use crate::lab::{Cqs, Rejection, Remark, Step};
use crate::schedule::{Drafted, Inputs, InvitationState};
use crate::{PersonId, PlanId, PoolId, RunId, SampleId};

table! {
    /// A draft, until it is published. A top-up is a plan `based_on` the one published before it.
    plan = "plan", PlanId {
        pub week: On,
        pub based_on: Option<PlanId>,
        pub limits: Json<WeekLimits>,
        pub seed: i64,
        pub solver_version: String,
        pub inputs: Sealed<Inputs>,
        pub drafted: Json<Drafted>,
        pub created_at: At,
        pub published_at: Option<At>,
    }
}

table! {
    /// A week whose automatic draft has been made.
    frozen_week = "frozen_week", String {}
}

table! {
    lab_day = "lab_day", i64 {
        pub date: On,
        /// Its share of the week's tests. Closing gives back what it does not use.
        pub tests: i64,
        pub pool_size: i64,
        pub reminded: bool,
        pub closed: bool,
    }
}

table! {
    invitation = "invitation", i64 {
        pub person: PersonId,
        pub date: On,
        /// Shared by those whom the plan put in one pool.
        pub planned_pool: i64,
        pub alone: bool,
        pub state: Json<InvitationState>,
    }
}

table! {
    sample = "sample", SampleId {
        pub person: PersonId,
        pub date: On,
        pub tube: String,
        pub taken_at: At,
        /// `None` for a walk-in.
        pub invitation: Option<i64>,
        /// It must have a test of its own.
        pub alone: bool,
        pub pool: Option<PoolId>,
        pub rejected: Option<Json<Rejection>>,
        pub destroyed: bool,
    }
}

table! {
    /// One test: of the samples that name it, or the retest of one sample of its `parent`.
    pool = "pool", PoolId {
        pub code: String,
        pub date: On,
        pub size: i64,
        pub parent: Option<PoolId>,
        pub retest_of: Option<SampleId>,
        pub cancelled: bool,
        /// It has been run, so its members are fixed.
        pub started: bool,
        /// A result that waits for release.
        pub entered: Option<Json<Call>>,
        pub entered_by: Option<Json<Agent>>,
        pub cqs: Json<Cqs>,
        /// The released result. It is `invalid` only if nobody needs a repeat.
        pub call: Option<Json<Call>>,
        pub repeats: i64,
        /// Rises with every change, so that a stale form overwrites nothing.
        pub version: i64,
    }
}

table! {
    pool_event = "pool_event", i64 {
        pub pool: PoolId,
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
    /// A positive test taken elsewhere.
    report = "report", i64 {
        pub person: PersonId,
        pub sampled_at: At,
        pub retracted: bool,
    }
}

table! {
    /// An uploaded results file.
    run = "run", RunId {
        pub file_hash: String,
        pub file_name: Sealed<Remark>,
        pub assay: Json<Assay>,
        pub uploaded_at: At,
        pub confirmed_at: Option<At>,
        pub controls_vouched: bool,
    }
}

table! {
    /// The run's file as it was uploaded, sealed.
    run_file = "run_file", RunId {
        pub content: Vec<u8>,
    }
}
