//! Changes which of a table's columns and rows are read.

use super::{
    Bound, Table,
    column::{Column, Fit, Lexicon},
    header::Match,
};

impl Table {
    /// Of columns that say the same in different ways, forgets those named less exactly.
    pub(crate) fn keep_best_named(&mut self, rivals: &[Column]) {
        let best = rivals.iter().filter_map(|&column| Some(self.bound(column)?.found.fit)).min();
        self.columns.retain(|bound| !rivals.contains(&bound.found.column) || Some(bound.found.fit) == best);
    }

    /// Of columns that belong together, forgets those under a loose name if any has a proper one.
    pub(crate) fn keep_named_or_assumed(&mut self, family: &[Column]) {
        let (assumed, named): (Vec<Column>, Vec<Column>) =
            family.iter().filter(|&&column| self.has(column)).partition(|&&column| self.is_assumed(column));
        if !named.is_empty() {
            assumed.into_iter().for_each(|column| self.forget(column));
        }
    }

    /// Whether `column` was found under a loose name.
    pub(crate) fn is_assumed(&self, column: Column) -> bool {
        self.bound(column).is_some_and(|bound| matches!(bound.found.fit, Fit::Fallback(_)))
    }

    pub(crate) fn forget(&mut self, column: Column) {
        self.columns.retain(|bound| bound.found.column != column);
    }

    /// Leaves out the first records, which are more rows of the header.
    pub(crate) fn skip_first(&mut self, count: usize) {
        let places: Vec<usize> = self.rows().take(count).flatten().map(|row| row.line.index).collect();
        self.skipped.extend(places);
        self.skipped.sort_unstable();
    }

    pub(crate) fn filled_cells(&self) -> usize {
        self.sheet.lines_from(self.header).take(self.height).map(|line| line.values().count()).sum()
    }

    /// The headers of a repeatable column, from left to right.
    pub(crate) fn headers_of(&self, column: Column) -> impl Iterator<Item = &str> {
        self.bounds(column).map(|bound| bound.found.header.as_str())
    }

    /// The same table, in which one of a repeatable column's places is also read as `other`.
    pub(crate) fn with_nth_as(&self, repeatable: Column, place: usize, other: Column) -> Self {
        let mut table = self.clone();
        if let Some(mut bound) = self.bounds(repeatable).nth(place).cloned() {
            bound.found.column = other;
            table.columns.insert(0, bound);
        }
        table
    }

    /// Reads `column` from under this header, if the table has it.
    pub(crate) fn also_read(&mut self, column: Column, header: &str) {
        let lexicon = Lexicon::of_names(&[header]);
        let value = self.header_line().values().find(|value| lexicon.look_up(value.text).is_some());
        let bound = value.map(|value| Bound::new(Match::new(column, Fit::Name, value)));
        self.columns.extend(bound);
    }

    pub(crate) fn has_header_among(&self, names: &[&str]) -> bool {
        let lexicon = Lexicon::of_names(names);
        self.header_line().values().any(|value| lexicon.look_up(value.text).is_some())
    }

    pub(super) fn bounds(&self, column: Column) -> impl Iterator<Item = &Bound> {
        self.columns.iter().filter(move |bound| bound.found.column.name == column.name)
    }
}
