//! How a row ends, for imports that must notice a file that was cut short.

use super::{Column, Row};

impl Row<'_> {
    /// Whether the text of the row stops before it reaches `column`.
    pub(crate) fn stops_before(&self, column: Column) -> bool {
        self.line.shape().zip(self.position(column)).is_some_and(|(shape, position)| shape.width <= position)
    }

    /// Whether the cells from `column` on are all empty.
    pub(crate) fn is_empty_from(&self, column: Column) -> bool {
        self.position(column).is_some_and(|position| self.line.values().all(|value| value.column < position))
    }

    pub(crate) fn goes_on_after(&self, column: Column) -> bool {
        self.position(column).is_some_and(|position| self.line.values().any(|value| value.column > position))
    }

    /// Whether the file ends in this row, before it has as many cells as the header.
    pub(crate) fn breaks_off(&self) -> bool {
        let header = || self.table.sheet.shapes.get(self.table.header.index);
        self.line
            .shape()
            .is_some_and(|row| row.open_ended && header().is_some_and(|header| row.width < header.width))
    }

    /// The column whose cell the file ends in, if it is one that is read.
    pub(crate) fn open_column(&self) -> Option<Column> {
        let shape = self.line.shape().filter(|shape| shape.open_ended)?;
        let bound = self.table.columns.iter().find(|bound| bound.found.position + 1 == shape.width)?;
        Some(bound.found.column)
    }

    fn position(&self, column: Column) -> Option<u32> {
        self.table.bound(column).map(|bound| bound.found.position)
    }
}
