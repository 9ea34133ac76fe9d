//! Finds the header: its sheet or separator, and its row.

use super::{
    Extent,
    column::{Column, Fit, Lexicon},
};
use crate::{
    Faults, Note, Problem,
    faults::Fault,
    format::{self, Content, delimited},
    sheet::{Line, Sheet},
    text::excerpt,
};

/// A title may happen to name a column, so this many rows below a match can still beat it.
const LOOK_AHEAD: usize = 30;

/// The start of a text, on which each separator is tried.
const SAMPLE_BYTES: usize = 65_536;

/// Matching a cell against the names of columns is slow, so a search looks at this much text at
/// most. Each cell counts for `CELL_EFFORT` more than its bytes.
const MAX_EFFORT: usize = 16_000_000;
const CELL_EFFORT: usize = 16;

/// A header cell that names a column.
#[derive(Debug, Clone)]
pub(super) struct Match {
    pub column: Column,
    pub fit: Fit,
    pub position: u32,
    pub header: String,
}

#[derive(Debug, Default)]
pub(super) struct Header {
    /// Its place among the sheet's filled rows.
    pub index: usize,
    row: Option<usize>,
    width: u32,
    matches: Vec<Match>,
    /// Whether it has every required column.
    complete: bool,
    distinct_columns: usize,
}

pub(super) struct Search<'a> {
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

    /// The sheet with the best header, which may still lack columns.
    pub fn run(&self, bytes: &[u8]) -> Result<(Sheet, Header, Option<Note>), Problem> {
        let (mut sheets, note) = match format::open(bytes)? {
            Content::Workbook(sheets) => (sheets, None),
            Content::Text(text, note) => (vec![self.split(&text)?], note),
        };
        sheets.retain(|sheet| !sheet.is_empty());
        let (several, effort) = (sheets.len() > 1, MAX_EFFORT / sheets.len().max(1));
        // Reversed, because of equal sheets `max_by_key` takes the last.
        let candidates = sheets.into_iter().rev().map(|sheet| (self.best_header(&sheet, effort), sheet));
        let best = candidates.max_by_key(|(header, sheet)| {
            let has_rows = sheet.lines().nth(header.index + 1).is_some();
            (header.complete, !sheet.hidden, has_rows, header.distinct_columns)
        });
        let (header, sheet) = best.ok_or(Problem::EmptyFile)?;
        let chosen = several.then(|| Note::SheetChosen { name: excerpt(&sheet.name) });
        Ok((sheet, header, note.or(chosen)))
    }

    /// The best match of each column.
    pub fn settle(&self, header: &Header) -> Result<Vec<Match>, Faults> {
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

    /// How many lines of `body` come before a title such as `[Melt Curve]` or another header.
    pub fn section_length(&self, header: Line, body: &[Line]) -> Result<usize, Problem> {
        if self.extent == Extent::Sheet {
            return Ok(body.len());
        }
        let mut effort_left = 2 * MAX_EFFORT;
        for (place, &line) in body.iter().enumerate() {
            let title = line.first().text;
            if line.values().count() == 1 && title.starts_with('[') && title.ends_with(']') {
                return Ok(place);
            }
            if !has_figures(line) && !line.values().eq(header.values()) {
                effort_left = effort_left.checked_sub(effort(line)).ok_or(Problem::TooManyCells)?;
                if self.read_header(line).distinct_columns > 1 {
                    return Ok(place);
                }
            }
        }
        Ok(body.len())
    }

    /// Splits on the separator that gives the best header.
    fn split(&self, text: &str) -> Result<Sheet, Problem> {
        if let Some((separator, rest)) = delimited::declared_separator(text) {
            return delimited::split(rest, separator);
        }
        let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let merit = |&separator: &u8| {
            let header =
                self.best_header(&delimited::split(sample, separator).unwrap_or_default(), MAX_EFFORT);
            let uses = || sample.bytes().filter(|&byte| byte == separator).count();
            let width = if header.row.is_some() { header.width as usize } else { uses() };
            (header.complete, header.distinct_columns, width)
        };
        delimited::split(text, delimited::SEPARATORS.into_iter().max_by_key(merit).unwrap_or(b','))
    }

    fn best_header(&self, sheet: &Sheet, mut effort_left: usize) -> Header {
        let mut best = Header::default();
        for line in sheet.lines() {
            if self.extent == Extent::Sheet && best.complete && line.index > best.index + LOOK_AHEAD {
                break;
            }
            if self.extent == Extent::Section
                && (best.complete || line.index > LOOK_AHEAD)
                && has_figures(line)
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

    fn read_header(&self, line: Line) -> Header {
        let matches: Vec<Match> = line
            .values()
            .filter_map(|value| {
                let (column, fit) = self.lexicon.look_up(value.text)?;
                Some(Match { column, fit, position: value.column, header: value.text.to_owned() })
            })
            .collect();
        let mut names: Vec<&str> = matches.iter().map(|found| found.column.name).collect();
        names.sort_unstable();
        // Nameless columns cannot be told apart, so each counts.
        names.dedup_by(|a, b| a == b && !a.is_empty());
        Header {
            index: line.index,
            row: Some(line.number()),
            width: line.shape().unwrap_or_default().width,
            complete: !matches.is_empty() && self.required.iter().all(|group| has_any(&matches, group)),
            distinct_columns: names.len(),
            matches,
        }
    }
}

/// An instrument's rows of data do, and its headers do not. It is far quicker than matching names.
fn has_figures(line: Line) -> bool {
    line.values().any(|value| value.text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',')))
}

fn effort(line: Line) -> usize {
    line.values().map(|value| value.text.len() + CELL_EFFORT).sum()
}

fn has_any(matches: &[Match], group: &[Column]) -> bool {
    matches.iter().any(|found| group.contains(&found.column))
}
