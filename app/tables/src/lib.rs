//! Reads and writes tables as people save them: bytes in, bytes out.
//!
//! `format` turns a file into sheets of filled cells, [`Table`] finds the declared columns in
//! them, and each import, such as [`read_roster`], gives the cells their meaning.

mod answers;
mod budget;
mod email;
mod faults;
mod format;
mod guard;
mod limits;
mod mapping;
mod note;
mod number;
mod people;
mod placeholder;
mod pool_list;
mod problem;
mod roster;
mod run;
mod setup;
mod sheet;
mod table;
mod text;
mod transfers;
mod unique;
mod week_roster;
mod writer;

pub use answers::{AnswerSheet, Asked, Given, read_answers};
pub use email::clean_email;
pub use faults::{Fault, Faults};
pub use format::read_text;
pub use limits::*;
pub use mapping::{Mapping, read_headers, read_mapped_roster, read_mapped_week_roster};
pub use note::Note;
pub use people::{People, PersonRow, read_people};
pub use placeholder::is_placeholder_id;
pub use pool_list::{ListedPool, PoolList, read_pool_list};
pub use problem::Problem;
pub use roster::{Roster, RosterEntry, read_roster};
pub use run::{Layout, RunContent, RunFile, read_run};
pub use setup::{SetupFault, SetupFile, SetupFormat};
pub use table::{Cell, Column, NamedRow, NamedTable, Row, Table};
pub use text::{fold, name_words, tidy};
pub use transfers::{Volume, VolumeOutOfRange, write_transfers};
pub use week_roster::{TokenDay, WeekRoster, read_week_roster};
pub use writer::{CsvWriter, Field};
