//! The tables of enrolment.

use jiff::Timestamp;
use protocol::{Answers, Language, Tokens};
use serde::{Deserialize, Serialize};

use crate::PersonId;
use crate::db::{At, Json, On, Sealable, Sealed, table};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConsentRecord {
    pub version: i64,
    pub language: Language,
    pub agreed: bool,
    pub at: Timestamp,
}

impl Sealable for ConsentRecord {
    const LABEL: &'static str = "consent";
}

impl Sealable for Answers {
    const LABEL: &'static str = "answers";
}

table! {
    consent = "consent", i64 {
        pub person: PersonId,
        pub record: Sealed<ConsentRecord>,
    }
}

table! {
    response = "response", i64 {
        pub person: PersonId,
        /// `baseline` or `endline`
        pub wave: String,
        pub survey_version: i64,
        pub answers: Sealed<Answers>,
        /// The page, from 0, at which its owner goes on.
        pub next_page: i64,
        pub submitted_at: Option<At>,
    }
    unique by_person(person: Person, wave: Wave)
}

table! {
    /// Tokens hold from their week until a later placing takes over.
    placing = "placing", i64 {
        pub person: PersonId,
        pub from_week: On,
        pub tokens: Json<Tokens>,
    }
}

table! {
    /// Seven days away.
    absence = "absence", i64 {
        pub person: PersonId,
        pub first_day: On,
    }
}
