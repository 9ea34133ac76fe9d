//! Settles what the mark in a number such as `1,234` means, from the numbers around it.

use crate::{
    number::{self, Mark, Reading},
    sheet::{Kind, Line},
};

/// The decimal marks that some numbers prove.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Evidence {
    #[default]
    Nothing,
    Only(Mark),
    Both,
}

impl Evidence {
    pub fn of_column(records: &[Line], position: u32) -> Self {
        let values = records.iter().filter_map(|line| line.get(position));
        let marks =
            values.filter(|value| value.kind == Kind::Text).filter_map(|value| {
                match number::parse(value.text)?.reading {
                    Reading::Certain(_, mark) => mark,
                    Reading::Ambiguous { .. } => None,
                }
            });
        marks.map(Self::Only).fold(Self::Nothing, Self::and)
    }

    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nothing, either) | (either, Self::Nothing) => either,
            _ if self == other => self,
            _ => Self::Both,
        }
    }
}

/// The value of `reading`, if the evidence leaves no doubt.
///
/// Other columns can show that a mark is decimal, but not that it sets off thousands: columns
/// pasted from different sources would then be wrong a thousandfold.
pub(super) fn settle(reading: Reading, column: Evidence, table: Evidence) -> Option<f64> {
    match reading {
        Reading::Certain(value, _) => Some(value),
        Reading::Ambiguous { mark, as_decimal, as_thousands } => match column {
            Evidence::Only(decimal) => Some(if decimal == mark { as_decimal } else { as_thousands }),
            Evidence::Nothing => (table == Evidence::Only(mark)).then_some(as_decimal),
            Evidence::Both => None,
        },
    }
}
