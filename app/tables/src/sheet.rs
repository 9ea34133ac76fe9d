//! What every format is read into: the filled cells only, so that empty space costs nothing.

use std::ops::Range;

use crate::{
    Problem,
    limits::{MAX_CELLS, MAX_FILE_BYTES},
    text::trim,
};

/// A workbook can show one long string in many cells, so its text has a limit of its own.
const MAX_TEXT_BYTES: usize = 3 * MAX_FILE_BYTES;

/// What the file says that a cell is. In delimited text, everything is `Text`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Text,
    /// Its text has a decimal point and no grouping.
    Number,
    /// A number shown as a percentage. Its text is the fraction.
    Percentage,
    /// A number shown with a % sign that does not scale it. Its text is the percentage.
    Signed,
    Date,
    Error,
    /// A formula whose value the workbook does not hold.
    Uncalculated,
}

/// A filled cell.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Value<'a> {
    pub column: u32,
    pub kind: Kind,
    pub text: &'a str,
}

/// What a file may still add, over all of its sheets.
pub(crate) struct Budget {
    cells: usize,
    text_bytes: usize,
}

impl Budget {
    pub fn new() -> Self {
        Self { cells: MAX_CELLS, text_bytes: MAX_TEXT_BYTES }
    }

    pub fn spend(&mut self, cells: usize, bytes_each: usize) -> Result<(), Problem> {
        let bytes = cells.saturating_mul(bytes_each);
        self.cells = self.cells.checked_sub(cells).ok_or(Problem::TooManyCells)?;
        self.text_bytes = self.text_bytes.checked_sub(bytes).ok_or(Problem::TooManyCells)?;
        Ok(())
    }
}

#[derive(Debug)]
struct Stored {
    row: u32,
    column: u32,
    kind: Kind,
    text: Range<u32>,
}

/// How a row of delimited text was written.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Shape {
    /// The number of fields, empty ones included.
    pub width: u32,
    pub unclosed_quote: bool,
    /// The file ends in this row, with no line break.
    pub open_ended: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Sheet {
    pub name: String,
    pub hidden: bool,
    /// `None` in a workbook.
    pub separator: Option<u8>,
    /// One for each filled row of delimited text.
    pub shapes: Vec<Shape>,
    cells: Vec<Stored>,
    text: String,
}

impl Sheet {
    pub fn named(name: &str, hidden: bool) -> Self {
        Self { name: name.to_owned(), hidden, ..Self::default() }
    }

    pub fn delimited(separator: u8) -> Self {
        Self { separator: Some(separator), ..Self::default() }
    }

    /// Stores a cell unless it is blank, and says whether it did. Rows and columns count from 0.
    pub fn put(
        &mut self,
        (row, column): (u32, u32),
        kind: Kind,
        text: &str,
        budget: &mut Budget,
    ) -> Result<bool, Problem> {
        let text = trim(text);
        if !text.is_empty() {
            budget.spend(1, text.len())?;
            self.put_block(row..row.saturating_add(1), column..column.saturating_add(1), kind, text);
        }
        Ok(!text.is_empty())
    }

    /// Fills a rectangle that the budget has paid for, which keeps the offsets within `u32`.
    pub fn put_block(&mut self, rows: Range<u32>, columns: Range<u32>, kind: Kind, text: &str) {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        let end = self.text.len() as u32;
        for row in rows {
            let stored = |column| Stored { row, column, kind, text: start..end };
            self.cells.extend(columns.clone().map(stored));
        }
    }

    /// Workbooks may list their cells in any order.
    pub fn sorted(mut self) -> Self {
        self.cells.sort_unstable_by_key(|cell| (cell.row, cell.column));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// The filled rows, from the top.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let rows = self.cells.chunk_by(|a, b| a.row == b.row);
        rows.enumerate().map(|(index, cells)| Line { sheet: self, index, cells })
    }
}

/// A row with at least one filled cell.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line<'a> {
    sheet: &'a Sheet,
    /// Its place among the filled rows.
    pub index: usize,
    cells: &'a [Stored],
}

impl<'a> Line<'a> {
    /// As a spreadsheet shows it.
    pub fn number(self) -> usize {
        self.cells[0].row as usize + 1
    }

    pub fn shape(self) -> Option<Shape> {
        self.sheet.shapes.get(self.index).copied()
    }

    pub fn first(self) -> Value<'a> {
        self.value(&self.cells[0])
    }

    pub fn values(self) -> impl Iterator<Item = Value<'a>> {
        self.cells.iter().map(move |cell| self.value(cell))
    }

    pub fn get(self, column: u32) -> Option<Value<'a>> {
        let index = self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        Some(self.value(&self.cells[index]))
    }

    fn value(self, cell: &Stored) -> Value<'a> {
        let text = &self.sheet.text[cell.text.start as usize..cell.text.end as usize];
        Value { column: cell.column, kind: cell.kind, text }
    }
}
