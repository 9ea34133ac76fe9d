//! Columns whose names are known only at run time, such as those of an analysis plan.

use super::{
    Cell, Column, Row, Table,
    column::Fit,
    header::{Match, Search},
};
use crate::{
    Fault, Faults, Note, Problem,
    sheet::{Line, Value},
    text::{excerpt, fold, words},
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
        let (sheet, header, note) = search.run(bytes)?;
        let line = sheet.lines().nth(header.index).ok_or(Problem::EmptyFile)?;
        let keyed: Vec<(String, Value)> = line.values().map(|value| (key(value.text), value)).collect();
        let mut faults = Faults::default();
        let (mut found, mut matches) = (Vec::new(), Vec::new());
        for &name in names {
            if let Some(value) = faults.keep(header_named(name, line, &keyed)).flatten() {
                let column = if texts.contains(&name) { Column::text("") } else { Column::numeric("") };
                let header = value.text.to_owned();
                matches.push(Match { column, fit: Fit::Name, position: value.column, header });
                found.push(name.to_owned());
            }
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        let headers = line.values().map(|value| excerpt(value.text)).collect();
        let mut table = Table::below(sheet, header.index, matches, &search, note)?;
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
    let wanted = key(name);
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

fn key(header: &str) -> String {
    words(&fold(header)).collect()
}
