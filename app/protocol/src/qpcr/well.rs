//! Places on a plate.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Plate {
    Wells96,
    Wells384,
}

impl Plate {
    /// The smallest plate that has all of `wells`.
    pub fn holding(wells: impl IntoIterator<Item = Well>) -> Self {
        if wells.into_iter().all(|well| Self::Wells96.has(well)) { Self::Wells96 } else { Self::Wells384 }
    }

    pub fn rows(self) -> u8 {
        match self {
            Self::Wells96 => 8,
            Self::Wells384 => 16,
        }
    }

    pub fn columns(self) -> u8 {
        match self {
            Self::Wells96 => 12,
            Self::Wells384 => 24,
        }
    }

    pub fn size(self) -> usize {
        usize::from(self.rows()) * usize::from(self.columns())
    }

    /// Row by row, which is how instruments number them.
    pub fn wells(self) -> impl Iterator<Item = Well> {
        (0..self.rows()).flat_map(move |row| (0..self.columns()).map(move |column| Well { row, column }))
    }

    /// The well's number on this plate, from 1.
    pub fn number_of(self, well: Well) -> usize {
        usize::from(well.row) * usize::from(self.columns()) + usize::from(well.column) + 1
    }

    pub fn has(self, well: Well) -> bool {
        well.row < self.rows() && well.column < self.columns()
    }
}

/// Counted from 0 and written, also by serde, as `A1`. Wells sort row by row.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Well {
    pub row: u8,
    pub column: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("A well is a letter and a number, from A1 to P24.")]
pub struct NotAWell;

impl fmt::Display for Well {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = ('A'..='Z').nth(self.row.into()).unwrap_or('?');
        write!(f, "{letter}{}", u16::from(self.column) + 1)
    }
}

/// Also takes `a1` and `A01`.
impl FromStr for Well {
    type Err = NotAWell;

    fn from_str(text: &str) -> Result<Self, NotAWell> {
        let (letter, digits) = text.trim().split_at_checked(1).ok_or(NotAWell)?;
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(NotAWell);
        }
        let row = letter.bytes().next().and_then(|letter| letter.to_ascii_uppercase().checked_sub(b'A'));
        let column = digits.parse::<u8>().ok().and_then(|number| number.checked_sub(1));
        let well = row.zip(column).map(|(row, column)| Self { row, column });
        well.filter(|&well| Plate::Wells384.has(well)).ok_or(NotAWell)
    }
}

impl From<Well> for String {
    fn from(well: Well) -> Self {
        well.to_string()
    }
}

impl TryFrom<String> for Well {
    type Error = NotAWell;

    fn try_from(text: String) -> Result<Self, NotAWell> {
        text.parse()
    }
}
