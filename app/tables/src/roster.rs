//! The people to allocate tests to.

use serde::{Deserialize, Serialize};

use crate::{
    Cell, Column, Fault, Faults, Note, Problem, Row, Table, is_missing_value, limits::MAX_UTILITY,
    number::round_fraction, table::Unique, text::truth,
};

pub(crate) const COLUMNS: [Column; 6] = [ID, UTILITY, HEALTHY, INFECTED, REQUIRED, ALONE];

#[rustfmt::skip]
pub(crate) const ID: Column = Column::text("id")
    .synonyms(&[
        "identifier", "person id", "participant id", "student id", "employee id", "staff id",
        "user id", "subject id", "member id", "institutional id", "id number", "identificador",
        "identificación", "id persona", "id participante", "id empleado", "id estudiante",
    ])
    .aliases(&["record id"])
    .fallbacks(&[
        "matrícula", "employee number", "student number", "número de empleado", "code", "código",
        "clave", "person", "persona", "participant", "participante", "full name",
        "nombre completo", "name", "nombre", "email", "correo", "correo electrónico",
        "email address", "response id",
    ]);

#[rustfmt::skip]
pub(crate) const UTILITY: Column = Column::numeric("utility")
    .synonyms(&["utilidad", "utilities", "utilidades", "util", "utility score", "utility value"])
    .fallbacks(&[
        "u", "benefit", "beneficio", "importance", "importancia", "value", "valor", "weight",
        "peso", "priority", "prioridad",
    ]);

#[rustfmt::skip]
pub(crate) const HEALTHY: Column = Column::numeric("p_healthy")
    .synonyms(&[
        "healthy probability", "p health", "health probability", "p not infected", "p uninfected",
        "p negative", "p sano", "p sana", "p sano/a", "p salud", "p saludable", "p no infección",
        "p no infectado", "p negativo",
    ])
    .fallbacks(&["healthy", "sano", "q"]);

#[rustfmt::skip]
pub(crate) const INFECTED: Column = Column::numeric("p_infected")
    .synonyms(&[
        "p infection", "infection probability", "infected probability", "p positive", "p sick",
        "infection risk", "risk of infection", "p infección", "p infectado", "p infectada",
        "p infectado/a", "p contagio", "p positivo", "p enfermo", "riesgo de infección",
        "riesgo de contagio",
    ])
    .fallbacks(&["risk", "riesgo", "infected", "infectado", "infection", "infección"]);

#[rustfmt::skip]
const REQUIRED: Column = Column::text("required")
    .synonyms(&[
        "is required", "test required", "must test", "must be tested", "mandatory", "obligatorio",
        "obligatoria", "obligatorio/a", "requerido", "requerida", "prueba obligatoria",
    ]);

#[rustfmt::skip]
const ALONE: Column = Column::text("alone")
    .synonyms(&[
        "test alone", "tested alone", "single test", "individual test", "solo", "sola", "solo/a",
        "a solas", "prueba individual",
    ]);

/// How far from 1 the two probabilities of one person may add up.
const AGREEMENT: f64 = 1e-6;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Roster {
    /// In the order of the file.
    pub people: Vec<RosterEntry>,
    pub notes: Vec<Note>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RosterEntry {
    /// Not empty, and unique in the roster.
    pub id: String,
    /// From 0 to [`MAX_UTILITY`].
    pub utility: f64,
    /// From 0 to 1.
    pub p_healthy: f64,
    /// They must be in a pool.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub required: bool,
    /// They must have a test of their own, whatever `required` says.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub alone: bool,
}

/// Reads a roster from a file in any supported format, or gives all of its faults.
pub fn read_roster(bytes: &[u8]) -> Result<Roster, Faults> {
    read_people_of(&find_roster(bytes, &[])?, |_, _| {})
}

/// The table of a roster that also has at least one of the `further` columns, if any are given.
pub(crate) fn find_roster(bytes: &[u8], further: &[Column]) -> Result<Table, Faults> {
    let columns = [&COLUMNS, further].concat();
    let required: [&[Column]; 2] = [&[HEALTHY, INFECTED], further];
    let mut table = Table::find(bytes, &columns, &required[..1 + further.len().min(1)])?;
    table.keep_best_named(&[HEALTHY, INFECTED]);
    Ok(table)
}

/// `read_further` gets each person's row.
pub(crate) fn read_people_of(
    table: &Table,
    mut read_further: impl FnMut(&Row, &mut Faults),
) -> Result<Roster, Faults> {
    let mut faults = Faults::default();
    let mut ids = Unique::default();
    let mut people = Vec::new();
    for row in table.rows() {
        let Some(row) = faults.keep(row) else {
            continue;
        };
        let id =
            faults.keep(if table.has(ID) { ids.text(&row.cell(ID)) } else { Ok(row.number().to_string()) });
        let utility = faults.keep(if table.has(UTILITY) { utility(&row.cell(UTILITY)) } else { Ok(1.0) });
        let p_healthy = faults.keep(p_healthy(table, &row));
        let [required, alone] =
            [REQUIRED, ALONE].map(|column| faults.keep(is_marked(&row.cell(column))) == Some(true));
        read_further(&row, &mut faults);
        if let (Some(id), Some(utility), Some(p_healthy)) = (id, utility, p_healthy) {
            people.push(RosterEntry { id, utility, p_healthy, required, alone });
        }
    }
    if faults.is_empty() { Ok(Roster { people, notes: notes(table) }) } else { Err(faults) }
}

fn utility(cell: &Cell) -> Result<f64, Fault> {
    match cell.number()? {
        ..0.0 => Err(cell.fault(Problem::Negative { text: cell.excerpt() })),
        utility @ ..=MAX_UTILITY => Ok(utility),
        _ => Err(cell.fault(Problem::AboveLimit { text: cell.excerpt(), limit: format!("{MAX_UTILITY:e}") })),
    }
}

fn is_marked(cell: &Cell) -> Result<bool, Fault> {
    // A spreadsheet may have given 1 and 0 some decimals.
    let said = match cell.unless(is_missing_value) {
        cell if cell.is_empty() => Some(false),
        cell => match cell.small_number() {
            Ok(number) => {
                [(0.0, false), (1.0, true)].into_iter().find(|mark| mark.0 == number).map(|mark| mark.1)
            }
            Err(_) => truth(&cell.keyword()?),
        },
    };
    said.ok_or_else(|| cell.fault(Problem::NotYesOrNo { text: cell.excerpt() }))
}

fn p_healthy(table: &Table, row: &Row) -> Result<f64, Fault> {
    let (healthy, infected) = (row.cell(HEALTHY), row.cell(INFECTED));
    let stated = healthy.optional(Cell::fraction)?;
    let implied = infected.optional(Cell::fraction)?.map(|p_infected| round_fraction(1.0 - p_infected));
    match (stated, implied) {
        (Some(stated), Some(implied)) if (stated - implied).abs() > AGREEMENT => {
            let (healthy, infected) = (healthy.excerpt(), infected.excerpt());
            Err(Fault::in_row(row.number(), Problem::ProbabilitiesDisagree { healthy, infected }))
        }
        (Some(p_healthy), _) | (None, Some(p_healthy)) => Ok(p_healthy),
        (None, None) if table.has(HEALTHY) => Err(healthy.fault(Problem::MissingValue)),
        (None, None) => Err(infected.fault(Problem::MissingValue)),
    }
}

fn notes(table: &Table) -> Vec<Note> {
    let mut notes = table.notes();
    notes.extend((!table.has(ID)).then_some(Note::NoIdColumn));
    notes.extend((!table.has(UTILITY)).then_some(Note::NoUtilityColumn));
    notes.extend([HEALTHY, INFECTED].into_iter().filter_map(|column| table.doubt_percentages(column)));
    notes.extend([HEALTHY, INFECTED].into_iter().filter_map(|column| table.doubt_decimals(column)));
    notes
}
