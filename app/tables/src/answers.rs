//! Survey answers: a row for each person, and a column for each question.

use std::collections::BTreeMap;

use crate::roster::ID;
use crate::unique::Unique;
use crate::{Cell, Column, Fault, Faults, Note, Problem, Table};

/// How a question's cells are read.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Given {
    Text,
    Number,
    /// `30`, `30%` and a cell that shows 30% are all 30.
    Percentage,
}

#[derive(Debug, Clone, Copy)]
pub struct Asked {
    pub key: &'static str,
    pub given: Given,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct AnswerSheet {
    /// Each person's id, and their answers by key.
    pub people: Vec<(String, BTreeMap<String, String>)>,
    /// The questions that have no column.
    pub absent: Vec<&'static str>,
    pub notes: Vec<Note>,
}

/// Reads the file, or gives all of its faults. `accept` takes the place of a question and the text
/// of a cell, and gives the answer or says what was expected.
pub fn read_answers(
    bytes: &[u8],
    questions: &[Asked],
    accept: impl Fn(usize, &str) -> Result<String, String>,
) -> Result<AnswerSheet, Faults> {
    let columns: Vec<Column> = questions.iter().map(|asked| asked.column()).collect();
    let table = Table::find(bytes, &[&[ID], &columns[..]].concat(), &[&columns])?;
    let (mut faults, mut ids, mut people) = (Faults::default(), Unique::default(), Vec::new());
    for row in table.rows() {
        let Some(row) = faults.keep(row) else { continue };
        let id = if table.has(ID) { ids.text(&row.cell(ID)) } else { Ok(row.number().to_string()) };
        let (id, mut answers) = (faults.keep(id), BTreeMap::new());
        for (place, (asked, &column)) in questions.iter().zip(&columns).enumerate() {
            let answer = row.cell(column).optional(|cell| {
                let refuse = |expected| cell.fault(Problem::NotAnAnswer { text: cell.excerpt(), expected });
                accept(place, &asked.read(cell)?).map_err(refuse)
            });
            answers.extend(faults.keep(answer).flatten().map(|answer| (asked.key.to_owned(), answer)));
        }
        people.extend(id.map(|id| (id, answers)));
    }
    for (_, &column) in questions.iter().zip(&columns).filter(|(asked, _)| asked.given == Given::Percentage) {
        fractions(&table, column).into_iter().for_each(|fault| faults.push(fault));
    }
    let absent = columns.iter().filter(|&&column| !table.has(column)).map(|column| column.name).collect();
    let notes = table.notes().into_iter().chain((!table.has(ID)).then_some(Note::NoIdColumn)).collect();
    if faults.is_empty() { Ok(AnswerSheet { people, absent, notes }) } else { Err(faults) }
}

/// Shares that never pass 1 were probably saved as fractions, and would all score as nearly nothing.
fn fractions(table: &Table, column: Column) -> Vec<Fault> {
    let cells: Vec<Cell> =
        table.rows().flatten().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
    let is_doubtful = cells.iter().all(Cell::is_bare_fraction);
    let between =
        cells.iter().filter(|cell| is_doubtful && cell.percentage().is_ok_and(|share| share.fract() > 0.0));
    between.map(|cell| cell.fault(Problem::AmbiguousPercentage { text: cell.excerpt() })).collect()
}

impl Asked {
    fn column(self) -> Column {
        if self.given == Given::Text { Column::text(self.key) } else { Column::numeric(self.key) }
    }

    fn read(self, cell: &Cell) -> Result<String, Fault> {
        match self.given {
            Given::Text => cell.text(),
            Given::Number => Ok(cell.number()?.to_string()),
            Given::Percentage => Ok(cell.percentage()?.to_string()),
        }
    }
}
