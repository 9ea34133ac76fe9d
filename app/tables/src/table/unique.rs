//! Finds values that a column holds twice.

use std::collections::{BTreeMap, btree_map::Entry};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::Cell;
use crate::{Fault, Problem};

/// The values seen so far, each with its first row. They are kept as 128-bit hashes, which are far smaller.
#[derive(Default)]
pub(crate) struct Unique(BTreeMap<[u64; 2], usize>);

impl Unique {
    /// Gives back `value`, which was read from `cell`, unless an earlier row had it.
    pub fn admit(&mut self, cell: &Cell, value: String) -> Result<String, Fault> {
        let hash = |half: u8| BuildHasherDefault::<DefaultHasher>::new().hash_one((half, &value));
        match self.0.entry([0, 1].map(hash)) {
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
