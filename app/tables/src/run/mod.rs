//! The results of a run: an instrument's export, or a table that the lab typed.

mod columns;
mod cq;
mod cut_short;
mod file;
mod instruments;
mod layout;
mod readings;
mod records;
mod results;
mod sections;
mod unread;
mod vocabulary;
mod wells;

use self::columns::{CQ, DYE, OWN_OMIT, OWN_TASK, POOL, RESULT, TARGET};
pub(crate) use self::{columns::FIELDS, sections::lexicon};
pub use self::{
    file::{RunContent, RunFile, UNNAMED_TARGET, join_runs},
    instruments::Layout,
};
use crate::{
    ColumnChoice, Faults, Problem, Table,
    table::{Extent, Search, Source},
};

/// Reads a run from a file in any supported format and layout, or gives all of its faults.
pub fn read_run(bytes: &[u8]) -> Result<RunFile, Faults> {
    let source = open(bytes)?;
    let faults = match sections::with_row_per_target(&source) {
        Ok(export) => return readings::read(&export),
        Err(faults) if lacks_columns(&faults) => faults,
        Err(faults) => return Err(faults),
    };
    let results = match read_results(&source) {
        Some(Ok(run)) => return Ok(run),
        other => other,
    };
    match (sections::with_column_per_target(&source), results) {
        (Some(export), _) => readings::read(&export?),
        (None, Some(refusal)) => refusal,
        (None, None) if missing_columns(&faults).any(|name| name == CQ.name) => {
            Err(Problem::NoCqColumn.into())
        }
        (None, None) => Err(faults),
    }
}

/// As [`read_run`], from the columns that the lab chose.
pub fn read_run_as(bytes: &[u8], choice: &ColumnChoice) -> Result<RunFile, Faults> {
    readings::read(&sections::as_chosen(&open(bytes)?, choice)?)
}

fn open(bytes: &[u8]) -> Result<Source, Problem> {
    let lexicon = lexicon().with_aliases(RESULT, &["result", "resultado", "call", "outcome"]);
    let source = Search { lexicon, required: &[], extent: Extent::Section }.open(bytes);
    source.map_err(|problem| if problem == Problem::EmptyFile { Problem::NoResults } else { problem })
}

/// `None` if the file has no table of pool and result.
fn read_results(source: &Source) -> Option<Result<RunFile, Faults>> {
    // An instrument's own verdicts, as on genotypes, are not a lab's results.
    let of_instruments = [TARGET, DYE, OWN_TASK, OWN_OMIT];
    let columns = [&[POOL, RESULT], &of_instruments[..]].concat();
    match Table::locate(source, &Search::new(&columns, &[&[POOL], &[RESULT]], Extent::Sheet)) {
        Ok(table) if of_instruments.iter().any(|&column| table.has(column)) => None,
        Ok(table) => Some(results::read(&table)),
        Err(faults) => (!lacks_columns(&faults)).then_some(Err(faults)),
    }
}

fn lacks_columns(faults: &Faults) -> bool {
    faults
        .faults
        .iter()
        .any(|fault| matches!(fault.problem, Problem::MissingColumn { .. } | Problem::NoCqColumn))
}

fn missing_columns(faults: &Faults) -> impl Iterator<Item = &String> {
    faults.faults.iter().flat_map(|fault| match &fault.problem {
        Problem::MissingColumn { names } => names.as_slice(),
        _ => &[],
    })
}
