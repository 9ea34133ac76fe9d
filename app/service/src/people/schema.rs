//! The tables of the roster.

use protocol::Language;
use serde::{Deserialize, Serialize};

use crate::db::{At, Json, Sealable, Sealed, table};
use crate::{Agent, PersonId, StaffId};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub email: String,
    pub institutional_id: Option<String>,
    /// The last confirmed address before this one.
    pub previous_email: Option<String>,
}

impl Sealable for Identity {
    const LABEL: &'static str = "identity";
}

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
        /// Set until the old address, or another member of staff, has confirmed the new one.
        pub address_changed_by: Option<Json<Agent>>,
        /// The member of staff who has shown that they are this person.
        pub staff: Option<StaffId>,
    }
    unique by_code(code: Code), by_email_hash(hash: EmailHash)
}

table! {
    /// The keyed hash of an address whose owner withdrew.
    suppressed = "suppressed", String {}
}

table! {
    /// Tells those who withdrew from those whose identity the closing erased.
    withdrawn = "withdrawn", PersonId {}
}
