//! What a page needs to let someone point at the columns of a file, for any import.

use serde::{Deserialize, Serialize};

use crate::{
    Faults, answers,
    answers::Asked,
    choice::HeaderRow,
    people, roster, run,
    table::{Column, Extent, Lexicon, Search, offer_headers},
    week_roster,
};

#[derive(Debug, Clone, Copy)]
pub enum Import<'a> {
    /// With or without the tokens of a week.
    Roster,
    People,
    Run,
    Answers(&'a [Asked]),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chooser {
    pub fields: Vec<ChoosableField>,
    /// The rows, of all sheets, that may be the header. The likeliest is first, and each one's choice
    /// holds the columns that are known by their names.
    pub tables: Vec<HeaderRow>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChoosableField {
    pub name: String,
    pub takes_several: bool,
}

/// Fails only if the file as a whole cannot be read.
pub fn column_chooser(bytes: &[u8], import: Import) -> Result<Chooser, Faults> {
    let named = |columns: Vec<Column>| (Lexicon::new(&columns), columns);
    let (lexicon, columns) = match import {
        Import::Roster => named([&roster::COLUMNS[..], &week_roster::token_columns()].concat()),
        Import::People => named(people::COLUMNS.to_vec()),
        Import::Run => (run::lexicon(), run::FIELDS.to_vec()),
        Import::Answers(questions) => (answers::usual_lexicon(questions), answers::columns(questions)),
    };
    let search = Search { lexicon, required: &[], extent: Extent::Sheet };
    let mut tables = offer_headers(&search.open(bytes)?, &search);
    for table in &mut tables {
        table.choice.columns.retain(|chosen| columns.iter().any(|column| column.name == chosen.field));
    }
    // The import of people also judges a column by its values.
    if let Some(list) = matches!(import, Import::People).then(|| people::read_people(bytes).ok()).flatten() {
        tables
            .retain(|table| (&table.choice.sheet, table.row) != (&list.header.choice.sheet, list.header.row));
        tables.insert(0, list.header);
    }
    let field =
        |column: &Column| ChoosableField { name: column.name.to_owned(), takes_several: column.repeatable };
    Ok(Chooser { fields: columns.iter().map(field).collect(), tables })
}
