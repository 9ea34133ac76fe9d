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
    /// Unquoted decimal commas may have put its decimals in the next column.
    SplitDecimals {
        column: String,
    },
    /// Its header looks like one that is read, and is not.
    ColumnIgnored {
        column: String,
    },
    /// The file ends before this row does.
    RowBreaksOff {
        row: usize,
    },
    /// Another section of the file starts here, with `text`.
    TableEnds {
        row: usize,
        text: String,
    },
    /// The file ends in a value that could have been longer.
    OpenEnded {
        row: usize,
    },
    /// Cq values such as `text` were read as thousandths.
    DecimalsRestored {
        text: String,
    },
    /// The file numbers its wells and does not say how many the plate has.
    PlateAssumed {
        wells: usize,
    },
    /// Wells with the task `text` count as samples.
    UnknownTask {
        text: String,
    },
    /// So many readings are of no control and have no sample name.
    UnnamedReadings {
        count: usize,
    },
    /// A column that is not read has `text` in a sample's row, and may mark controls or exclusions.
    UnreadMarks {
        column: String,
        text: String,
    },
    /// The export has one channel, and does not say which.
    TargetUnnamed,
    /// The column is a program's own numbering.
    NotAnId {
        column: String,
    },
    /// The account is closed, as `text` under `column` says.
    LeftOut {
        row: usize,
        name: String,
        column: String,
        text: String,
    },
    /// People with the language `text` get the programme's.
    LanguageUnknown {
        text: String,
    },
}

impl Note {
    /// Whether a run's calls may be wrong for this reason, so that the lab must see it before it confirms them.
    pub fn doubts_calls(&self) -> bool {
        matches!(self, Self::UnreadMarks { .. } | Self::UnknownTask { .. } | Self::DecimalsRestored { .. })
    }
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
            Self::SplitDecimals { column } => write!(
                f,
                "Every value under \"{column}\" is 0 or 1. If the next column holds their decimals, write them with a point."
            ),
            Self::ColumnIgnored { column } => {
                write!(f, "The column \"{column}\" was not read. If it is a day's, head it like tokens_mon.")
            }
            Self::RowBreaksOff { row } => {
                write!(f, "The file ends in the middle of row {row}. Check that it was not cut short.")
            }
            Self::TableEnds { row, text } => {
                write!(f, "Reading stopped at row {row} (\"{text}\"), where another section starts.")
            }
            Self::OpenEnded { row } => {
                write!(f, "The file ends in row {row} without a line break. Check that its last Cq is whole.")
            }
            Self::DecimalsRestored { text } => write!(
                f,
                "A spreadsheet seems to have dropped the decimal mark of Cq values such as {text}. They were divided by 1000; check them."
            ),
            Self::PlateAssumed { wells } => {
                write!(f, "The wells are numbered, and were placed row by row on a plate of {wells}.")
            }
            Self::UnknownTask { text } => {
                write!(f, "The task \"{text}\" is not known, so its wells count as samples.")
            }
            Self::UnreadMarks { column, text } => write!(
                f,
                "The column \"{column}\" was not read, and \"{text}\" in it may mark a control or a well to leave out. Check those wells before you confirm any call."
            ),
            Self::TargetUnnamed => write!(f, "The file does not say which target it measures."),
            Self::NotAnId { column } => write!(
                f,
                "The column \"{column}\" looks like a program's own numbering, and was not taken for the institutional id."
            ),
            Self::LeftOut { row, name, column, text } => {
                write!(f, "{name} (row {row}) was left out, because \"{column}\" says {text}.")
            }
            Self::LanguageUnknown { text } => {
                write!(f, "The language \"{text}\" is not supported, so the programme's own is used.")
            }
            Self::UnnamedReadings { count } => {
                write!(f, "Readings without a sample name get no call. This file has {count}.")
            }
        }
    }
}
