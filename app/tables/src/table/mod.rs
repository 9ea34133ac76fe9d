//! The one table reader. An import declares its columns and reads their cells, row by row.

mod asides;
mod cell;
mod chosen;
mod column;
mod ending;
mod header;
mod marks;
mod named;
mod notes;
mod row;
mod unique;
mod views;

use std::sync::Arc;

pub use cell::Cell;
pub(crate) use chosen::{chosen_header, is_chosen_header, offer_headers};
pub use column::Column;
pub(crate) use column::{Fit, Lexicon};
pub(crate) use header::{Extent, Search, Source};
pub use named::{NamedRow, NamedTable};
pub use row::Row;
pub(crate) use unique::Unique;

use self::{
    column::{says_other_rate, says_percent},
    header::Match,
    marks::Evidence,
};
use crate::{
    ColumnChoice, Fault, Faults, Note, Problem,
    limits::{MAX_LISTED_FAULTS, MAX_ROWS},
    number::Mark,
    sheet::{Kind, Line, Place, Sheet},
    text::{excerpt, fold},
};

/// A declared column as the file has it.
#[derive(Debug, Clone)]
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

impl Bound {
    fn new(found: Match) -> Self {
        Self {
            in_percent: says_percent(&found.header),
            in_other_rate: says_other_rate(&found.header),
            has_percent_format: false,
            largest_percentage: None,
            found,
            marks: Evidence::Nothing,
        }
    }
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
#[derive(Debug, Clone)]
pub struct Table {
    sheet: Arc<Sheet>,
    header: Place,
    /// The places of the skipped rows among the sheet's filled rows.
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
        let search = Search::new(columns, required, Extent::Sheet);
        Self::locate(&search.open(bytes)?, &search)
    }

    /// As [`Table::find`], with the columns that a user chose.
    pub(crate) fn find_as(
        bytes: &[u8],
        columns: &[Column],
        required: &[&[Column]],
        choice: &ColumnChoice,
    ) -> Result<Self, Faults> {
        // Opened as for the chooser, so that a text is split in the same way.
        let source = Search::new(columns, &[], Extent::Sheet).open(bytes)?;
        Self::chosen(&source, &Search::new(columns, required, Extent::Sheet), columns, choice)
    }

    pub(crate) fn locate(source: &Source, search: &Search) -> Result<Self, Faults> {
        let (sheet, header) = search.best(source)?;
        Self::below(sheet.clone(), header.place, search.settle(&header)?, search, source.note_on(sheet))
    }

    /// The one table that is read of `source`, whose header is known.
    pub(crate) fn under(
        source: &Source,
        sheet: &Arc<Sheet>,
        header: Line,
        search: &Search,
    ) -> Result<Self, Faults> {
        let matches = search.settle(&search.read_header(header))?;
        Self::below(sheet.clone(), header.place(), matches, search, source.note_on(sheet))
    }

    /// One of the tables that are read from all sheets of `source`.
    pub(crate) fn block(
        source: &Source,
        sheet: Arc<Sheet>,
        header: Line,
        search: &Search,
    ) -> Result<Self, Faults> {
        let matches = search.settle(&search.read_header(header))?;
        Self::below(sheet, header.place(), matches, search, source.encoding.clone())
    }

    fn below(
        sheet: Arc<Sheet>,
        header: Place,
        matches: Vec<Match>,
        search: &Search,
        note: Option<Note>,
    ) -> Result<Self, Faults> {
        let header_line = sheet.lines_from(header).next().ok_or(Problem::EmptyFile)?;
        let (body, beyond) = search.body(&sheet, header_line)?;
        check_twins(header_line, &body, &matches)?;
        let mut columns: Vec<Bound> = matches.into_iter().map(Bound::new).collect();
        let asides = asides::find(header_line, &body, &columns);
        if body.len() - asides.len() > MAX_ROWS {
            return Err(Problem::TooManyRows.into());
        }
        let skip_note =
            |line: &Line| Note::RowSkipped { row: line.number(), text: excerpt(line.first().text) };
        let end_note = |line: &Line| Note::TableEnds { row: line.number(), text: excerpt(line.first().text) };
        let skip_notes = asides.iter().take(MAX_LISTED_FAULTS).map(skip_note);
        let notes = note.into_iter().chain(skip_notes).chain(beyond.as_ref().map(end_note)).collect();

        for bound in columns.iter_mut().filter(|bound| bound.found.column.numeric) {
            bound.marks = Evidence::of_column(&body, bound.found.position);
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

    fn header_line(&self) -> Line<'_> {
        self.sheet.lines_from(self.header).next().expect("a table is made from its header")
    }

    /// The records. One whose cells do not line up with the header is a fault.
    pub fn rows(&self) -> impl Iterator<Item = Result<Row<'_>, Fault>> {
        let mut lines = self.sheet.lines_from(self.header).take(self.height);
        let header = lines.next();
        lines
            .filter(|line| self.skipped.binary_search(&line.index).is_err())
            .filter_map(move |line| Some(Row::new(self, header?, line)))
    }

    /// The declared columns that the file has, from left to right.
    pub(crate) fn columns(&self) -> impl Iterator<Item = Column> {
        self.columns.iter().map(|bound| bound.found.column)
    }

    fn bound(&self, column: Column) -> Option<&Bound> {
        self.bounds(column).next()
    }
}

/// The start of the first rows above the header, each as one folded text.
pub(crate) fn preamble(sheet: &Sheet, header: Line) -> Vec<String> {
    let text =
        |line: Line| fold(&line.values().take(16).map(|value| value.text).collect::<Vec<_>>().join(" "));
    sheet.lines().take(header.index.min(200)).map(text).collect()
}

/// Settings below a table have two cells, and need not agree.
fn check_twins(header: Line, body: &[Line], matches: &[Match]) -> Result<(), Fault> {
    for (found, twin) in matches.iter().filter_map(|found| Some((found, found.twin?))) {
        let text = |line: &Line, position| line.get(position).map(|value| value.text.to_owned());
        if body
            .iter()
            .any(|line| line.values().nth(2).is_some() && text(line, found.position) != text(line, twin))
        {
            let (first, second) = (excerpt(&found.header), excerpt(&found.header));
            return Err(Fault::in_row(header.number(), Problem::RivalColumns { first, second }));
        }
    }
    Ok(())
}
