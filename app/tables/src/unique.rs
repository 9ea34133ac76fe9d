//! Finds values that a column holds twice.

use std::collections::{BTreeMap, btree_map::Entry};

use crate::{Cell, Fault, Problem};

/// The values seen so far, each with its first row.
#[derive(Default)]
pub(crate) struct Unique(BTreeMap<String, usize>);

impl Unique {
    /// Gives back `value`, which was read from `cell`, unless an earlier row had it.
    pub fn admit(&mut self, cell: &Cell, value: String) -> Result<String, Fault> {
        match self.0.entry(value.clone()) {
            Entry::Vacant(entry) => {
                entry.insert(cell.row());
                Ok(value)
            }
            Entry::Occupied(first) => {
                Err(cell.fault(Problem::Repeated { text: cell.excerpt(), first_row: *first.get() }))
            }
        }
    }

    pub fn text(&mut self, cell: &Cell) -> Result<String, Fault> {
        self.admit(cell, cell.text()?)
    }
}
