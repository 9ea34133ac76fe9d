//! Survey answers: a row for each person, and a column for each question.

use std::collections::BTreeMap;

use protocol::{Document, Survey};

use crate::placeholder::is_missing_value;
use crate::roster::ID;
use crate::table::{Extent, Fit, Lexicon, Search, Unique};
use crate::{Cell, Column, ColumnChoice, Fault, Faults, Note, Problem, Row, Table};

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

/// How the columns of the questions are found.
#[derive(Debug, Clone, Copy)]
pub enum AnswerColumns<'a> {
    /// By their keys, or by their wording in this survey.
    Of(&'a Survey),
    Chosen(&'a ColumnChoice),
}

/// Reads the file, or gives all of its faults. `accept` takes the place of a question and the text
/// of a cell, and gives the answer or says what was expected. A column is known by the question's
/// key, or by its wording in the default survey.
pub fn read_answers(
    bytes: &[u8],
    questions: &[Asked],
    accept: impl Fn(usize, &str) -> Result<String, String>,
) -> Result<AnswerSheet, Faults> {
    read_sheet(bytes, questions, usual_lexicon(questions), None, accept)
}

/// As [`read_answers`], for another survey or from the chosen columns.
pub fn read_answers_as(
    bytes: &[u8],
    questions: &[Asked],
    columns: AnswerColumns,
    accept: impl Fn(usize, &str) -> Result<String, String>,
) -> Result<AnswerSheet, Faults> {
    match columns {
        AnswerColumns::Of(survey) => {
            read_sheet(bytes, questions, lexicon(questions, Some(survey)), None, accept)
        }
        AnswerColumns::Chosen(choice) => {
            read_sheet(bytes, questions, usual_lexicon(questions), Some(choice), accept)
        }
    }
}

/// The id, then the questions.
pub(crate) fn columns(questions: &[Asked]) -> Vec<Column> {
    [ID].into_iter().chain(questions.iter().map(|asked| asked.column())).collect()
}

pub(crate) fn usual_lexicon(questions: &[Asked]) -> Lexicon {
    lexicon(questions, Survey::parse(Survey::DEFAULT).ok().as_ref())
}

fn lexicon(questions: &[Asked], survey: Option<&Survey>) -> Lexicon {
    let mut lexicon = Lexicon::new(&columns(questions)).guessing(without_group);
    for question in survey.into_iter().flat_map(Survey::questions) {
        if let Some(asked) = questions.iter().find(|asked| asked.key == question.key) {
            let wordings: Vec<&str> = question.text.iter().map(|(_, wording)| wording).collect();
            lexicon = lexicon.with_aliases(asked.column(), &wordings);
        }
    }
    lexicon
}

/// KoboToolbox and ODK put a question's groups before its name, and `_` before their own columns.
fn without_group(lexicon: &Lexicon, header: &str) -> Option<(Column, Fit)> {
    if header.eq_ignore_ascii_case("_id") {
        return Some((ID, Fit::Fallback(usize::MAX)));
    }
    lexicon.by_name(header).or_else(|| {
        let (_, name) = header.rsplit_once(['/', '-', ':', '.']).filter(|_| !header.contains(' '))?;
        let (column, fit) = lexicon.by_name(name)?;
        Some((column, fit.max(Fit::Annotated)))
    })
}

/// Below the names, Qualtrics has a row of wordings and one of import ids. Older exports lack the second.
fn further_header_rows(table: &Table, lexicon: &Lexicon, columns: &[Column]) -> usize {
    let rows: Vec<Row> = table.rows().take(2).flatten().collect();
    let is_wording = |row: &Row| {
        let names_itself = |&column: &Column| {
            row.cell(column)
                .text()
                .is_ok_and(|text| lexicon.look_up(&text).is_some_and(|found| found.0 == column))
        };
        columns.iter().any(names_itself) && !row.has_figures()
    };
    match rows.iter().position(|row| row.has_text_starting("{\"ImportId\"")) {
        Some(place) => place + 1,
        None => rows.first().is_some_and(is_wording).into(),
    }
}

fn read_sheet(
    bytes: &[u8],
    questions: &[Asked],
    lexicon: Lexicon,
    choice: Option<&ColumnChoice>,
    accept: impl Fn(usize, &str) -> Result<String, String>,
) -> Result<AnswerSheet, Faults> {
    let fields = columns(questions);
    let columns = &fields[1..];
    let search = Search { lexicon, required: &[columns], extent: Extent::Sheet };
    let source = search.open(bytes)?;
    let mut table = match choice {
        Some(choice) => Table::chosen(&source, &search, &fields, choice)?,
        None => Table::locate(&source, &search)?,
    };
    table.skip_first(further_header_rows(&table, &search.lexicon, columns));
    let (mut faults, mut ids, mut people) = (Faults::default(), Unique::default(), Vec::new());
    for row in table.rows() {
        let Some(row) = faults.keep(row) else { continue };
        let id = if table.has(ID) { ids.text(&row.cell(ID)) } else { Ok(row.number().to_string()) };
        let (id, mut answers) = (faults.keep(id), BTreeMap::new());
        for (place, (asked, &column)) in questions.iter().zip(columns).enumerate() {
            // `NA` may also be one of the question's own choices.
            let is_skipped = |text: &str| {
                is_missing_value(text) && (asked.given != Given::Text || accept(place, text).is_err())
            };
            let answer = row.cell(column).unless(is_skipped).optional(|cell| {
                let refuse = |expected| cell.fault(Problem::NotAnAnswer { text: cell.excerpt(), expected });
                accept(place, &asked.read(cell)?).map_err(refuse)
            });
            answers.extend(faults.keep(answer).flatten().map(|answer| (asked.key.to_owned(), answer)));
        }
        people.extend(id.map(|id| (id, answers)));
    }
    for (_, &column) in questions.iter().zip(columns).filter(|(asked, _)| asked.given == Given::Percentage) {
        fractions(&table, column).into_iter().for_each(|fault| faults.push(fault));
    }
    let absent = columns.iter().filter(|&&column| !table.has(column)).map(|column| column.name).collect();
    let notes = table.notes().into_iter().chain((!table.has(ID)).then_some(Note::NoIdColumn)).collect();
    if faults.is_empty() { Ok(AnswerSheet { people, absent, notes }) } else { Err(faults) }
}

/// Shares that never pass 1 were probably saved as fractions, and would all score as nearly nothing.
fn fractions(table: &Table, column: Column) -> Vec<Fault> {
    let cells: Vec<Cell> = table
        .rows()
        .flatten()
        .map(|row| row.cell(column).unless(is_missing_value))
        .filter(|cell| !cell.is_empty())
        .collect();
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
