//! The people to enrol.

mod accounts;
mod columns;
mod ids;

use protocol::Language;
use serde::{Deserialize, Serialize};

use self::columns::{
    EMAIL, FAMILY_NAME, GIVEN_NAME, GROUP, INSTITUTIONAL_ID, LANGUAGE, LOGIN, NAME, SECOND_FAMILY_NAME,
};
pub(crate) use self::{columns::COLUMNS, ids::drop_unjudged_id};
use crate::{
    Cell, Column, ColumnChoice, Fault, Faults, HeaderRow, Note, Problem, Row, Table, clean_email, fold,
    limits::{MAX_LISTED_FAULTS, MAX_TEXT_CHARS},
    placeholder::is_null,
    table::Unique,
    text::{excerpt, words},
};

const REQUIRED: &[&[Column]] = &[&[NAME, GIVEN_NAME], &[EMAIL, LOGIN]];

/// The good rows and the faults of the others, so that a preview can show both.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct People {
    pub rows: Vec<PersonRow>,
    pub faults: Faults,
    pub notes: Vec<Note>,
    /// Which column was taken for what. Its choice can be changed, and given to [`read_people_as`].
    pub header: HeaderRow,
    /// How many rows were left out as closed accounts. The notes name the first of them.
    pub left_out: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PersonRow {
    /// As a spreadsheet shows it.
    pub row: usize,
    pub name: String,
    /// As [`clean_email`] gives it.
    pub email: String,
    pub institutional_id: Option<String>,
    pub group: Option<String>,
    /// The code of one of the languages that were on offer.
    pub language: Option<String>,
}

/// Reads a list of people, who may each have one of these languages. It fails only if the file as a
/// whole cannot be read.
pub fn read_people(bytes: &[u8], languages: &[Language]) -> Result<People, Faults> {
    let mut table = Table::find(bytes, COLUMNS, REQUIRED)?;
    let note = ids::drop_if_foreign(&mut table);
    let mut people = read_table(&table, languages);
    people.notes.extend(note);
    Ok(people)
}

/// As [`read_people`], from the chosen columns and no others.
pub fn read_people_as(bytes: &[u8], choice: &ColumnChoice, languages: &[Language]) -> Result<People, Faults> {
    Ok(read_table(&Table::find_as(bytes, COLUMNS, REQUIRED, choice)?, languages))
}

fn read_table(table: &Table, languages: &[Language]) -> People {
    let (header, is_gradebook) = (table.header_row(), table.has_header_among(&["sis login id"]));
    let mut people =
        People { rows: Vec::new(), faults: Faults::default(), notes: table.notes(), header, left_out: 0 };
    let (mut emails, mut ids) = (Unique::default(), Unique::default());
    for row in table.rows() {
        let Some(row) = people.faults.keep(row) else { continue };
        if is_gradebook && accounts::is_no_person(&row) {
            people.note(row.skipped());
        } else if let Some(cell) = accounts::closure(&row) {
            let name = excerpt(&name(table, &row).unwrap_or_default());
            people.note(Note::LeftOut {
                row: row.number(),
                name,
                column: cell.header(),
                text: cell.excerpt(),
            });
            people.left_out += 1;
        } else {
            let person = people.read_row(table, &row, languages, &mut emails, &mut ids);
            people.rows.extend(person);
        }
    }
    people
}

impl People {
    fn read_row(
        &mut self,
        table: &Table,
        row: &Row,
        languages: &[Language],
        emails: &mut Unique,
        ids: &mut Unique,
    ) -> Option<PersonRow> {
        let name = self.faults.keep(name(table, row));
        let email = self.faults.keep(email(table, row, emails));
        let institutional_id = self.faults.keep(ids::read(row.cell(INSTITUTIONAL_ID), ids));
        let group = self.faults.keep(row.cell(GROUP).unless(is_null).optional(Cell::text));
        let spoken = row.cell(LANGUAGE).unless(is_null);
        let language = language(&spoken.excerpt(), languages);
        if language.is_none() && !spoken.is_empty() {
            self.note(Note::LanguageUnknown { text: spoken.excerpt() });
        }
        Some(PersonRow {
            row: row.number(),
            name: name?,
            email: email?,
            institutional_id: institutional_id?,
            group: group?,
            language: language.map(|language| language.to_string()),
        })
    }

    fn note(&mut self, note: Note) {
        if self.notes.len() < MAX_LISTED_FAULTS && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

fn name(table: &Table, row: &Row) -> Result<String, Fault> {
    // In Active Directory, "Name" is often the login.
    let has_parts = !row.cell(GIVEN_NAME).is_empty() && !row.cell(FAMILY_NAME).is_empty();
    let is_login = has_parts && !row.cell(NAME).excerpt().contains(' ');
    let is_whole = !(row.cell(NAME).is_empty() || is_login) || !table.has(GIVEN_NAME);
    let start = row.cell(if is_whole { NAME } else { GIVEN_NAME });
    let whole = if is_whole { start.text()? } else { String::new() };
    let mut parts: Vec<String> = start.optional(Cell::text)?.into_iter().collect();
    for column in [FAMILY_NAME, SECOND_FAMILY_NAME] {
        // Beside a family name, "Name" may hold the whole name or only the given one.
        parts.extend(
            row.cell(column)
                .unless(is_database_null)
                .optional(Cell::text)?
                .filter(|part| !includes(&whole, part)),
        );
    }
    let name = parts.join(" ");
    match name.chars().count() {
        0 => Err(start.fault(Problem::MissingValue)),
        1..=MAX_TEXT_CHARS => Ok(name),
        _ => Err(start.fault(Problem::TextTooLong { text: excerpt(&name) })),
    }
}

fn includes(name: &str, part: &str) -> bool {
    let name = fold(name);
    !name.is_empty() && words(&fold(part)).all(|word| words(&name).any(|known| known == word))
}

/// Only in capitals, since Null is also a family name.
fn is_database_null(text: &str) -> bool {
    text == "NULL" || text == "\\N"
}

fn email(table: &Table, row: &Row, seen: &mut Unique) -> Result<String, Fault> {
    let (own, login) = (row.cell(EMAIL).unless(is_null), row.cell(LOGIN));
    // A guest's principal name looks like an address, and has no mailbox.
    let is_address = |text: String| text.contains('@') && !text.contains("#EXT#");
    let stands_in = own.is_empty() && (!table.has(EMAIL) || login.text().is_ok_and(is_address));
    let cell = if stands_in { login } else { own };
    let text = cell.text()?;
    // Google Contacts puts a person's addresses in one cell.
    let address =
        clean_email(text.split(" ::: ").next().unwrap_or_default()).filter(|_| !text.contains("#EXT#"));
    seen.admit(&cell, address.ok_or_else(|| cell.fault(Problem::InvalidEmail { text: cell.excerpt() }))?)
}

/// What people write in place of a language's code, without accents.
const LANGUAGE_NAMES: &[(&str, &[&str])] =
    &[("en", &["eng", "english", "ingles"]), ("es", &["esp", "spa", "spanish", "espanol", "castellano"])];

fn language(text: &str, languages: &[Language]) -> Option<Language> {
    let text = fold(text);
    // A region may follow, as in es-MX or "English (UK)".
    let name = text.split(['-', '_', '(']).next().unwrap_or_default().trim();
    let named = LANGUAGE_NAMES.iter().find(|(_, names)| names.contains(&name));
    let codes: [&str; 2] = [&text.replace('_', "-"), named.map_or(name, |(code, _)| code)];
    codes.into_iter().filter_map(Language::from_code).find(|found| languages.contains(found))
}
