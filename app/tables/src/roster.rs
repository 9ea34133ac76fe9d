//! The people to allocate tests to.

use serde::{Deserialize, Serialize};

use crate::{Faults, Note, Problem};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Roster {
    /// In the order of the file.
    pub people: Vec<RosterEntry>,
    pub notes: Vec<Note>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RosterEntry {
    pub id: String,
    pub utility: f64,
    pub p_healthy: f64,
}

pub fn read_roster(_bytes: &[u8]) -> Result<Roster, Faults> {
    Err(Problem::NotATable.into())
}
