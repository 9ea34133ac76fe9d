//! Splits CSV and its relatives into cells.
//!
//! The `csv` crate passes over blank lines, which row numbers must count, and lets a stray quote
//! swallow the rows after it without a word.

use std::borrow::Cow;

use crate::{
    Problem,
    budget::Budget,
    limits::MAX_COLUMNS,
    sheet::{Kind, Shape, Sheet},
};

/// The comma is first so that it loses a tie: in a file of one column it is a decimal mark.
pub(crate) const SEPARATORS: [u8; 4] = *b",|;\t";

/// The rows of a spreadsheet. Reading stops there, however small the rows are.
const MAX_FILLED_ROWS: usize = 1 << 20;

/// Takes off a first line such as `sep=;`, which Excel obeys and does not show as a row.
pub(crate) fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (line, _) = text.split_once(['\r', '\n'])?;
    let (start, rest) = line.trim_start_matches('"').split_at_checked(4)?;
    let separator = rest.bytes().next().filter(u8::is_ascii)?;
    let is_alone = rest[1..].trim_matches(['"', ' ', ',', ';', '\t']).is_empty();
    (start.eq_ignore_ascii_case("sep=") && is_alone).then(|| (separator, after_line_end(&text[line.len()..])))
}

pub(crate) fn split(mut text: &str, separator: u8) -> Result<Sheet, Problem> {
    let mut sheet = Sheet::delimited(separator);
    let mut budget = Budget::new();
    let mut row = 0;
    while !text.is_empty() {
        text = without_padding(text, separator);
        let mut shape = Shape { starts_quoted: text.starts_with('"'), ..Shape::default() };
        let mut filled = false;
        loop {
            let field = next_field(text, separator);
            filled |= sheet.put((row, shape.width), Kind::Text, &field.text, &mut budget)?;
            shape.width += 1;
            if shape.width as usize > MAX_COLUMNS {
                return Err(Problem::TooManyCells);
            }
            shape.unclosed_quote |= field.unclosed_quote;
            match after_separator(field.rest, separator) {
                Some(rest) => text = rest,
                None => {
                    let rest = without_padding(field.rest, separator);
                    shape.open_ended = rest.is_empty();
                    text = after_line_end(rest);
                    break;
                }
            }
        }
        if filled {
            budget.hold(size_of::<Shape>())?;
            sheet.shapes.push(shape);
        }
        if sheet.shapes.len() > MAX_FILLED_ROWS {
            return Err(Problem::TooManyRows);
        }
        row += 1;
    }
    Ok(sheet)
}

/// `None` at the end of the row.
fn after_separator(text: &str, separator: u8) -> Option<&str> {
    let rest = without_padding(text.strip_prefix(char::from(separator))?, separator);
    let ends_row = separator == b' ' && (rest.is_empty() || rest.starts_with(['\r', '\n']));
    (!ends_row).then_some(rest)
}

/// Between spaces there are no empty cells: a run of them is one separator.
fn without_padding(text: &str, separator: u8) -> &str {
    if separator == b' ' { text.trim_start_matches([' ', '\t']) } else { text }
}

fn after_line_end(text: &str) -> &str {
    text.strip_prefix("\r\n").or_else(|| text.strip_prefix(['\r', '\n'])).unwrap_or(text)
}

struct Field<'a> {
    text: Cow<'a, str>,
    unclosed_quote: bool,
    /// From the separator or line end on.
    rest: &'a str,
}

fn next_field(text: &str, separator: u8) -> Field<'_> {
    let ends_field = |byte: u8| byte == separator || byte == b'\r' || byte == b'\n';
    let is_padding = |c: char| matches!(c, ' ' | '\t' | '\u{a0}') && c != char::from(separator);
    let mut unclosed_quote = false;
    if let Some(opened) = text.trim_start_matches(is_padding).strip_prefix('"') {
        unclosed_quote = true;
        if let Some(end) = closing_quote(opened) {
            let (inner, rest) = (&opened[..end], opened[end + 1..].trim_start_matches(is_padding));
            if rest.bytes().next().is_none_or(ends_field) {
                let text =
                    if inner.contains('"') { inner.replace("\"\"", "\"").into() } else { inner.into() };
                return Field { text, unclosed_quote: false, rest };
            }
            // In `"Bo" Lee` the quotes are part of the value.
            unclosed_quote = inner.bytes().any(ends_field);
        }
    }
    let (text, rest) = text.split_at(text.bytes().position(ends_field).unwrap_or(text.len()));
    Field { text: text.into(), unclosed_quote, rest }
}

/// The first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + text[from..].find('"')?;
        if !text[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}
