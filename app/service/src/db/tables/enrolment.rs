use protocol::{Answers, Language, Tokens};

use crate::PersonId;
use crate::db::{At, Json, On, Sealed};
use crate::enrolment::ConsentRecord;
use crate::people::Identity;

table! {
    /// Withdrawal takes away the identity and both hashes.
    person = "person", PersonId {
        /// A random pseudonym, for the check-in code and the pass.
        pub code: String,
        pub identity: Option<Sealed<Identity>>,
        pub email_hash: Option<String>,
        pub institutional_id_hash: Option<String>,
        pub group_name: Option<String>,
        pub language: Json<Language>,
        pub active: bool,
        /// Rises when staff-visible details change.
        pub revision: i64,
        /// The version of the form last agreed to.
        pub consented_to: Option<i64>,
        /// The latest answer to the form was no.
        pub declined: bool,
        pub survey_done: bool,
        pub tokens_placed: bool,
        pub created_at: At,
        pub reminded_at: At,
        pub address_changed_at: Option<At>,
    }
}

table! {
    /// The keyed hash of an address whose owner withdrew.
    suppressed = "suppressed", String {}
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
