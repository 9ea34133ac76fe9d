//! The one table reader. An import declares its columns and reads their cells, row by row.

mod asides;
mod cell;
mod column;
mod ending;
mod header;
mod marks;
mod named;
mod notes;
mod row;

pub use cell::Cell;
pub use column::Column;
pub(crate) use column::can_be_header;
pub use named::{NamedRow, NamedTable};
pub use row::Row;

use self::{
    column::{Fit, Lexicon, says_other_rate, says_percent},
    header::{Match, Search},
    marks::Evidence,
};
use crate::{
    Fault, Faults, Note, Problem,
    limits::{MAX_LISTED_FAULTS, MAX_ROWS},
    number::Mark,
    sheet::{Kind, Line, Sheet},
    text::{excerpt, fold},
};

/// A declared column as the file has it.
#[derive(Debug)]
struct Bound {
    found: Match,
    /// Whether the header says %.
    in_percent: bool,
    /// Whether it says `per 1000` or the like.
    in_other_rate: bool,
    /// Whether a workbook formats any of its cells as percentages.
    has_percent_format: bool,
    /// Of its cells that show a % sign, as a fraction.
    largest_percentage: Option<f64>,
    marks: Evidence,
}

/// How much of its sheet a table takes up.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Extent {
    /// All below the header.
    Sheet,
    /// One of several sections, as instruments write them.
    Section,
}

/// A header and the records below it, from a file in any supported format.
///
/// ```
/// use poolwise_tables::{Column, Faults, Table};
///
/// const POOL: Column = Column::numeric("pool").synonyms(&["grupo"]);
///
/// let table = Table::find(b"Week 37\nGrupo;Notas\n1;\nx;\n", &[POOL], &[&[POOL]])?;
/// let mut faults = Faults::default();
/// let pools: Vec<f64> = table
///     .rows()
///     .filter_map(|row| faults.keep(row.and_then(|row| row.cell(POOL).number())))
///     .collect();
/// assert_eq!(pools, [1.0]);
/// assert_eq!(faults.faults[0].row, Some(4));
/// # Ok::<(), Faults>(())
/// ```
#[derive(Debug)]
pub struct Table {
    sheet: Sheet,
    /// The places of the header and of the skipped rows among the sheet's filled rows.
    header: usize,
    skipped: Vec<usize>,
    /// The filled rows that it spans, with the header.
    height: usize,
    columns: Vec<Bound>,
    marks: Evidence,
    notes: Vec<Note>,
}

impl Table {
    /// Finds the row, on any sheet, that names the most of `columns`. It must name at least one
    /// column of each group in `required`.
    pub fn find(bytes: &[u8], columns: &[Column], required: &[&[Column]]) -> Result<Self, Faults> {
        Self::locate(bytes, &Search::new(columns, required, Extent::Sheet))
    }

    /// As [`Table::find`], in a file where other tables may come before and after.
    pub(crate) fn find_section(
        bytes: &[u8],
        columns: &[Column],
        required: &[&[Column]],
    ) -> Result<Self, Faults> {
        Self::locate(bytes, &Search::new(columns, required, Extent::Section))
    }

    /// Finds the row that has each column under the header that a user chose for it, and at least one
    /// of the `further` columns, if any are given.
    pub(crate) fn find_chosen(
        bytes: &[u8],
        headers: &[(Column, &str)],
        further: &[Column],
    ) -> Result<Self, Faults> {
        let chosen = headers.iter().map(|(column, _)| std::slice::from_ref(column));
        let required: Vec<_> = chosen.chain([further]).filter(|group| !group.is_empty()).collect();
        let lexicon = Lexicon::new(further).with_chosen(headers);
        Self::locate(bytes, &Search { lexicon, required: &required, extent: Extent::Sheet })
    }

    fn locate(bytes: &[u8], search: &Search) -> Result<Self, Faults> {
        let (sheet, header, note) = search.run(bytes)?;
        let matches = search.settle(&header)?;
        Self::below(sheet, header.index, matches, search, note)
    }

    /// The table whose header is the sheet's filled row number `header`.
    fn below(
        sheet: Sheet,
        header: usize,
        matches: Vec<Match>,
        search: &Search,
        note: Option<Note>,
    ) -> Result<Self, Faults> {
        let bind = |found: Match| Bound {
            in_percent: says_percent(&found.header),
            in_other_rate: says_other_rate(&found.header),
            has_percent_format: false,
            largest_percentage: None,
            found,
            marks: Evidence::Nothing,
        };
        let mut columns: Vec<Bound> = matches.into_iter().map(bind).collect();

        let lines: Vec<Line> = sheet.lines().skip(header).take(2 * MAX_ROWS).collect();
        let (&header_line, body) = lines.split_first().ok_or(Problem::EmptyFile)?;
        let (body, beyond) = body.split_at(search.section_length(header_line, body)?);
        let asides = asides::find(header_line, body, &columns);
        if body.len() - asides.len() > MAX_ROWS || body.len() + 1 == 2 * MAX_ROWS {
            return Err(Problem::TooManyRows.into());
        }
        let skip_note =
            |line: &Line| Note::RowSkipped { row: line.number(), text: excerpt(line.first().text) };
        let end_note = |line: &Line| Note::TableEnds { row: line.number(), text: excerpt(line.first().text) };
        let skip_notes = asides.iter().take(MAX_LISTED_FAULTS).map(skip_note);
        let notes = note.into_iter().chain(skip_notes).chain(beyond.first().map(end_note)).collect();

        for bound in columns.iter_mut().filter(|bound| bound.found.column.numeric) {
            bound.marks = Evidence::of_column(body, bound.found.position);
            let values = body.iter().filter_map(|line| line.get(bound.found.position));
            bound.has_percent_format = values.clone().any(|value| value.kind == Kind::Percentage);
            bound.largest_percentage = values.filter_map(cell::shown_percentage).reduce(f64::max);
        }
        let marks = match columns.iter().map(|bound| bound.marks).fold(Evidence::Nothing, Evidence::and) {
            // Where the comma is decimal, spreadsheets separate with something else.
            Evidence::Nothing if sheet.separator == Some(b',') => Evidence::Only(Mark::Point),
            marks => marks,
        };
        let skipped = asides.iter().map(|line| line.index).collect();
        let height = body.len() + 1;
        Ok(Self { sheet, header, skipped, height, columns, marks, notes })
    }

    pub fn has(&self, column: Column) -> bool {
        self.bound(column).is_some()
    }

    /// The header of `column`, as the file has it.
    pub(crate) fn header_of(&self, column: Column) -> Option<&str> {
        self.bound(column).map(|bound| bound.found.header.as_str())
    }

    /// The start of the first rows above the header, each as one folded text.
    pub(crate) fn preamble(&self) -> impl Iterator<Item = String> {
        let text =
            |line: Line| fold(&line.values().take(16).map(|value| value.text).collect::<Vec<_>>().join(" "));
        self.sheet.lines().take(self.header.min(200)).map(text)
    }

    /// The records. One whose cells do not line up with the header is a fault.
    pub fn rows(&self) -> impl Iterator<Item = Result<Row<'_>, Fault>> {
        let mut lines = self.sheet.lines().skip(self.header).take(self.height);
        let header = lines.next();
        lines
            .filter(|line| self.skipped.binary_search(&line.index).is_err())
            .filter_map(move |line| Some(Row::new(self, header?, line)))
    }

    /// The declared columns that the file has, from left to right.
    pub(crate) fn columns(&self) -> impl Iterator<Item = Column> {
        self.columns.iter().map(|bound| bound.found.column)
    }

    /// Of columns that say the same in different ways, forgets those named less exactly.
    pub(crate) fn keep_best_named(&mut self, rivals: &[Column]) {
        let best = rivals.iter().filter_map(|&column| Some(self.bound(column)?.found.fit)).min();
        self.columns.retain(|bound| !rivals.contains(&bound.found.column) || Some(bound.found.fit) == best);
    }

    /// Of columns that belong together, forgets those under a loose name if any has a proper one.
    pub(crate) fn keep_named_or_assumed(&mut self, family: &[Column]) {
        let is_assumed = |bound: &Bound| matches!(bound.found.fit, Fit::Fallback(_));
        if family.iter().filter_map(|&column| self.bound(column)).any(|bound| !is_assumed(bound)) {
            self.columns.retain(|bound| !family.contains(&bound.found.column) || !is_assumed(bound));
        }
    }

    fn bound(&self, column: Column) -> Option<&Bound> {
        self.columns.iter().find(|bound| bound.found.column.name == column.name)
    }
}
