//! The people to enrol.

use protocol::Language;
use serde::{Deserialize, Serialize};

use crate::{
    Cell, Column, Fault, Faults, Note, Problem, Row, Table, clean_email, fold,
    limits::MAX_TEXT_CHARS,
    placeholder::{is_null, is_placeholder_id},
    text::{excerpt, words},
    unique::Unique,
};

#[rustfmt::skip]
const NAME: Column = Column::text("name")
    .synonyms(&["full name", "nombre completo", "nombre y apellidos", "nombre y apellido", "apellidos y nombre"])
    .fallbacks(&["display name", "person", "persona", "participant", "participante"]);

#[rustfmt::skip]
const GIVEN_NAME: Column = Column::text("given_name").synonyms(&[
    "given names", "first name", "first names", "forename", "nombre", "nombres", "nombre(s)",
    "nombre de pila", "primer nombre",
]);

#[rustfmt::skip]
const FAMILY_NAME: Column = Column::text("family_name").synonyms(&[
    "last name", "surname", "surnames", "apellido", "apellidos", "apellido paterno",
    "primer apellido", "apellido 1",
]);

const SECOND_FAMILY_NAME: Column = Column::text("second_family_name").synonyms(&[
    "second surname",
    "apellido materno",
    "segundo apellido",
    "apellido 2",
]);

#[rustfmt::skip]
const EMAIL: Column = Column::text("email")
    .synonyms(&[
        "email address", "mail", "correo", "correo electrónico", "correo-e", "dirección de correo",
        "dirección de correo electrónico",
    ])
    .fallbacks(&["institutional email", "correo institucional", "work email", "contact email"]);

#[rustfmt::skip]
const INSTITUTIONAL_ID: Column = Column::text("institutional_id")
    .synonyms(&[
        "student id", "employee id", "staff id", "student number", "employee number",
        "staff number", "id institucional", "identificador institucional", "matrícula",
        "número de empleado", "número de cuenta",
    ])
    .fallbacks(&["id", "identifier", "identificador", "id number", "code", "código", "clave"]);

#[rustfmt::skip]
const GROUP: Column = Column::text("group")
    .synonyms(&["grupo"])
    .fallbacks(&[
        "team", "equipo", "department", "departamento", "dept", "division", "división", "unit",
        "unidad", "area", "class", "clase",
    ]);

#[rustfmt::skip]
const LANGUAGE: Column = Column::text("language")
    .synonyms(&["lang", "locale", "preferred language", "idioma", "lengua", "idioma preferido"]);

/// What people write in place of a language's code, without accents.
const LANGUAGE_NAMES: &[(&str, &[&str])] =
    &[("en", &["eng", "english", "ingles"]), ("es", &["esp", "spa", "spanish", "espanol", "castellano"])];

/// The good rows and the faults of the others, so that a preview can show both.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct People {
    pub rows: Vec<PersonRow>,
    pub faults: Faults,
    pub notes: Vec<Note>,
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

/// Reads a list of people, who may each have one of these languages. It fails only if the file as a whole cannot be read.
pub fn read_people(bytes: &[u8], languages: &[Language]) -> Result<People, Faults> {
    let columns =
        [NAME, GIVEN_NAME, FAMILY_NAME, SECOND_FAMILY_NAME, EMAIL, INSTITUTIONAL_ID, GROUP, LANGUAGE];
    let table = Table::find(bytes, &columns, &[&[NAME, GIVEN_NAME], &[EMAIL]])?;

    let mut faults = Faults::default();
    let (mut emails, mut ids) = (Unique::default(), Unique::default());
    let mut read_row = |row| {
        let row: Row = faults.keep(row)?;
        let name = faults.keep(name(&table, &row));
        let email = faults.keep(email(&row.cell(EMAIL), &mut emails));
        let institutional_id =
            faults.keep(unless(is_placeholder_id, row.cell(INSTITUTIONAL_ID), |cell| ids.text(cell)));
        let group = faults.keep(unless(is_null, row.cell(GROUP), Cell::text));
        let language = faults.keep(unless(is_null, row.cell(LANGUAGE), |cell| language(cell, languages)));
        Some(PersonRow {
            row: row.number(),
            name: name?,
            email: email?,
            institutional_id: institutional_id?,
            group: group?,
            language: language?,
        })
    };
    Ok(People { rows: table.rows().filter_map(&mut read_row).collect(), faults, notes: table.notes() })
}

/// Reads an optional cell, unless its text says that it has no value.
fn unless<'a>(
    is_nothing: fn(&str) -> bool,
    cell: Cell<'a>,
    read: impl FnOnce(&Cell<'a>) -> Result<String, Fault>,
) -> Result<Option<String>, Fault> {
    if is_nothing(&cell.excerpt()) { Ok(None) } else { cell.optional(read) }
}

fn name(table: &Table, row: &Row) -> Result<String, Fault> {
    let is_whole = !row.cell(NAME).is_empty() || !table.has(GIVEN_NAME);
    let start = row.cell(if is_whole { NAME } else { GIVEN_NAME });
    let whole = if is_whole { start.text()? } else { String::new() };
    let mut parts: Vec<String> = start.optional(Cell::text)?.into_iter().collect();
    for column in [FAMILY_NAME, SECOND_FAMILY_NAME] {
        // Beside a family name, "Name" may hold the whole name or only the given one.
        parts.extend(row.cell(column).optional(Cell::text)?.filter(|part| !includes(&whole, part)));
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

fn email(cell: &Cell, seen: &mut Unique) -> Result<String, Fault> {
    let address = clean_email(&cell.text()?);
    seen.admit(cell, address.ok_or_else(|| cell.fault(Problem::InvalidEmail { text: cell.excerpt() }))?)
}

fn language(cell: &Cell, languages: &[Language]) -> Result<String, Fault> {
    let text = fold(&cell.text()?);
    // A region may follow, as in es-MX or "English (UK)".
    let name = text.split(['-', '_', '(']).next().unwrap_or_default().trim();
    let named = LANGUAGE_NAMES.iter().find(|(_, names)| names.contains(&name));
    let codes: [&str; 2] = [&text.replace('_', "-"), named.map_or(name, |(code, _)| code)];
    let found = codes.into_iter().filter_map(Language::from_code).find(|found| languages.contains(found));
    found.map(|language| language.to_string()).ok_or_else(|| {
        cell.fault(Problem::UnknownLanguage { text: cell.excerpt(), languages: languages.to_vec() })
    })
}
