//! Tells a person's institutional id from a program's own numbering, and from what is left of one.

use super::columns::INSTITUTIONAL_ID;
use crate::{
    Cell, ChosenColumn, Fault, HeaderRow, Heading, Note, Problem, Table, is_placeholder_id,
    table::{Fit, Lexicon, Unique},
    text::{excerpt, is_digits, is_guid},
};

/// Beside these headers, a bare `ID` is the key of Microsoft Forms, Canvas, Moodle or Entra.
#[rustfmt::skip]
const OF_PROGRAMS: &[&str] = &[
    "completion time", "hora de finalización", "sis login id", "sis user id", "idnumber", "user principal name",
];

/// A spreadsheet keeps this many digits of a number.
const KEPT_DIGITS: usize = 15;

/// Forgets a loosely named id column that a program filled for itself. In the next file, the same
/// number would be someone else.
pub(super) fn drop_if_foreign(table: &mut Table) -> Option<Note> {
    let header = table.header_of(INSTITUTIONAL_ID).filter(|_| table.is_assumed(INSTITUTIONAL_ID))?;
    let note = Note::NotAnId { column: excerpt(header) };
    let ids = || table.rows().flatten().map(|row| row.cell(INSTITUTIONAL_ID).excerpt());
    let counts_from = |first: usize| ids().zip(first..).all(|(id, count)| id == count.to_string());
    let counts_rows = ids().nth(1).is_some() && (counts_from(0) || counts_from(1));
    let is_foreign = table.has_header_among(OF_PROGRAMS)
        || counts_rows
        || (ids().next().is_some() && ids().all(|id| is_guid(&id)));
    is_foreign.then(|| {
        table.forget(INSTITUTIONAL_ID);
        note
    })
}

/// Without a table there are no values to judge a loosely named column by, so it is left to be chosen.
pub(crate) fn drop_unjudged_id(header: &mut HeaderRow) {
    let lexicon = Lexicon::new(&[INSTITUTIONAL_ID]);
    let is_loose = |heading: &Heading| {
        lexicon.look_up(&heading.text).is_some_and(|(_, fit)| matches!(fit, Fit::Fallback(_)))
    };
    let is_loose_id = |chosen: &ChosenColumn| {
        chosen.field == INSTITUTIONAL_ID.name && header.headings.get(chosen.place).is_some_and(is_loose)
    };
    header.choice.columns.retain(|chosen| !is_loose_id(chosen));
}

pub(super) fn read(cell: Cell, seen: &mut Unique) -> Result<Option<String>, Fault> {
    cell.unless(is_placeholder_id).optional(|cell| {
        let text = cell.text()?;
        let lost_last_digits = cell.is_stored_as_number() && text.trim_start_matches('0').len() > KEPT_DIGITS;
        if is_scientific(&text) || lost_last_digits {
            return Err(cell.fault(Problem::RoundedId { text: cell.excerpt() }));
        }
        seen.admit(cell, text)
    })
}

/// As in `2.02E+12` and `2E+12`. `12E345` can be a real id.
fn is_scientific(text: &str) -> bool {
    let Some((mantissa, exponent)) = text.split_once(['E', 'e']) else { return false };
    let digits = exponent.strip_prefix('+');
    match mantissa.split_once(['.', ',']) {
        Some((whole, decimals)) => {
            is_digits(whole) && is_digits(decimals) && is_digits(digits.unwrap_or(exponent))
        }
        None => is_digits(mantissa) && digits.is_some_and(is_digits),
    }
}
