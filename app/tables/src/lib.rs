//! Reads and writes tables as people save them: bytes in, bytes out.

mod faults;
mod limits;
mod note;
mod problem;
mod roster;
mod writer;

pub use faults::{Fault, Faults};
pub use limits::*;
pub use note::Note;
pub use problem::Problem;
pub use roster::{Roster, RosterEntry, read_roster};
pub use writer::{CsvWriter, Field};
