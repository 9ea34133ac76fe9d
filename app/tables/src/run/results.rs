//! A table with the lab's own call for each pool.

use protocol::{Call, name_key};

use super::{
    columns::{POOL, RESULT},
    file::{RunContent, RunFile},
    instruments::Layout,
    vocabulary,
};
use crate::{Cell, Fault, Faults, Problem, Row, Table, table::Unique};

pub(super) fn read(table: &Table) -> Result<RunFile, Faults> {
    let mut faults = Faults::default();
    let mut pools = Unique::default();
    let mut results = Vec::new();
    for row in table.rows() {
        let Some(row) = faults.keep(row.and_then(whole)) else {
            continue;
        };
        let pool = faults.keep(pool(&row.cell(POOL), &mut pools));
        results.extend(pool.zip(faults.keep(call(&row.cell(RESULT)))));
    }
    if !faults.is_empty() {
        Err(faults)
    } else if results.is_empty() {
        Err(Problem::NoResults.into())
    } else {
        Ok(RunFile {
            layout: Layout::PlainResults,
            content: RunContent::Results(results),
            notes: table.notes(),
        })
    }
}

/// A name that the file ends in may have lost its end, and be another pool's.
fn whole(row: Row) -> Result<Row, Fault> {
    if row.open_column() == Some(POOL) {
        Err(Fault::in_row(row.number(), Problem::CutShort))
    } else {
        Ok(row)
    }
}

fn pool(cell: &Cell, pools: &mut Unique) -> Result<String, Fault> {
    let name = cell.text()?;
    pools.admit(cell, name_key(&name))?;
    Ok(name)
}

fn call(cell: &Cell) -> Result<Call, Fault> {
    // Keywords have no punctuation, but `negative?` is not a negative.
    let is_doubted = cell.text()?.contains('?');
    let call = vocabulary::call(&cell.keyword()?).filter(|_| !is_doubted);
    call.ok_or_else(|| cell.fault(Problem::UnknownResult { text: cell.excerpt() }))
}
