//! What the user should know of a table that can be read.

use super::{Column, Row, Table, column::Fit};
use crate::{
    Note,
    text::{excerpt, fold, is_digits},
};

impl Table {
    /// What was assumed or skipped.
    pub fn notes(&self) -> Vec<Note> {
        let assumed = self.columns.iter().map(|bound| &bound.found);
        let assumed = assumed.filter(|found| matches!(found.fit, Fit::Fallback(_))).map(|found| {
            Note::ColumnAssumed { column: excerpt(&found.header), name: found.column.name.to_owned() }
        });
        self.notes.iter().cloned().chain(assumed).chain(self.doubt_ending()).collect()
    }

    /// A note if only the header makes `column` percentages, and they all look like fractions.
    pub(crate) fn doubt_percentages(&self, column: Column) -> Option<Note> {
        let header = &self.bound(column)?.found.header;
        let mut cells = self.rows().flatten().map(|row| row.cell(column)).peekable();
        (cells.peek().is_some() && cells.all(|cell| cell.is_doubtful_percentage()))
            .then(|| Note::SmallPercentages { column: excerpt(header) })
    }

    /// A note if `column` holds only 0 and 1, each followed by a comma and digits that are not read.
    pub(crate) fn doubt_decimals(&self, column: Column) -> Option<Note> {
        let found = &self.bound(column).filter(|_| self.sheet.separator == Some(b','))?.found;
        let next = found.position + 1;
        let is_split = |row: Row| {
            let cells = row.line.get(found.position).zip(row.line.get(next));
            cells
                .is_some_and(|(whole, decimals)| ["0", "1"].contains(&whole.text) && is_digits(decimals.text))
        };
        let mut rows = self.rows().flatten().peekable();
        (self.is_unread(next) && rows.peek().is_some() && rows.all(is_split))
            .then(|| Note::SplitDecimals { column: excerpt(&found.header) })
    }

    /// A note for each header that is not read, and should perhaps be. `is_like` gets it folded.
    pub(crate) fn unread_headers(&self, is_like: impl Fn(&str) -> bool) -> Vec<Note> {
        let headers = self.header_line().values();
        headers
            .filter(|header| self.is_unread(header.column) && is_like(&fold(header.text)))
            .map(|header| Note::ColumnIgnored { column: excerpt(header.text) })
            .collect()
    }

    /// A download that was cut off looks like a last row with cells left empty.
    fn doubt_ending(&self) -> Option<Note> {
        let row = self.rows().last()?.ok()?;
        let width = row.line.shape().filter(|shape| shape.open_ended)?.width;
        let ends_in_mark = row.line.get(width - 1).is_some_and(|last| last.text.ends_with(['.', ',']));
        let is_harmed = self.columns.iter().any(|bound| {
            let position = bound.found.position;
            position >= width || (position + 1 == width && bound.found.column.numeric && ends_in_mark)
        });
        is_harmed.then(|| Note::RowBreaksOff { row: row.number() })
    }

    pub(super) fn is_unread(&self, position: u32) -> bool {
        self.columns.iter().all(|bound| bound.found.position != position)
    }
}
