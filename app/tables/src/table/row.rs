//! One record of a table, once it is known to line up with the header.

use super::{Bound, Cell, Column, Table};
use crate::{
    Fault, Note, Problem, number,
    sheet::{Line, Value},
    text::{excerpt, is_digits},
};

#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    pub(super) table: &'a Table,
    pub(super) line: Line<'a>,
}

impl<'a> Row<'a> {
    pub(super) fn new(table: &'a Table, header: Line, line: Line<'a>) -> Result<Self, Fault> {
        let row = Self { table, line };
        let Some((shape, header_shape)) = line.shape().zip(header.shape()) else {
            return Ok(row);
        };
        if shape.unclosed_quote {
            return Err(Fault::in_row(row.number(), Problem::UnclosedQuote));
        }
        let beyond_header = line.values().find(|value| value.column >= header_shape.width);
        let spilled = || {
            row.spilled_decimals()
                .filter(|value| shape.width > header_shape.width || header.get(value.column).is_none())
        };
        match beyond_header.or_else(spilled) {
            Some(extra) => {
                Err(Fault::in_row(row.number(), Problem::ExtraCells { text: excerpt(extra.text) }))
            }
            None => Ok(row),
        }
    }

    /// As a spreadsheet shows it.
    pub fn number(&self) -> usize {
        self.line.number()
    }

    pub fn cell(&self, column: Column) -> Cell<'a> {
        self.cell_of(column, self.table.bound(column))
    }

    /// The cells of a repeatable column, from left to right.
    pub(crate) fn cells(&self, column: Column) -> impl Iterator<Item = Cell<'a>> {
        self.table.bounds(column).map(move |bound| self.cell_of(column, Some(bound)))
    }

    /// Each header that is not read, with this row's text under it.
    pub(crate) fn unread(&self) -> impl Iterator<Item = (Value<'a>, &'a str)> {
        let headers = self.table.header_line().values().filter(|header| self.table.is_unread(header.column));
        headers.map(|header| (header, self.line.get(header.column).map_or("", |value| value.text)))
    }

    pub(crate) fn has_figures(&self) -> bool {
        self.line.has_figures()
    }

    pub(crate) fn has_text_starting(&self, start: &str) -> bool {
        self.line.values().any(|value| value.text.starts_with(start))
    }

    pub(super) fn cell_of(&self, column: Column, bound: Option<&'a Bound>) -> Cell<'a> {
        let value = bound.and_then(|bound| self.line.get(bound.found.position));
        Cell { row: self.number(), column, bound, value, table_marks: self.table.marks }
    }

    /// Says that the row was left out.
    pub(crate) fn skipped(&self) -> Note {
        Note::RowSkipped { row: self.number(), text: excerpt(self.line.first().text) }
    }

    /// The number that an unquoted decimal comma may have pushed past the last numeric column.
    fn spilled_decimals(&self) -> Option<Value<'a>> {
        let numeric = self.table.columns.iter().filter(|bound| bound.found.column.numeric);
        let mut positions = numeric.map(|bound| bound.found.position);
        let spilled = self.line.get(positions.clone().max()? + 1)?;
        let has_digits = |position| {
            self.line.get(position).is_some_and(|value| is_digits(value.text.trim_end_matches('%')))
        };
        (self.table.sheet.separator == Some(b',')
            && number::parse(spilled.text).is_some()
            && positions.any(|position| has_digits(position) && has_digits(position + 1)))
        .then_some(spilled)
    }
}
