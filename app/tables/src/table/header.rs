//! Finds the header: its sheet or separator, and its row.

use std::sync::Arc;

use super::column::{Column, Fit, Lexicon, can_be_header};
use crate::{
    Faults, Note, Problem,
    faults::Fault,
    format::{self, Content, delimited},
    limits::MAX_ROWS,
    sheet::{Line, Place, Sheet, Value},
    text::excerpt,
};

/// A title may happen to name a column, so this many rows below a match can still beat it.
const LOOK_AHEAD: usize = 30;

/// The most headers that are read as one repeatable column. It is more than any import accepts.
const MAX_REPEATS: usize = 40;

/// The start of a text, on which each separator is tried.
const SAMPLE_BYTES: usize = 65_536;

/// Matching a cell against the names of columns is slow, so a search looks at this much text at
/// most. Each cell counts for `CELL_EFFORT` more than its bytes.
pub(super) const MAX_EFFORT: usize = 16_000_000;
const CELL_EFFORT: usize = 16;

/// How much of its sheet a table takes up.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// All below the header.
    Sheet,
    /// One of several sections, as instruments write them.
    Section,
    /// One of many like it, each under a title.
    Block,
}

/// A file that has been opened: its sheets that have content, of which there is at least one.
pub(crate) struct Source {
    pub sheets: Vec<Arc<Sheet>>,
    pub(super) encoding: Option<Note>,
}

impl Source {
    /// What to say when `sheet` is the one that is read.
    pub(super) fn note_on(&self, sheet: &Sheet) -> Option<Note> {
        let chosen = || (self.sheets.len() > 1).then(|| Note::SheetChosen { name: excerpt(&sheet.name) });
        self.encoding.clone().or_else(chosen)
    }
}

/// A header cell that names a column.
#[derive(Debug, Clone)]
pub(super) struct Match {
    pub column: Column,
    pub fit: Fit,
    pub position: u32,
    pub header: String,
    /// The position of a second column with the very same header, which must hold the same values.
    pub twin: Option<u32>,
}

impl Match {
    pub fn new(column: Column, fit: Fit, header: Value) -> Self {
        Self { column, fit, position: header.column, header: header.text.to_owned(), twin: None }
    }
}

#[derive(Debug, Default)]
pub(super) struct Header {
    pub place: Place,
    row: Option<usize>,
    width: u32,
    pub matches: Vec<Match>,
    /// Whether it has every required column.
    complete: bool,
    pub distinct_columns: usize,
}

impl Header {
    pub fn of(line: Line, matches: Vec<Match>, search: &Search) -> Self {
        let mut names: Vec<&str> = matches.iter().map(|found| found.column.name).collect();
        names.sort_unstable();
        // Nameless columns cannot be told apart, so each counts.
        names.dedup_by(|a, b| a == b && !a.is_empty());
        Self {
            place: line.place(),
            row: Some(line.number()),
            width: line.shape().unwrap_or_default().width,
            complete: !matches.is_empty() && search.required.iter().all(|group| has_any(&matches, group)),
            distinct_columns: names.len(),
            matches,
        }
    }
}

pub(crate) struct Search<'a> {
    pub lexicon: Lexicon,
    pub required: &'a [&'a [Column]],
    pub extent: Extent,
}

impl<'a> Search<'a> {
    pub fn new(columns: &[Column], required: &'a [&'a [Column]], extent: Extent) -> Self {
        Self { lexicon: Lexicon::new(columns), required, extent }
    }

    pub fn for_names(names: &[&str]) -> Self {
        Self { lexicon: Lexicon::of_names(names), required: &[], extent: Extent::Sheet }
    }

    pub fn open(&self, bytes: &[u8]) -> Result<Source, Problem> {
        self.open_with(bytes, &delimited::SEPARATORS)
    }

    /// Of separators that serve equally well, the last is taken.
    pub(super) fn open_with(&self, bytes: &[u8], separators: &[u8]) -> Result<Source, Problem> {
        let (sheets, encoding) = match format::open(bytes)? {
            Content::Workbook(sheets) => (sheets, None),
            Content::Text(text, note) => (vec![self.split(&text, separators)?], note),
        };
        let sheets: Vec<_> = sheets.into_iter().filter(|sheet| !sheet.is_empty()).map(Arc::new).collect();
        if sheets.is_empty() { Err(Problem::EmptyFile) } else { Ok(Source { sheets, encoding }) }
    }

    /// The sheet with the best header, which may still lack columns.
    pub(super) fn best<'s>(&self, source: &'s Source) -> Result<(&'s Arc<Sheet>, Header), Problem> {
        let effort = MAX_EFFORT / source.sheets.len().max(1);
        // Reversed, because of equal sheets `max_by_key` takes the last.
        let candidates = source.sheets.iter().rev().map(|sheet| (sheet, self.best_header(sheet, effort)));
        let best = candidates.max_by_key(|(sheet, header)| {
            let has_rows = sheet.lines_from(header.place).nth(1).is_some();
            (header.complete, !sheet.hidden, has_rows, header.distinct_columns)
        });
        best.ok_or(Problem::EmptyFile)
    }

    /// The best header, if it has every required column.
    pub fn complete_header<'s>(&self, source: &'s Source) -> Option<(&'s Arc<Sheet>, Line<'s>)> {
        let (sheet, header) = self.best(source).ok().filter(|(_, header)| header.complete)?;
        Some((sheet, sheet.lines_from(header.place).next()?))
    }

    pub fn is_complete(&self, line: Line) -> bool {
        self.read_header(line).complete
    }

    /// The best match of each column.
    pub(super) fn settle(&self, header: &Header) -> Result<Vec<Match>, Faults> {
        let mut faults = Faults::default();
        let mut fault = |problem| faults.push(Fault { row: header.row, column: None, problem });
        for group in self.required.iter().filter(|group| !has_any(&header.matches, group)) {
            fault(Problem::MissingColumn {
                names: group.iter().map(|column| column.name.to_owned()).collect(),
            });
        }
        let mut matches = header.matches.clone();
        matches.sort_by_key(|found| (found.column.name, found.fit));
        let mut best = Vec::new();
        for rivals in matches.chunk_by(|a, b| a.column.name == b.column.name) {
            match rivals {
                [first, ..] if first.column.repeatable => {
                    best.extend(rivals.iter().take(MAX_REPEATS).cloned())
                }
                [first, second] if first.header == second.header && self.extent != Extent::Sheet => {
                    best.push(Match { twin: Some(second.position), ..first.clone() });
                }
                [first, second, ..] if first.fit == second.fit => fault(Problem::RivalColumns {
                    first: excerpt(&first.header),
                    second: excerpt(&second.header),
                }),
                _ => best.extend(rivals.first().cloned()),
            }
        }
        best.sort_by_key(|found| found.position);
        if faults.is_empty() { Ok(best) } else { Err(faults) }
    }

    /// The lines below `header` that belong to its table, and the line that ends it early.
    pub(super) fn body<'s>(
        &self,
        sheet: &'s Sheet,
        header: Line,
    ) -> Result<(Vec<Line<'s>>, Option<Line<'s>>), Problem> {
        let (mut body, mut effort_left) = (Vec::new(), 2 * MAX_EFFORT);
        let mut lines = sheet.lines_from(header.place()).skip(1).peekable();
        while let Some(line) = lines.next() {
            let (first, is_alone) = (line.first().text, line.values().nth(1).is_none());
            match self.extent {
                Extent::Sheet => {}
                Extent::Block => {
                    let is_title = is_alone && !lines.peek().is_some_and(|next| next.has_figures());
                    if is_title || first.eq_ignore_ascii_case(header.first().text) {
                        return Ok((body, None));
                    }
                }
                Extent::Section if is_alone && first.starts_with('[') && first.ends_with(']') => {
                    return Ok((body, Some(line)));
                }
                Extent::Section
                    if line.has_figures() || has_well(line) || line.values().eq(header.values()) => {}
                Extent::Section => {
                    effort_left = effort_left.checked_sub(effort(line)).ok_or(Problem::TooManyCells)?;
                    if self.read_header(line).distinct_columns > 1 {
                        return Ok((body, Some(line)));
                    }
                }
            }
            body.push(line);
            if body.len() == 2 * MAX_ROWS {
                return Err(Problem::TooManyRows);
            }
        }
        Ok((body, None))
    }

    /// Splits on the separator that gives the best header.
    fn split(&self, text: &str, separators: &[u8]) -> Result<Sheet, Problem> {
        if let Some((separator, rest)) = delimited::declared_separator(text) {
            return delimited::split(rest, separator);
        }
        let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let merit = |&&separator: &&u8| {
            let sheet = delimited::split(sample, separator).unwrap_or_default();
            let header = self.best_header(&sheet, MAX_EFFORT);
            let words = |line: Line| line.values().filter(|value| can_be_header(value.text)).count();
            let most_words = || sheet.lines().take(LOOK_AHEAD).map(words).max().unwrap_or(0);
            let width = if header.row.is_some() { header.width as usize } else { most_words() };
            let uses = || sample.bytes().filter(|&byte| byte == separator).count();
            match separator {
                // Any sentence has spaces, so they must show more of a header than any other does.
                b' ' if header.distinct_columns < 2 => Default::default(),
                b' ' => (header.complete, header.distinct_columns, 0, 0),
                _ => (
                    header.complete,
                    header.distinct_columns,
                    width,
                    if header.row.is_some() { 0 } else { uses() },
                ),
            }
        };
        delimited::split(text, *separators.iter().max_by_key(merit).unwrap_or(&b','))
    }

    fn best_header(&self, sheet: &Sheet, mut effort_left: usize) -> Header {
        let mut best = Header::default();
        for line in sheet.lines() {
            if self.extent == Extent::Sheet && best.complete && line.index > best.place.index + LOOK_AHEAD {
                break;
            }
            if self.extent == Extent::Section
                && (best.complete || line.index > LOOK_AHEAD)
                && line.has_figures()
            {
                continue;
            }
            let Some(left) = effort_left.checked_sub(effort(line)) else { break };
            effort_left = left;
            let header = self.read_header(line);
            if (header.complete, header.distinct_columns) > (best.complete, best.distinct_columns) {
                best = header;
            }
        }
        best
    }

    pub(super) fn read_header(&self, line: Line) -> Header {
        let matches = line.values().filter_map(|value| {
            let (column, fit) = self.lexicon.look_up(value.text)?;
            Some(Match::new(column, fit, value))
        });
        Header::of(line, matches.collect(), self)
    }
}

/// A row of data whose words happen to name columns, such as `Excluded` and `Sample`, is no header.
fn has_well(line: Line) -> bool {
    line.values().any(|value| value.text.len() <= 3 && value.text.parse::<protocol::Well>().is_ok())
}

pub(super) fn effort(line: Line) -> usize {
    line.values().map(|value| value.text.len() + CELL_EFFORT).sum()
}

fn has_any(matches: &[Match], group: &[Column]) -> bool {
    matches.iter().any(|found| group.contains(&found.column))
}
