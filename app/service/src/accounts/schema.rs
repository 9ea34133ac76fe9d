//! The tables of accounts.

use protocol::Language;
use serde::{Deserialize, Serialize};

use crate::db::{At, Json, Sealable, Sealed, table};
use crate::people::schema::Identity;
use crate::{ApiTokenId, PersonId, Roles, StaffId};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LinkPurpose {
    SignIn,
    SetPassword,
    FirstAdmin,
    ConfirmAddress,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Secret(pub [u8; 20]);

impl Sealable for Secret {
    const LABEL: &'static str = "second factor";
}

table! {
    /// A removed member keeps their row, without roles, so that the audit log can name them.
    staff = "staff", StaffId {
        pub email_hash: String,
        pub identity: Sealed<Identity>,
        pub language: Json<Language>,
        pub roles: Json<Roles>,
        pub password_hash: Option<String>,
    }
    unique by_email_hash(hash: EmailHash)
}

table! {
    /// The id is the keyed hash of the cookie.
    session = "session", String {
        pub staff: Option<StaffId>,
        pub person: Option<PersonId>,
        pub expires_at: At,
    }
}

table! {
    /// The id is the keyed hash of the link's token.
    link = "link", String {
        pub purpose: Json<LinkPurpose>,
        pub owner: Option<i64>,
        pub code_hash: Option<String>,
        pub tries: i64,
        pub expires_at: At,
    }
}

table! {
    api_token = "api_token", ApiTokenId {
        pub name: String,
        pub token_hash: String,
        pub roles: Json<Roles>,
        pub created_at: At,
        pub revoked: bool,
    }
    unique by_token_hash(hash: TokenHash)
}

table! {
    /// The id is the keyed hash of what is being tried, and for which address.
    throttle = "throttle", String {
        pub tries: i64,
        pub expires_at: At,
    }
}

table! {
    second_factor = "second_factor", StaffId {
        pub secret: Sealed<Secret>,
        pub confirmed: bool,
        /// The 30 seconds whose code was last used, so that none works twice.
        pub last_step: i64,
    }
}
