//! Reads one cell as text, a number or a fraction.

use super::{Bound, Column, marks, marks::Evidence};
use crate::{
    Fault, Problem,
    guard::unguard,
    limits::MAX_TEXT_CHARS,
    number::{self, Reading, Written, round_fraction, round_significant},
    sheet::{Kind, Value},
    text::{excerpt, keyword, tidy},
};

/// What a failed formula leaves in a CSV file, in English and Spanish.
const ERRORS: &[&str] = &[
    "#N/A",
    "#REF!",
    "#VALUE!",
    "#DIV/0!",
    "#NAME?",
    "#NUM!",
    "#NULL!",
    "#N/D",
    "#¡REF!",
    "#¡VALOR!",
    "#¡DIV/0!",
    "#¿NOMBRE?",
    "#¡NUM!",
    "#¡NULO!",
];

/// Where a row meets a column. It is empty if the table lacks that column.
#[derive(Debug, Clone, Copy)]
pub struct Cell<'a> {
    pub(super) row: usize,
    pub(super) column: Column,
    pub(super) bound: Option<&'a Bound>,
    pub(super) value: Option<Value<'a>>,
    pub(super) table_marks: Evidence,
}

impl<'a> Cell<'a> {
    /// A cell outside any table.
    pub(crate) fn alone(row: usize, column: Column, value: Value<'a>) -> Self {
        Self { row, column, bound: None, value: Some(value), table_marks: Evidence::Nothing }
    }

    /// The same cell, but empty if its text says that it has no value.
    pub fn unless(self, is_nothing: impl Fn(&str) -> bool) -> Self {
        Self { value: self.value.filter(|value| !is_nothing(unguard(value.text))), ..self }
    }

    pub(crate) fn is_stored_as_number(&self) -> bool {
        self.value.is_some_and(|value| value.kind == Kind::Number)
    }

    /// As the file has it, shortened for a message.
    pub(crate) fn header(&self) -> String {
        excerpt(self.bound.map_or(self.column.name, |bound| &bound.found.header))
    }

    pub(crate) fn row(&self) -> usize {
        self.row
    }

    pub fn is_empty(&self) -> bool {
        self.value.is_none()
    }

    /// The content for a message: shortened, and without control characters.
    pub fn excerpt(&self) -> String {
        let Some(value) = self.value else {
            return String::new();
        };
        match (value.kind, value.text.parse::<f64>()) {
            (Kind::Percentage, Ok(fraction)) => excerpt(&format!("{}%", round_significant(fraction * 100.0))),
            (Kind::Signed, _) => excerpt(&format!("{}%", value.text)),
            _ => excerpt(value.text),
        }
    }

    /// Places a problem in this cell.
    pub fn fault(&self, problem: Problem) -> Fault {
        Fault { row: Some(self.row), column: Some(self.header()), problem }
    }

    /// One trimmed line of at most [`MAX_TEXT_CHARS`] characters.
    pub fn text(&self) -> Result<String, Fault> {
        let text = tidy(unguard(self.filled()?.text));
        let problem = if text.is_empty() {
            Problem::MissingValue
        } else if text.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER) {
            Problem::BrokenText { text: self.excerpt() }
        } else if text.chars().count() > MAX_TEXT_CHARS {
            Problem::TextTooLong { text: self.excerpt() }
        } else {
            return Ok(text);
        };
        Err(self.fault(problem))
    }

    /// Reads the cell with `read`, such as [`Cell::text`], unless it is empty.
    pub fn optional<T>(&self, read: impl FnOnce(&Self) -> Result<T, Fault>) -> Result<Option<T>, Fault> {
        (!self.is_empty()).then(|| read(self)).transpose()
    }

    /// A finite number, to 15 significant digits. `50%` is 0.5.
    pub fn number(&self) -> Result<f64, Fault> {
        let written = self.written()?;
        let column_marks = self.bound.map(|bound| bound.marks).unwrap_or_default();
        let value = marks::settle(written.reading, column_marks, self.table_marks)
            .ok_or_else(|| self.fault(Problem::AmbiguousNumber { text: self.excerpt() }))?;
        Ok(round_significant(if self.is_in_hundredths(written) { value / 100.0 } else { value }))
    }

    /// A number that never reaches a thousand, so that a lone mark is decimal. It is no percentage.
    pub(crate) fn small_number(&self) -> Result<f64, Fault> {
        let written = self.written()?;
        if written.percent_sign || self.is_formatted_percentage() {
            return Err(self.fault(Problem::NotANumber { text: self.excerpt() }));
        }
        Ok(round_significant(written.reading.decimal()))
    }

    /// The content without case, accents, spaces or punctuation, to look up in a list of words.
    pub(crate) fn keyword(&self) -> Result<String, Fault> {
        Ok(keyword(&self.text()?))
    }

    /// A number from 0 to 1, to 15 decimals, written as such or as a percentage.
    pub fn fraction(&self) -> Result<f64, Fault> {
        let written = self.written()?;
        // No fraction or percentage reaches a thousand, so a lone mark is decimal.
        let value = written.reading.decimal();
        let in_hundredths = self.is_in_hundredths(written);
        if self.bound.is_some_and(|bound| bound.in_other_rate) {
            return Err(self.fault(Problem::OtherRate));
        }
        let is_doubtful = |bound: &Bound| match in_hundredths {
            true => bound.has_percent_format,
            // As a fraction, 0.7 would dwarf 0.8% and 1.5%.
            false => bound.largest_percentage.is_some_and(|largest| largest > 0.0 && value > 10.0 * largest),
        };
        if self.is_bare_fraction() && value > 0.0 && self.bound.is_some_and(is_doubtful) {
            return Err(self.fault(Problem::AmbiguousPercentage { text: self.excerpt() }));
        }
        let fraction = round_fraction(if in_hundredths { value / 100.0 } else { value });
        if (0.0..=1.0).contains(&fraction) {
            return Ok(fraction);
        }
        let text = self.excerpt();
        Err(self.fault(if fraction < 0.0 {
            Problem::Negative { text }
        } else if in_hundredths || self.is_formatted_percentage() {
            Problem::AboveLimit { text, limit: "100%".to_owned() }
        } else {
            Problem::AboveOne { text }
        }))
    }

    /// A percentage as its number of hundredths, whether or not it carries the sign.
    pub(crate) fn percentage(&self) -> Result<f64, Fault> {
        let value = self.written()?.reading.decimal();
        Ok(round_significant(if self.is_formatted_percentage() { value * 100.0 } else { value }))
    }

    /// Whether it is a percentage only because the header says so, and could be a fraction.
    pub(crate) fn is_doubtful_percentage(&self) -> bool {
        self.written().is_ok_and(|written| !written.percent_sign && self.is_in_hundredths(written))
            && self.fraction().is_ok_and(|fraction| fraction <= 0.01)
    }

    /// Whether it is a number from 0 to 1 that shows no % sign.
    pub(crate) fn is_bare_fraction(&self) -> bool {
        self.written().is_ok_and(|written| {
            !written.percent_sign
                && !self.is_formatted_percentage()
                && (0.0..=1.0).contains(&written.reading.decimal())
        })
    }

    fn is_formatted_percentage(&self) -> bool {
        self.value.is_some_and(|value| value.kind == Kind::Percentage)
    }

    /// A workbook stores a formatted percentage as a fraction, whatever the header says.
    fn is_in_hundredths(&self, written: Written) -> bool {
        let by_header = self.bound.is_some_and(|bound| bound.in_percent);
        written.percent_sign || (by_header && !self.is_formatted_percentage())
    }

    fn written(&self) -> Result<Written, Fault> {
        let value = self.filled()?;
        let written = match value.kind {
            Kind::Text => number::parse(value.text),
            _ => value.text.parse().ok().filter(|number: &f64| number.is_finite()).map(|number| Written {
                reading: Reading::Certain(number, None),
                percent_sign: value.kind == Kind::Signed,
            }),
        };
        written.ok_or_else(|| self.fault(Problem::NotANumber { text: self.excerpt() }))
    }

    fn filled(&self) -> Result<Value<'a>, Fault> {
        let problem = match self.value {
            None => Problem::MissingValue,
            Some(value) if value.kind == Kind::Date => Problem::DateCell,
            Some(value) if value.kind == Kind::Uncalculated => Problem::Uncalculated,
            Some(value) if value.kind == Kind::Error || ERRORS.contains(&value.text) => {
                Problem::ErrorCell { text: self.excerpt() }
            }
            Some(value) => return Ok(value),
        };
        Err(self.fault(problem))
    }
}

/// As a fraction, if the cell shows a % sign.
pub(super) fn shown_percentage(value: Value) -> Option<f64> {
    match value.kind {
        Kind::Percentage => value.text.parse().ok(),
        Kind::Signed => Some(value.text.parse::<f64>().ok()? / 100.0),
        _ if value.text.contains(['%', '％']) => Some(number::parse(value.text)?.reading.decimal() / 100.0),
        _ => None,
    }
}
