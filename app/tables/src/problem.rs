//! Everything that can be wrong with a file. Variants carry data only, so that pages can translate them.

use serde::{Deserialize, Serialize};

use crate::limits::{MAX_CQ, MAX_FILE_BYTES, MAX_ROWS, MAX_TEXT_CHARS};

/// What is wrong. Text from the file is shortened and holds no control characters.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Problem {
    #[error("The file is empty. Save it with a header row, then a row for each person.")]
    EmptyFile,
    #[error("The file is larger than {} MB. Remove the sheets and columns that are not needed.", MAX_FILE_BYTES / 1_000_000)]
    FileTooLarge,
    /// Past the limit on cells or on unpacked size.
    #[error("The file holds too much to read. Copy the columns that are needed to a new file.")]
    TooManyCells,
    #[error("The table has more than {MAX_ROWS} rows. Split it into smaller files.")]
    TooManyRows,
    #[error("This is a PDF. Use the spreadsheet that it was made from, as CSV, xlsx, xls or ods.")]
    Pdf,
    #[error("This is not a table in a format that can be read. Save it as CSV, xlsx, xls or ods.")]
    NotATable,
    #[error("The workbook is protected by a password. Save a copy without one.")]
    PasswordProtected,
    #[error("The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.")]
    DamagedWorkbook,

    /// Any one of `names` would do.
    #[error("No column is headed \"{}\". Add one, or rename the column that holds it.", names.join("\" or \""))]
    MissingColumn { names: Vec<String> },
    #[error("The columns \"{first}\" and \"{second}\" mean the same thing. Remove or rename one.")]
    RivalColumns { first: String, second: String },
    #[error("The file does not have the header that the columns were chosen for. Choose them again.")]
    OtherHeader,
    #[error("The choice names a column twice, or one that is not there. Choose the columns again.")]
    UnusableChoice,
    #[error("A quotation mark opens a value here and does not close it. Close it or remove it.")]
    UnclosedQuote,
    /// `text` is the first cell that has no header.
    #[error(
        "The row has more cells than the header, from \"{text}\" on. If a value holds the separator, as a decimal comma does, put it in quotes; otherwise give the column a header."
    )]
    ExtraCells { text: String },

    #[error("The cell is empty. Fill it in, or remove the row.")]
    MissingValue,
    #[error("\"{text}\" holds characters that cannot be read. Retype it, and save the file as UTF-8.")]
    BrokenText { text: String },
    #[error("\"{text}\" is longer than {MAX_TEXT_CHARS} characters. Shorten it.")]
    TextTooLong { text: String },
    #[error("The cell shows the spreadsheet error {text}. Mend its formula, or type the value.")]
    ErrorCell { text: String },
    #[error(
        "The cell holds a formula that was never calculated. Open the workbook in a spreadsheet, and save it."
    )]
    Uncalculated,
    #[error("The cell holds a date or a time. Format it as a number or as text, and retype it.")]
    DateCell,
    #[error("\"{text}\" is not a number. Write it in digits, such as 0.95.")]
    NotANumber { text: String },
    #[error(
        "In {text}, the mark could set off decimals or thousands. Leave out thousands separators, or add a 0 after the decimals."
    )]
    AmbiguousNumber { text: String },
    /// The column's header and its other cells suggest different units.
    #[error("{text} could be a fraction or a percentage here. Retype it with a % sign.")]
    AmbiguousPercentage { text: String },
    #[error("The header gives a rate such as per 1000. Convert the column to fractions or percentages.")]
    OtherRate,
    #[error("\"{text}\" is neither yes nor no. Write yes or no, or leave the cell empty.")]
    NotYesOrNo { text: String },
    #[error("{text} is negative. Use 0 or more.")]
    Negative { text: String },
    #[error("{text} is above 1. For percentages, write {text}% or put % in the header.")]
    AboveOne { text: String },
    /// `limit` is written as the value is: `100%` for a percentage.
    #[error("{text} is above the limit of {limit}. Use a smaller value.")]
    AboveLimit { text: String, limit: String },
    #[error(
        "The probabilities of being healthy ({healthy}) and infected ({infected}) do not add up to 1. Correct them, or remove one column."
    )]
    ProbabilitiesDisagree { healthy: String, infected: String },
    #[error("\"{text}\" is also in row {first_row}. Change or remove one of the two.")]
    Repeated { text: String, first_row: usize },
    #[error("This is the same person as in row {first_row}. Remove one of the two.")]
    SamePerson { first_row: usize },
    #[error(
        "{text} belongs to someone on the roster with another id. Correct this row, or give that person another address."
    )]
    AddressOfAnother { text: String },
    /// `name` is that of the person on the roster.
    #[error(
        "this may be someone other than {name}, whose id or address it has. Say whether it is the same person."
    )]
    MayBeAnother { name: String },
    /// `expected` is such as `a percentage from 0 to 100`.
    #[error("\"{text}\" is not {expected}. Correct it, or leave the cell empty.")]
    NotAnAnswer { text: String, expected: String },
    #[error("Nobody in the roster has the id \"{text}\". Correct it, or add them to the roster.")]
    NotInRoster { text: String },
    #[error("\"{text}\" is not an email address. Write one address, such as ana@example.org.")]
    InvalidEmail { text: String },
    #[error(
        "{text} is an id that a spreadsheet rounded, and its last digits are lost. Export the list again and upload it without saving it in a spreadsheet, or import the column there as text."
    )]
    RoundedId { text: String },

    #[error(
        "No column is headed Cq, Ct or CRT, nor is this a table of pool and result. Export the results of an amplification run, with each well's own Cq; a genotyping run has none."
    )]
    NoCqColumn,
    #[error("The file holds the runs of several plates. Export each plate to a file of its own.")]
    SeveralPlates,
    #[error(
        "Two files have readings of {target}. Upload each channel of one plate once, and say which target each measures."
    )]
    TargetInTwoFiles { target: String },
    #[error(
        "Well {well} holds \"{first}\" in one file and \"{second}\" in another. Upload the files of one plate together."
    )]
    FilesDisagree { well: String, first: String, second: String },
    #[error("A table of pool and result cannot be joined with other files. Upload it alone.")]
    ResultsAmongFiles,
    #[error("The file holds no results. Analyse the run, and export it again.")]
    NoResults,
    #[error(
        "The file seems to be cut short in this row. Export it again; if it is whole, complete the row and end it with a line break."
    )]
    CutShort,
    #[error(
        "\"{text}\" is not a Cq. Write a number from 0 to {MAX_CQ}, or Undetermined if nothing amplified."
    )]
    NotACq { text: String },
    #[error("\"{text}\" is not a well. Write one from A1 to P24.")]
    NotAWell { text: String },
    #[error("\"{text}\" does not say whether the well is omitted. Write true or false.")]
    UnknownOmission { text: String },
    #[error("\"{text}\" is not a result. Write negative, positive, inconclusive or invalid.")]
    UnknownResult { text: String },
}
