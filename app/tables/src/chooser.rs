//! What a page needs to let someone point at the columns of a file, for any import.

use serde::{Deserialize, Serialize};

use crate::{
    Faults, answers,
    answers::Asked,
    choice::{ChosenColumn, ColumnChoice, HeaderRow},
    people::{self, People},
    roster, run,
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
    /// The place in `tables` of the one to read.
    pub chosen: usize,
}

/// What someone has pointed at in a [`Chooser`].
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Picks {
    pub table: usize,
    /// Each field's [`key`](ChoosableField::key) with a place among the headings. Without any, the
    /// table's known columns are taken.
    pub places: Vec<(String, usize)>,
}

impl Chooser {
    pub fn table(&self) -> Option<&HeaderRow> {
        self.tables.get(self.chosen)
    }

    pub fn choice(&self) -> Option<&ColumnChoice> {
        self.table().map(|table| &table.choice)
    }

    pub fn pick(&mut self, picks: &Picks) {
        let Some(table) = self.tables.get_mut(picks.table) else { return };
        self.chosen = picks.table;
        let chosen = |(key, place): &(String, usize)| {
            let field = self.fields.iter().find(|field| field.key() == *key)?;
            Some(ChosenColumn { field: field.name.clone(), place: *place })
        };
        if !picks.places.is_empty() {
            table.choice.columns = picks.places.iter().filter_map(chosen).collect();
            table.choice.columns.sort_by_key(|column| column.place);
        }
    }

    /// Takes an earlier choice over, if it was made for one of these headers.
    pub fn recall(&mut self, choice: &ColumnChoice) -> bool {
        let fitting =
            self.tables.iter().enumerate().filter(|(_, table)| table.choice.signature == choice.signature);
        let Some((place, _)) = fitting.min_by_key(|(_, table)| table.choice.sheet != choice.sheet) else {
            return false;
        };
        self.chosen = place;
        self.tables[place].choice.columns.clone_from(&choice.columns);
        true
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChoosableField {
    pub name: String,
    pub takes_several: bool,
}

impl ChoosableField {
    /// Its name as one word in lower case, for a form.
    pub fn key(&self) -> String {
        self.name.to_lowercase().replace(' ', "_")
    }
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
    if matches!(import, Import::People) {
        match people::read_people(bytes, &[]) {
            Ok(People { header, .. }) => {
                tables.retain(|table| (&table.choice.sheet, table.row) != (&header.choice.sheet, header.row));
                tables.insert(0, header);
            }
            Err(_) => tables.iter_mut().for_each(people::drop_unjudged_id),
        }
    }
    let field =
        |column: &Column| ChoosableField { name: column.name.to_owned(), takes_several: column.repeatable };
    Ok(Chooser { fields: columns.iter().map(field).collect(), tables, chosen: 0 })
}
