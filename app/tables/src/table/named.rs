//! Columns whose names are known only at run time, such as those of an analysis plan.

use std::sync::Arc;

use super::{
    Cell, Column, Row, Table,
    column::Fit,
    header::{Match, Search},
    unique::Unique,
};
use crate::{
    Fault, Faults, Note, Problem,
    format::delimited::SEPARATORS,
    placeholder::is_missing_value,
    sheet::{Line, Place, Sheet, Value},
    text::{excerpt, is_digits, keyword},
};

/// A table in which columns are asked for by name. A header that is spelt exactly so is preferred
/// to one that differs in case, accents, spacing or punctuation.
#[derive(Debug)]
pub struct NamedTable {
    table: Table,
    /// One for each of the table's columns.
    names: Vec<String>,
    headers: Vec<String>,
}

#[derive(Debug, Clone, Copy)]
pub struct NamedRow<'a>(Row<'a>);

impl NamedTable {
    /// Finds the row, on any sheet, that has the most of `names`. Missing ones are no fault. Those
    /// that are not among `texts` count as evidence of the decimal mark.
    pub fn find(bytes: &[u8], names: &[&str], texts: &[&str]) -> Result<Self, Faults> {
        let search = Search::for_names(names);
        // R's `write.table` separates with spaces.
        let mut source = search.open_with(bytes, &[b" ", &SEPARATORS[..]].concat())?;
        let header = search.best(&source).map(|(sheet, header)| (sheet.clone(), header.place));
        let (mut sheet, header) = header?;
        let note = source.note_on(&sheet);
        source.sheets.clear();
        if let Some(sheet) = Arc::get_mut(&mut sheet).filter(|sheet| has_row_names(sheet, header)) {
            sheet.indent(header);
        }
        let line = sheet.lines_from(header).next().ok_or(Problem::EmptyFile)?;
        let keyed: Vec<(String, Value)> = line.values().map(|value| (keyword(value.text), value)).collect();
        let mut faults = Faults::default();
        let (mut found, mut matches) = (Vec::new(), Vec::new());
        for &name in names {
            if let Some(value) = faults.keep(header_named(name, line, &keyed)).flatten() {
                let column = if texts.contains(&name) { Column::text("") } else { Column::numeric("") };
                matches.push(Match::new(column, Fit::Name, value));
                found.push(name.to_owned());
            }
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        let headers = line.values().map(|value| excerpt(value.text)).collect();
        let mut table = Table::below(sheet, header, matches, &search, note)?;
        // A variable called `pct_online` keeps its own unit, as it would in any statistics program.
        table.columns.iter_mut().for_each(|bound| bound.in_percent = false);
        Ok(Self { table, names: found, headers })
    }

    /// The names that were found, in the order in which they were asked for.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The places in [`Self::names`] of each two names that are spellings of one header.
    pub fn spelt_twice(&self) -> impl Iterator<Item = (usize, usize)> {
        let position = |place: usize| self.table.columns[place].found.position;
        (0..self.names.len()).filter_map(move |second| {
            Some(((0..second).find(|&first| position(first) == position(second))?, second))
        })
    }

    /// All that the file has, shortened for a message.
    pub fn headers(&self) -> &[String] {
        &self.headers
    }

    pub fn rows(&self) -> impl Iterator<Item = Result<NamedRow<'_>, Fault>> {
        self.table.rows().map(|row| row.map(NamedRow))
    }

    /// A fault for each value that comes again under the first of `headers` that the table has.
    pub fn repeats(&self, headers: &[&str]) -> Faults {
        const KEY: Column = Column::text("key");
        let (mut table, mut faults, mut seen) = (self.table.clone(), Faults::default(), Unique::default());
        headers.iter().for_each(|header| table.also_read(KEY, header));
        for row in table.rows().flatten() {
            let cell = row.cell(KEY).unless(is_missing_value);
            if let Ok(text) = cell.text() {
                faults.keep(seen.admit(&cell, text));
            }
        }
        faults
    }

    pub fn notes(&self) -> Vec<Note> {
        self.table.notes()
    }
}

impl<'a> NamedRow<'a> {
    /// The cell of the column at `index` in [`NamedTable::names`]. Past their end it is empty.
    pub fn cell(&self, index: usize) -> Cell<'a> {
        self.0.cell_of(Column::text(""), self.0.table.columns.get(index))
    }
}

fn header_named<'a>(
    name: &str,
    line: Line,
    keyed: &[(String, Value<'a>)],
) -> Result<Option<Value<'a>>, Fault> {
    let wanted = keyword(name);
    let mut alike: Vec<Value> = keyed.iter().filter(|(key, _)| *key == wanted).map(|found| found.1).collect();
    if alike.iter().any(|value| value.text == name) {
        alike.retain(|value| value.text == name);
    }
    if let [first, second, ..] = alike[..] {
        let (first, second) = (excerpt(first.text), excerpt(second.text));
        return Err(Fault::in_row(line.number(), Problem::RivalColumns { first, second }));
    }
    Ok(alike.pop())
}

/// `write.table` starts each row with its name, and gives that column no cell in the header. Between
/// commas, a decimal comma would make rows as long, so there the names must be in quotes, as R puts them.
fn has_row_names(sheet: &Sheet, header: Place) -> bool {
    let Some(width) = sheet.shapes.get(header.index).map(|shape| shape.width) else { return false };
    let rows = || sheet.lines_from(header).skip(1);
    let is_named = |line: Line| {
        line.shape().is_some_and(|shape| {
            let is_clear =
                sheet.separator != Some(b',') || (shape.starts_quoted && is_digits(line.first().text));
            shape.width == width + 1 && line.first().column == 0 && is_clear
        })
    };
    rows().all(is_named) && rows().any(|line| line.get(width).is_some())
}
