//! Offers a file's headers to choose columns from, and finds the table that a choice describes.

use std::{cmp::Reverse, sync::Arc};

use super::{
    Table,
    column::{Column, Fit, can_be_header},
    header::{Header, MAX_EFFORT, Match, Search, Source, effort},
};
use crate::{
    Faults, Problem,
    choice::{ChosenColumn, ColumnChoice, HeaderRow, Heading},
    sheet::{Line, Sheet},
    text::{excerpt, fold},
};

const MAX_HEADINGS: usize = 500;
const MAX_OFFERED: usize = 40;
const MAX_OFFERED_PER_SHEET: usize = 4;

/// An example is looked for in so many rows.
const EXAMPLE_ROWS: usize = 10;

pub(crate) fn is_chosen_header(line: Line, choice: &ColumnChoice) -> bool {
    signature(line) == choice.signature
}

pub(crate) fn chosen_header<'a>(
    source: &'a Source,
    choice: &ColumnChoice,
) -> Result<(&'a Arc<Sheet>, Line<'a>), Problem> {
    let mut sheets: Vec<_> = source.sheets.iter().collect();
    sheets.sort_by_key(|sheet| (sheet_name(sheet) != choice.sheet, sheet.hidden));
    let header = |sheet: &'a Arc<Sheet>| {
        Some((sheet, starts_of_tables(sheet, source).find(|&line| is_chosen_header(line, choice))?))
    };
    sheets.into_iter().find_map(header).ok_or(Problem::OtherHeader)
}

impl Table {
    /// The table under the header that `choice` was made for, with the chosen columns and no others.
    pub(crate) fn chosen(
        source: &Source,
        search: &Search,
        fields: &[Column],
        choice: &ColumnChoice,
    ) -> Result<Self, Faults> {
        let (sheet, line) = chosen_header(source, choice)?;
        Self::chosen_under(source, sheet, line, search, fields, choice)
    }

    pub(crate) fn chosen_under(
        source: &Source,
        sheet: &Arc<Sheet>,
        line: Line,
        search: &Search,
        fields: &[Column],
        choice: &ColumnChoice,
    ) -> Result<Self, Faults> {
        let mut matches: Vec<Match> = Vec::new();
        for chosen in &choice.columns {
            let column = fields.iter().find(|column| column.name == chosen.field);
            let value = line.values().nth(chosen.place);
            let value = value.filter(|value| matches.iter().all(|taken| taken.position != value.column));
            let (&column, value) = column.zip(value).ok_or(Problem::UnusableChoice)?;
            matches.push(Match::new(column, Fit::Name, value));
        }
        let header = Header::of(line, matches, search);
        Self::below(sheet.clone(), header.place, search.settle(&header)?, search, source.note_on(sheet))
    }

    pub(crate) fn header_row(&self) -> HeaderRow {
        header_row(&self.sheet, self.header_line(), self.columns.iter().map(|bound| &bound.found))
    }
}

/// The rows that may be the header, likeliest first, each with the columns that `search` knows.
pub(crate) fn offer_headers(source: &Source, search: &Search) -> Vec<HeaderRow> {
    let mut offered = Vec::new();
    for sheet in &source.sheets {
        let mut ranked = Vec::new();
        for line in starts_of_tables(sheet, source) {
            let known = search.read_header(line).distinct_columns;
            let (width, words) =
                (line.values().count(), line.values().filter(|v| can_be_header(v.text)).count());
            let has_rows = sheet.lines_from(line.place()).nth(1).is_some();
            // One known name is as likely to be in a title, or a value.
            let known = if width > 1 { known } else { 0 };
            ranked.push((Reverse((has_rows, !sheet.hidden, known, 2 * words >= width, width)), sheet, line));
            ranked.sort_by_key(|candidate| candidate.0);
            ranked.truncate(MAX_OFFERED_PER_SHEET);
        }
        offered.extend(ranked);
    }
    offered.sort_by_key(|candidate| candidate.0);
    let offer = |(_, sheet, line): (_, &Arc<Sheet>, Line)| {
        let mut matches = search.read_header(line).matches;
        matches.sort_by_key(|found| (found.column.name, found.fit));
        matches.dedup_by(|a, b| a.column.name == b.column.name && !a.column.repeatable);
        matches.sort_by_key(|found| found.position);
        header_row(sheet, line, matches.iter())
    };
    offered.into_iter().take(MAX_OFFERED).map(offer).collect()
}

/// The rows that have more cells, or more words, than any since the last empty row or title. Few rows
/// of data do.
fn starts_of_tables<'a>(sheet: &'a Sheet, source: &Source) -> impl Iterator<Item = Line<'a>> + use<'a> {
    let mut effort_left = MAX_EFFORT / source.sheets.len().max(1);
    let (mut widest, mut most_words, mut previous) = (0, 0, 0);
    let starts = sheet.lines().filter(move |line| {
        let (width, words) = (line.values().count(), line.values().filter(|v| can_be_header(v.text)).count());
        if line.number() > previous + 1 || (width == 1 && widest > 1) {
            (widest, most_words) = (0, 0);
        }
        let is_start = width > widest || words > most_words;
        (widest, most_words, previous) = (widest.max(width), most_words.max(words), line.number());
        is_start
    });
    starts.take_while(move |&line| {
        effort_left.checked_sub(effort(line)).map(|left| effort_left = left).is_some()
    })
}

fn header_row<'a>(sheet: &Sheet, line: Line, matches: impl Iterator<Item = &'a Match>) -> HeaderRow {
    let below: Vec<Line> = sheet.lines_from(line.place()).skip(1).take(EXAMPLE_ROWS).collect();
    let example = |column| below.iter().find_map(|row| row.get(column)).map(|value| excerpt(value.text));
    let place_of = |found: &Match| line.values().position(|value| value.column == found.position);
    let columns: Vec<ChosenColumn> = matches
        .take(MAX_HEADINGS)
        .filter_map(|found| {
            Some(ChosenColumn { field: found.column.name.to_owned(), place: place_of(found)? })
        })
        .collect();
    let headings = line.values().take(MAX_HEADINGS).map(|value| Heading {
        text: excerpt(value.text),
        example: example(value.column).unwrap_or_default(),
    });
    let choice = ColumnChoice { signature: signature(line), sheet: sheet_name(sheet), columns };
    HeaderRow { row: line.number(), headings: headings.collect(), choice }
}

fn sheet_name(sheet: &Sheet) -> Option<String> {
    sheet.separator.is_none().then(|| excerpt(&sheet.name))
}

/// FNV-1a, which unlike the standard library's hash will never change.
fn signature(line: Line) -> String {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for value in line.values() {
        for byte in fold(value.text).bytes().filter(|byte| !byte.is_ascii_whitespace()).chain([b'\n']) {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }
    format!("{hash:016x}")
}
