//! What the reader of a file of data tells its user.

use std::fmt;

use tables::Note;

/// What was assumed or skipped in a file that was accepted.
#[derive(Clone, Debug, PartialEq)]
pub enum DataNote {
    File(Note),
    Respelt { column: String, from: String, to: String },
}

impl fmt::Display for DataNote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(note) => note.fmt(f),
            Self::Respelt { column, from, to } => {
                write!(f, "Under \"{column}\", \"{from}\" was read as \"{to}\".")
            }
        }
    }
}
