//! Reads and writes tables as people save them: bytes in, bytes out.
//!
//! `format` turns a file into sheets of filled cells, [`Table`] finds the declared columns in
//! them, and each import, such as [`read_roster`], gives the cells their meaning.

mod answers;
mod budget;
mod choice;
mod chooser;
mod email;
mod faults;
mod format;
mod guard;
mod limits;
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
mod week_roster;
mod writer;

pub use answers::{AnswerColumns, AnswerSheet, Asked, Given, read_answers, read_answers_as};
pub use choice::{ChosenColumn, ColumnChoice, HeaderRow, Heading};
pub use chooser::{ChoosableField, Chooser, Import, Picks, column_chooser};
pub use email::clean_email;
pub use faults::{Fault, Faults};
pub use format::read_text;
pub use limits::*;
pub use note::Note;
pub use people::{People, PersonRow, read_people, read_people_as};
pub use placeholder::{is_missing_value, is_placeholder_id};
pub use pool_list::{ListedPool, PoolList, read_pool_list};
pub use problem::Problem;
pub use roster::{Roster, RosterEntry, read_roster};
pub use run::{Layout, RunContent, RunFile, UNNAMED_TARGET, join_runs, read_run, read_run_as};
pub use setup::{SetupFault, SetupFile, SetupFormat};
pub use table::{Cell, Column, NamedRow, NamedTable, Row, Table};
pub use text::{fold, name_words, tidy};
pub use transfers::{Volume, VolumeOutOfRange, write_transfers};
pub use week_roster::{TokenDay, WeekRoster, read_roster_as, read_week_roster, read_week_roster_as};
pub use writer::{CsvWriter, Field};
