//! The rows of a directory or a gradebook that are nobody to enrol.

use super::columns::{BLOCKED, EMAIL, ENABLED, LOGIN, NAME, STATUS};
use crate::{
    Cell, Row,
    text::{keyword, truth},
};

#[rustfmt::skip]
const CLOSED: &[&str] = &[
    "suspended", "disabled", "inactive", "blocked", "archived", "deleted", "terminated", "deactivated",
    "suspendido", "suspendida", "deshabilitado", "deshabilitada", "inactivo", "inactiva", "bloqueado",
    "bloqueada", "archivado", "baja",
];

/// What Canvas lists among the students.
#[rustfmt::skip]
const NOT_PEOPLE: &[&str] = &[
    "pointspossible", "studenttest", "teststudent", "puntosposibles", "estudiantedeprueba", "pruebaestudiantede",
];

/// The cell that says that the account is closed.
pub(super) fn closure<'a>(row: &Row<'a>) -> Option<Cell<'a>> {
    let says = |cell: &Cell, closed_if: Option<bool>| {
        let word = keyword(&cell.excerpt());
        CLOSED.contains(&&*word) || (closed_if.is_some() && truth(&word) == closed_if)
    };
    [(STATUS, None), (ENABLED, Some(false)), (BLOCKED, Some(true))]
        .into_iter()
        .find_map(|(column, closed_if)| row.cells(column).find(|cell| says(cell, closed_if)))
}

/// For a row of a gradebook.
pub(super) fn is_no_person(row: &Row) -> bool {
    let (name, login) = (keyword(&row.cell(NAME).excerpt()), row.cell(LOGIN));
    row.cell(EMAIL).is_empty()
        && !login.excerpt().contains('@')
        && (NOT_PEOPLE.contains(&&*name) || (name.is_empty() && login.is_empty()))
}
