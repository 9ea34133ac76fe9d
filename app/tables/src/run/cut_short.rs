//! Notices a table of readings that ends in the middle of a row.
//!
//! An empty Cq means that nothing amplified, so a row that lost its Cq would read as a clean one.

use super::{
    columns::{CQ, INCLUDE, OMIT, TARGET_CQ, TASK},
    vocabulary,
};
use crate::{Fault, Note, Problem, Row};

/// Gives a note if the last row is whole as far as can be told, but its Cq may have lost decimals.
pub(super) fn check(rows: &[Row], may_be_padded: bool) -> Result<Option<Note>, Fault> {
    let Some((last, others)) = rows.split_last() else {
        return Ok(None);
    };
    // A spreadsheet that saves such a file again fills the row up with empty cells.
    let was_padded = may_be_padded
        && last.is_empty_from(CQ)
        && others.iter().any(|row| row.goes_on_after(CQ))
        && !others.iter().any(|row| row.is_empty_from(CQ));
    let ends_in_cq = last.open_column() == Some(CQ);
    let cq = last.cell(CQ);
    let lost_characters = match last.open_column() {
        None => false,
        Some(_) if ends_in_cq => cq.excerpt().len() < 2 || cq.excerpt().ends_with(['.', ',']),
        // That column's own section checks it.
        Some(column) if column == TARGET_CQ => false,
        Some(column) if column == OMIT || column == INCLUDE => {
            last.cells(column).last().is_some_and(|cell| cell.is_empty())
        }
        Some(column) if column == TASK => {
            last.cells(TASK).last().and_then(|cell| vocabulary::role(&cell.keyword().ok()?)).is_none()
        }
        // `pool-1` may be what is left of `pool-12`.
        Some(_) => true,
    };
    if last.breaks_off() || last.stops_before(CQ) || was_padded || lost_characters {
        return Err(Fault::in_row(last.number(), Problem::CutShort));
    }
    Ok((ends_in_cq && cq.small_number().is_ok()).then(|| Note::OpenEnded { row: last.number() }))
}
