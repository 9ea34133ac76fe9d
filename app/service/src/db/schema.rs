//! The one table that belongs to no subject.

use protocol::Settings;

use super::columns::Json;
use super::table::table;

pub const THE_PROGRAMME: i64 = 1;

table! {
    /// It has one row.
    programme = "programme", i64 {
        pub key_check: String,
        pub last_id: i64,
        pub settings: Json<Settings>,
    }
}
