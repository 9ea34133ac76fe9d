//! What a reader assumed or left out in a file that it accepted.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Something to tell the user that does not stop the reading.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Note {
    NoUtilityColumn,
    NoIdColumn,
    /// The workbook has several sheets with content.
    SheetChosen {
        name: String,
    },
    /// The file is not Unicode. `name` is such as `windows-1252`.
    GuessedEncoding {
        name: String,
    },
    /// A total or a remark, which starts with `text`.
    RowSkipped {
        row: usize,
        text: String,
    },
    /// No header names the column `name`, so the one headed `column` stands in for it.
    ColumnAssumed {
        column: String,
        name: String,
    },
    /// The header says %, yet the values look like fractions.
    SmallPercentages {
        column: String,
    },
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoUtilityColumn => {
                write!(f, "There is no utility column, so everyone counts as 1.")
            }
            Self::NoIdColumn => write!(f, "There is no id column, so people go by their row numbers."),
            Self::SheetChosen { name } => {
                write!(f, "Of the workbook's sheets, only \"{name}\" was read.")
            }
            Self::GuessedEncoding { name } => {
                write!(f, "The file was read as {name}. If accented letters look wrong, save it as UTF-8.")
            }
            Self::RowSkipped { row, text } => {
                write!(f, "Row {row} (\"{text}\") was skipped as a total or a remark.")
            }
            Self::ColumnAssumed { column, name } => {
                write!(f, "The column \"{column}\" was read as \"{name}\".")
            }
            Self::SmallPercentages { column } => write!(
                f,
                "No value under \"{column}\" is above 1%. If they are fractions, take the % out of the header."
            ),
        }
    }
}
