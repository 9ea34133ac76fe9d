//! What every format is read into: the filled cells only, so that empty space costs nothing.

use std::ops::Range;

use crate::{
    Problem,
    budget::{BYTES_PER_CELL, Budget, clip, growth, make_room},
    limits::MAX_COLUMNS,
};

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

impl Kind {
    /// In the order of their declaration.
    const ALL: [Self; 7] = [
        Self::Text,
        Self::Number,
        Self::Percentage,
        Self::Signed,
        Self::Date,
        Self::Error,
        Self::Uncalculated,
    ];
}

/// A filled cell.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Value<'a> {
    pub column: u32,
    pub kind: Kind,
    pub text: &'a str,
}

#[derive(Debug)]
struct Stored {
    row: u32,
    /// Of its text in the sheet's.
    start: u32,
    column: u16,
    /// The length of its text, and in the lowest bits its kind.
    length_and_kind: u16,
}

const KIND_BITS: u16 = 3;
const _: () = assert!(size_of::<Stored>() == BYTES_PER_CELL);

/// How a row of delimited text was written.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Shape {
    /// The number of fields, empty ones included.
    pub width: u32,
    pub starts_quoted: bool,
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
        Self { name: clip(name).into_owned(), hidden, ..Self::default() }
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
        self.put_block(row..row.saturating_add(1), column..column.saturating_add(1), kind, text, budget)
    }

    /// As `put`, for a rectangle of equal cells.
    pub fn put_block(
        &mut self,
        rows: Range<u32>,
        columns: Range<u32>,
        kind: Kind,
        text: &str,
        budget: &mut Budget,
    ) -> Result<bool, Problem> {
        let text = clip(text);
        if text.is_empty() {
            return Ok(false);
        }
        let count = rows.len().saturating_mul(columns.len());
        // The budget and `clip` keep the start and the length within their types.
        budget.spend(count, text.len())?;
        if count == 0 {
            return Err(Problem::DamagedWorkbook);
        } else if columns.end as usize > MAX_COLUMNS {
            return Err(Problem::TooManyCells);
        }
        let (start, length_and_kind) =
            (self.text.len() as u32, (text.len() as u16) << KIND_BITS | kind as u16);
        self.text.reserve_exact(growth(self.text.len(), self.text.capacity(), text.len()));
        self.text.push_str(&text);
        make_room(&mut self.cells, count);
        for row in rows {
            let stored = |column| Stored { row, start, column: column as u16, length_and_kind };
            self.cells.extend(columns.clone().map(stored));
        }
        Ok(true)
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
        self.lines_from(Place::default())
    }

    pub fn lines_from(&self, Place { index, mut offset }: Place) -> impl Iterator<Item = Line<'_>> {
        let rows = self.cells[offset..].chunk_by(|a, b| a.row == b.row);
        (index..).zip(rows).map(move |(index, cells)| {
            offset += cells.len();
            Line { sheet: self, index, offset: offset - cells.len(), cells }
        })
    }

    /// Moves the cells of a row of delimited text one column to the right.
    pub fn indent(&mut self, place: Place) {
        let count = self.lines_from(place).next().map_or(0, |line| line.cells.len());
        self.cells[place.offset..][..count].iter_mut().for_each(|cell| cell.column += 1);
        self.shapes.get_mut(place.index).into_iter().for_each(|shape| shape.width += 1);
    }
}

/// Where a filled row is in its sheet.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Place {
    /// Among the filled rows.
    pub index: usize,
    /// Of its first cell, among the cells.
    offset: usize,
}

/// A row with at least one filled cell.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Line<'a> {
    sheet: &'a Sheet,
    /// Its place among the filled rows.
    pub index: usize,
    offset: usize,
    cells: &'a [Stored],
}

impl<'a> Line<'a> {
    /// As a spreadsheet shows it.
    pub fn number(self) -> usize {
        self.cells[0].row as usize + 1
    }

    pub fn place(self) -> Place {
        Place { index: self.index, offset: self.offset }
    }

    /// An instrument's rows of data do, and its headers do not. It is far quicker than matching names.
    pub fn has_figures(self) -> bool {
        self.values().any(|value| value.text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',')))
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
        let index = self.cells.binary_search_by_key(&column, |cell| cell.column.into()).ok()?;
        Some(self.value(&self.cells[index]))
    }

    fn value(self, cell: &Stored) -> Value<'a> {
        let text = &self.sheet.text[cell.start as usize..][..usize::from(cell.length_and_kind >> KIND_BITS)];
        let kind = Kind::ALL[usize::from(cell.length_and_kind % (1 << KIND_BITS))];
        Value { column: cell.column.into(), kind, text }
    }
}
