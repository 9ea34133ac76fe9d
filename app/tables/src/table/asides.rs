//! Tells records from the other rows below a header: totals, remarks and repeated headers.
//!
//! A row in doubt counts as a record, so that a person with missing values is a fault.

use super::Bound;
use crate::{
    number,
    sheet::{Kind, Line, Value},
    text::{fold, words},
};

/// Nobody is called so, wherever the row stands.
const TOTALS: &[&str] = &["total", "totals", "totales", "subtotal"];
/// Nor so, but these can be answers, so they count only below the table.
const AVERAGES: &[&str] = &["average", "avg", "median", "promedio", "mediana"];
/// These can begin a name or an id.
const LOOSE_TOTALS: &[&str] = &["grand", "sum", "suma", "mean", "media", "count", "recuento"];

/// What may follow one of those, as in "Grand total". "Media 2" could be an id.
const AFTER_TOTAL: &[&str] = &["total", "general", "de", "of", "people", "personas", "rows", "filas"];

const REMARKS: &[&str] = &[
    "note",
    "notes",
    "nota",
    "notas",
    "source",
    "fuente",
    "generated",
    "generado",
    "exported",
    "exportado",
    "updated",
    "actualizado",
    "printed",
    "impreso",
    "prepared",
    "elaborado",
    "page",
    "pagina",
    "confidential",
    "confidencial",
    "end",
    "fin",
    "total",
    "rows",
    "filas",
];

/// So many cells show whether a row holds nothing but a label and figures.
const LABEL_CELLS: usize = 16;

/// The rows of `body` that are not records, from the top.
pub(super) fn find<'a>(header: Line, body: &[Line<'a>], columns: &[Bound]) -> Vec<Line<'a>> {
    let footer = footer_start(header, body, columns);
    let is_beside_table = |line: Line| {
        // In a row that is wider than the header, the stray cells are a fault.
        let fits = line.shape().zip(header.shape()).is_none_or(|(row, header)| row.width <= header.width);
        fits && line.values().all(|value| header.get(value.column).is_none())
    };
    let is_comment = |line: Line| line.first().text.starts_with("# ") && !holds_data(line, columns);
    let is_aside = |&line: &Line| {
        line.values().eq(header.values())
            || is_beside_table(line)
            || is_comment(line)
            || is_subtotal(line, columns)
    };
    body[..footer].iter().copied().filter(is_aside).chain(body[footer..].iter().copied()).collect()
}

/// Where the closing run of totals and remarks starts.
fn footer_start(header: Line, body: &[Line], columns: &[Bound]) -> usize {
    let last_data = body
        .iter()
        .rposition(|&line| holds_data(line, columns) && !is_total(line, columns) && !has_label(line));
    let mut start = last_data.map_or(0, |index| index + 1);
    let mut previous = last_data.map_or(header, |index| body[index]).number();
    let mut set_apart = false;
    for (index, &line) in body.iter().enumerate().skip(start) {
        set_apart |= line.number() > previous + 1;
        previous = line.number();
        let is_remark = is_labelled_remark(line) || is_filler(line, columns) || (set_apart && is_prose(line));
        if !is_remark && !is_total(line, columns) {
            start = index + 1;
        }
    }
    start
}

fn is_number(value: Value) -> bool {
    matches!(value.kind, Kind::Number | Kind::Percentage) || number::parse(value.text).is_some()
}

/// Whether it has a number where one belongs, or an email address.
fn holds_data(line: Line, columns: &[Bound]) -> bool {
    columns.iter().any(|bound| {
        line.get(bound.found.position).is_some_and(|value| match bound.found.column.numeric {
            true => is_number(value),
            false => value.text.contains('@') && words(value.text).count() < 6,
        })
    })
}

/// The words in place of the id, or else in the first cell. Several words count only in a row that
/// holds nothing else but figures. `AVG-01` is one word.
fn label(line: Line, columns: &[Bound]) -> Vec<String> {
    let is_text = |value: &Value| words(value.text).next().is_some() && !is_number(*value);
    let id = columns.iter().find(|bound| bound.found.column.name == "id");
    let id = id.and_then(|bound| line.get(bound.found.position));
    let Some(cell) = id.filter(is_text).or(Some(line.first()).filter(is_text)) else { return Vec::new() };
    let text = fold(cell.text.split('(').next().unwrap_or_default());
    let label: Vec<String> = text
        .split([' ', '/', ':'])
        .map(|word| word.trim_end_matches('.').to_owned())
        .filter(|word| !word.is_empty())
        .collect();
    let is_bare = line.values().take(LABEL_CELLS).filter(is_text).count() == 1;
    if is_bare || (label.len() == 1 && id == Some(cell)) { label } else { Vec::new() }
}

/// As in `Total staff` and `Physics Total`.
fn is_subtotal(line: Line, columns: &[Bound]) -> bool {
    // This is asked of every row, and few have the word at all.
    let has_word =
        |value: Value| value.text.as_bytes().windows(5).any(|part| part.eq_ignore_ascii_case(b"total"));
    line.values().any(has_word) && {
        let label = label(line, columns);
        label.first().into_iter().chain(label.last()).any(|word| TOTALS.contains(&&**word))
    }
}

fn is_total(line: Line, columns: &[Bound]) -> bool {
    let begins_so = label(line, columns).split_first().is_some_and(|(first, rest)| {
        let goes_on_so = rest.iter().all(|word| AFTER_TOTAL.contains(&&**word));
        AVERAGES.contains(&&**first) || (LOOSE_TOTALS.contains(&&**first) && goes_on_so)
    });
    begins_so || is_subtotal(line, columns)
}

/// As in `Source: personnel, 2026`, whose comma puts a number in the next column.
fn has_label(line: Line) -> bool {
    line.first().text.contains(": ") && is_labelled_remark(line)
}

fn is_labelled_remark(line: Line) -> bool {
    let text = fold(line.first().text);
    let is_sentence = text.contains([' ', ':']);
    let first_word = words(&text).find(|word| word.contains(char::is_alphabetic));
    (is_sentence && text.starts_with(['#', '*', '(']))
        || first_word.is_some_and(|word| REMARKS.contains(&word) && (is_sentence || word == text))
}

/// A rule of dashes, or what is left of a form's unused row: one cell, in a column that is not read.
fn is_filler(line: Line, columns: &[Bound]) -> bool {
    let is_unread = columns.len() > 1 && columns.iter().all(|bound| line.get(bound.found.position).is_none());
    let is_rule = line.values().all(|value| value.text.len() > 2 && words(value.text).next().is_none());
    is_rule || (is_unread && line.values().count() == 1)
}

/// A lone cell of several words. Names are capitalised throughout, and sentences are not.
fn is_prose(line: Line) -> bool {
    let text = line.first().text;
    let is_plain_word = |word: &str| word.chars().count() > 3 && word.chars().all(char::is_lowercase);
    line.values().count() == 1
        && text.contains(' ')
        && (text.contains(':')
            || text.ends_with('.')
            || (words(text).count() > 2 && words(text).any(is_plain_word)))
}
