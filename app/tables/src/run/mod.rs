//! The results of a run: an instrument's export, or a table that the lab typed.

mod columns;
mod cq;
mod cut_short;
mod layout;
mod readings;
mod results;
mod vocabulary;
mod wells;

use protocol::{Call, Reading};
use serde::{Deserialize, Serialize};

use self::columns::{CQ, DYE, OMIT, POOL, READING_COLUMNS, RESULT, SAMPLE, TARGET, TASK};
pub use self::layout::Layout;
use crate::{Faults, Note, Problem, Table};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RunFile {
    pub layout: Layout,
    pub content: RunContent,
    pub notes: Vec<Note>,
}

/// In the order of the file, and never empty.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum RunContent {
    Readings(Vec<Reading>),
    /// Each pool once, with the call that the lab made.
    Results(Vec<(String, Call)>),
}

/// Reads a run from a file in any supported format and layout, or gives all of its faults.
pub fn read_run(bytes: &[u8]) -> Result<RunFile, Faults> {
    let faults = match Table::find_section(bytes, READING_COLUMNS, &[&[CQ], &[SAMPLE], &[TARGET, DYE]]) {
        Ok(table) if columns::has_own_cq(&table) => return readings::read(&table),
        Ok(_) => return Err(Problem::NoCqColumn.into()),
        Err(faults) => faults,
    };
    if faults.faults.iter().any(|fault| fault.problem == Problem::EmptyFile) {
        return Err(Problem::NoResults.into());
    }
    if missing_columns(&faults).next().is_none() {
        return Err(faults);
    }
    // An instrument's own verdicts, as on genotypes, are not a lab's results.
    let of_instruments = [TARGET, DYE, TASK, OMIT];
    match Table::find(bytes, &[&[POOL, RESULT], &of_instruments[..]].concat(), &[&[POOL], &[RESULT]]) {
        Ok(table) if !of_instruments.iter().any(|&column| table.has(column)) => results::read(&table),
        Err(rivals) if missing_columns(&rivals).next().is_none() => Err(rivals),
        _ if missing_columns(&faults).any(|name| name == CQ.name) => Err(Problem::NoCqColumn.into()),
        _ => Err(faults),
    }
}

fn missing_columns(faults: &Faults) -> impl Iterator<Item = &String> {
    faults.faults.iter().flat_map(|fault| match &fault.problem {
        Problem::MissingColumn { names } => names.as_slice(),
        _ => &[],
    })
}
