use protocol::Settings;

use crate::MailId;
use crate::audit::{Agent, Event};
use crate::db::{At, Json};
use crate::mail::{MailState, Notice};

table! {
    /// The only row.
    programme = "programme", i64 {
        pub key_check: String,
        pub last_id: i64,
        pub settings: Json<Settings>,
    }
}

table! {
    /// A version of the consent form or of the survey.
    document = "document", i64 {
        pub kind: String,
        pub version: i64,
        pub source: String,
        pub created_at: At,
    }
}

table! {
    mail = "mail", MailId {
        /// A person or a member of staff, as the notice implies.
        pub recipient: i64,
        pub notice: Json<Notice>,
        pub urgent: bool,
        pub state: Json<MailState>,
        pub attempts: i64,
        /// The mail server's status code. Its words may quote the address, so they are not kept.
        pub reply_code: Option<i64>,
        pub queued_at: At,
        pub due_at: At,
    }
}

table! {
    audit = "audit", i64 {
        pub at: At,
        pub agent: Json<Agent>,
        pub event: Json<Event>,
        pub subject: Option<i64>,
    }
}
