//! The memory that reading one file may take.

use std::borrow::Cow;

use crate::{
    Problem,
    limits::{MAX_CELL_BYTES, MAX_CELLS, MAX_HELD_BYTES, MAX_TEXT_BYTES},
    text::trim,
};

/// What a sheet keeps of a cell, besides its text.
pub(crate) const BYTES_PER_CELL: usize = 12;

/// What a file may still add, over all of its sheets.
pub(crate) struct Budget {
    cells: usize,
    text_bytes: usize,
    held_bytes: usize,
}

impl Budget {
    pub fn new() -> Self {
        Self { cells: MAX_CELLS, text_bytes: MAX_TEXT_BYTES, held_bytes: MAX_HELD_BYTES }
    }

    /// Pays for cells. A repeated text counts each time, since an import copies it each time.
    pub fn spend(&mut self, cells: usize, bytes_each: usize) -> Result<(), Problem> {
        let bytes = cells.saturating_mul(bytes_each);
        self.cells = self.cells.checked_sub(cells).ok_or(Problem::TooManyCells)?;
        self.text_bytes = self.text_bytes.checked_sub(bytes).ok_or(Problem::TooManyCells)?;
        self.hold(bytes + cells * BYTES_PER_CELL)
    }

    pub fn hold(&mut self, bytes: usize) -> Result<(), Problem> {
        self.held_bytes = self.held_bytes.checked_sub(bytes).ok_or(Problem::TooManyCells)?;
        Ok(())
    }
}

/// A cell's text as it is kept: trimmed and, if it is far too long for any use, cut. The mark at the
/// cut keeps the rest from reading as a number.
pub(crate) fn clip(text: &str) -> Cow<'_, str> {
    match trim(text) {
        text if text.len() <= MAX_CELL_BYTES => text.into(),
        text => format!("{}…", &text[..text.floor_char_boundary(MAX_CELL_BYTES - '…'.len_utf8())]).into(),
    }
}

/// Adds a piece to a cell's text, unless `clip` would cut it off anyway.
pub(crate) fn append(text: &mut String, piece: &str) {
    if text.len() <= 2 * MAX_CELL_BYTES {
        text.push_str(if text.is_empty() { piece.trim_start() } else { piece });
    }
}

/// How much more to reserve for `more` items: an eighth, as doubling would waste up to half of the budget.
pub(crate) fn growth(length: usize, capacity: usize, more: usize) -> usize {
    if capacity - length >= more { 0 } else { more.max(length / 8).max(256) }
}

pub(crate) fn make_room<T>(items: &mut Vec<T>, more: usize) {
    items.reserve_exact(growth(items.len(), items.capacity(), more));
}
