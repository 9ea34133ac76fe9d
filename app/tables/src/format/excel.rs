//! xlsx and xls workbooks, through calamine.

use std::{borrow::Cow, io::Cursor};

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};

use super::{damaged, xls_formats::SheetFormats};
use crate::{
    Problem,
    limits::MAX_CELLS,
    sheet::{Budget, Kind, Sheet},
};

/// The part of a number format that changes what a number means.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Shown {
    #[default]
    Plain,
    Percentage,
    /// To this many digits, as ids often are.
    ZeroPadded(usize),
}

impl Shown {
    pub fn of_format(code: &str) -> Self {
        // A % that is quoted or escaped is a label, and does not scale the number.
        let scales = |part: &str| part.replace("\\%", "").replace("_%", "").contains('%');
        if code.split('"').step_by(2).any(scales) {
            Self::Percentage
        } else if (2..=32).contains(&code.len()) && code.bytes().all(|byte| byte == b'0') {
            Self::ZeroPadded(code.len())
        } else {
            Self::Plain
        }
    }
}

/// Streams the cells: calamine's ranges would fill the whole rectangle around them.
pub(super) fn read_xlsx(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut budget = Budget::new();
    let mut styles: Option<Vec<Shown>> = None;
    let mut sheets = Vec::new();
    for (_, mut sheet) in worksheets(workbook.sheets_metadata())? {
        let mut reader = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        let styles = styles.get_or_insert_with(|| {
            let formats = reader
                .styles()
                .iter()
                .map(|style| style.number_format.as_ref());
            formats
                .map(|format| format.map_or(Shown::Plain, |f| Shown::of_format(&f.format_code)))
                .collect()
        });
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let data = cell.get_value().clone().into();
            let (kind, text) = describe(&data, styles.get(style).copied().unwrap_or_default());
            sheet.put(cell.get_position(), kind, &text, &mut budget)?;
        }
        sheets.push(sheet.sorted());
    }
    Ok(sheets)
}

pub(super) fn read_xls(bytes: &[u8], formats: &[SheetFormats]) -> Result<Vec<Sheet>, Problem> {
    let mut options = XlsOptions::default();
    // Here empty cells take memory too.
    options.max_cells = MAX_CELLS / 2;
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => Problem::TooManyCells,
            _ => Problem::DamagedWorkbook,
        })?;
    let mut budget = Budget::new();
    let mut sheets = Vec::new();
    for (index, mut sheet) in worksheets(workbook.sheets_metadata())? {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let position = (top + row as u32, left + column as u32);
            let shown = formats
                .get(index)
                .and_then(|formats| formats.get(&position));
            let (kind, text) = describe(data, shown.copied().unwrap_or_default());
            sheet.put(position, kind, &text, &mut budget)?;
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// An empty sheet for each one that holds cells, with its place among all of them.
fn worksheets(all: &[calamine::Sheet]) -> Result<Vec<(usize, Sheet)>, Problem> {
    if all.len() > super::MAX_SHEETS {
        return Err(Problem::TooManyCells);
    }
    let sheets = all
        .iter()
        .enumerate()
        .filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    let start =
        |sheet: &calamine::Sheet| Sheet::named(&sheet.name, sheet.visible != SheetVisible::Visible);
    Ok(sheets.map(|(index, sheet)| (index, start(sheet))).collect())
}

fn describe(data: &Data, shown: Shown) -> (Kind, Cow<'_, str>) {
    let kind = match data {
        Data::String(text) => return (Kind::Text, text.into()),
        Data::Int(_) | Data::Float(_) if shown == Shown::Percentage => Kind::Percentage,
        Data::Int(_) | Data::Float(_) => Kind::Number,
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Kind::Date,
        Data::Error(_) => Kind::Error,
        Data::Bool(_) | Data::Empty => Kind::Text,
    };
    let text = data.to_string();
    match shown {
        Shown::ZeroPadded(width) if crate::text::is_digits(&text) => {
            (kind, format!("{text:0>width$}").into())
        }
        _ => (kind, text.into()),
    }
}
