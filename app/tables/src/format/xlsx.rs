//! Excel workbooks, through calamine.

use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::{MAX_SHEETS, damaged, shown::Shown};
use crate::{
    Problem,
    sheet::{Budget, Kind, Sheet},
};

/// Streams the cells: calamine's ranges would fill the whole rectangle around them.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = workbook.sheets_metadata().to_vec();
    if listed.len() > MAX_SHEETS {
        return Err(Problem::TooManyCells);
    }
    let mut budget = Budget::new();
    let mut styles: Option<Vec<Shown>> = None;
    let mut sheets = Vec::new();
    for entry in listed.iter().filter(|entry| entry.typ == SheetType::WorkSheet) {
        let mut sheet = Sheet::named(&entry.name, entry.visible != SheetVisible::Visible);
        let mut reader = workbook.worksheet_cells_reader(&entry.name).map_err(damaged)?;
        let styles = styles.get_or_insert_with(|| reader.styles().iter().map(shown).collect());
        let (mut has_blanks, mut filled_rows) = (false, BTreeSet::new());
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            has_blanks |= *cell.get_value() == DataRef::Empty;
            let shown = styles.get(style).copied().unwrap_or_default();
            let (kind, text) = describe(cell.get_value().clone().into(), shown);
            if sheet.put(cell.get_position(), kind, &text, &mut budget)? {
                filled_rows.insert(cell.get_position().0);
            }
        }
        drop(reader);
        // A script writes formulas without their values. Read as empty, a Cq would mean no virus.
        if has_blanks {
            let mut reader = workbook.worksheet_cells_reader(&entry.name).map_err(damaged)?;
            while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
                if cell.formula.is_some() && cell.value == DataRef::Empty && filled_rows.contains(&cell.pos.0)
                {
                    sheet.put(cell.pos, Kind::Uncalculated, "=", &mut budget)?;
                }
            }
        }
        sheets.push(sheet.sorted());
    }
    Ok(sheets)
}

fn shown(style: &Style) -> Shown {
    style.number_format.as_ref().map_or(Shown::Plain, |format| Shown::of_format(&format.format_code))
}

fn describe(data: Data, shown: Shown) -> (Kind, String) {
    match data {
        Data::String(text) => (Kind::Text, text),
        Data::Float(value) => shown.number(value),
        Data::Int(value) => shown.number(value as f64),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => (Kind::Date, data.to_string()),
        Data::Error(_) => (Kind::Error, data.to_string()),
        Data::Bool(_) | Data::Empty => (Kind::Text, data.to_string()),
    }
}
