//! Reads wells, which a file names or numbers.

use protocol::{Plate, Well};

use super::columns::{POSITION, WELL};
use crate::{Cell, Fault, Note, Problem, Row};

pub(super) struct WellColumn {
    plate: Plate,
    /// Whether wells are numbered and nothing shows the plate's size.
    is_assumed: bool,
}

impl WellColumn {
    pub fn of(above: &[String], rows: &[Row]) -> Self {
        let highest = rows.iter().filter_map(|row| number(&cell(row))).max();
        let block = above.iter().find(|line| line.contains("block type") || line.contains("plate type"));
        let says = |plate: Plate| block.as_ref().is_some_and(|line| line.contains(&plate.size().to_string()));
        let is_large = says(Plate::Wells384) || highest > Some(Plate::Wells96.size());
        Self {
            plate: if is_large { Plate::Wells384 } else { Plate::Wells96 },
            is_assumed: highest.is_some() && !is_large && !says(Plate::Wells96),
        }
    }

    pub fn read(&self, row: &Row) -> Result<Option<Well>, Fault> {
        cell(row).optional(|cell| {
            let well = match number(cell) {
                Some(number) => number.checked_sub(1).and_then(|index| self.plate.wells().nth(index)),
                None => cell.text()?.parse().ok(),
            };
            well.ok_or_else(|| cell.fault(Problem::NotAWell { text: cell.excerpt() }))
        })
    }

    pub fn note(self) -> Option<Note> {
        self.is_assumed.then(|| Note::PlateAssumed { wells: self.plate.size() })
    }
}

/// A setting's value may be a number that lands under the position, with its name under the well.
pub(super) fn has_well(row: &Row) -> bool {
    is_well(&cell(row)) && !has_words_for_well(row)
}

/// Such as `Slope`. `Z9` is a well that was mistyped.
pub(super) fn has_words_for_well(row: &Row) -> bool {
    let first = Some(row.cell(WELL)).filter(|well| !well.is_empty()).unwrap_or(row.cell(POSITION)).excerpt();
    let is_like_well = first.len() <= 4 && first.chars().skip(1).all(|c| c.is_ascii_digit());
    !is_like_well && first.contains(char::is_alphabetic)
}

fn is_well(cell: &Cell) -> bool {
    number(cell).is_some() || cell.excerpt().parse::<Well>().is_ok()
}

fn cell<'a>(row: &Row<'a>) -> Cell<'a> {
    Some(row.cell(POSITION)).filter(|position| !position.is_empty()).unwrap_or(row.cell(WELL))
}

fn number(cell: &Cell) -> Option<usize> {
    cell.excerpt().parse().ok()
}
