//! The number formats of an xls workbook, which calamine does not hand out.
//!
//! Without them, 3.1% under a header that says % would be divided by 100 twice. The record
//! layouts are those of Microsoft's MS-XLS specification.

use std::collections::BTreeMap;

use super::excel::Shown;
use crate::Problem;

const FORMULA: u16 = 0x0006;
const END_OF_PART: u16 = 0x000a;
const FILE_PASS: u16 = 0x002f;
const SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

/// By row and column, the cells that are not shown plainly.
pub(super) type SheetFormats = BTreeMap<(u32, u32), Shown>;

/// One entry for each sheet, in the workbook's order.
pub(super) fn read(stream: &[u8]) -> Result<Vec<SheetFormats>, Problem> {
    let mut formats = BTreeMap::from([(9, Shown::Percentage), (10, Shown::Percentage)]);
    let mut styles = Vec::new();
    let mut starts = Vec::new();
    for (kind, data) in records(stream) {
        match (kind, data) {
            (FILE_PASS, _) => return Err(Problem::PasswordProtected),
            (FORMAT, _) => formats
                .extend(word(data, 0).zip(format_code(data).map(|code| Shown::of_format(&code)))),
            (STYLE, _) => styles.push(word(data, 2)),
            (SHEET, &[a, b, c, d, ..]) => starts.push(u32::from_le_bytes([a, b, c, d]) as usize),
            _ => {}
        }
    }
    let shown = |format: Option<u16>| {
        format
            .and_then(|id| formats.get(&id).copied())
            .unwrap_or_default()
    };
    let styles: Vec<Shown> = styles.into_iter().map(shown).collect();
    // Each sheet ends where the next begins, so no byte is walked twice.
    let mut ends = starts.clone();
    ends.sort_unstable();
    if ends.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(Problem::DamagedWorkbook);
    }
    let sheet = |&start: &usize| {
        let end = ends.get(ends.partition_point(|&end| end <= start)).copied();
        let part = stream
            .get(start..end.unwrap_or(stream.len()))
            .ok_or(Problem::DamagedWorkbook)?;
        Ok(sheet_formats(part, &styles))
    };
    starts.iter().map(sheet).collect()
}

fn sheet_formats(part: &[u8], styles: &[Shown]) -> SheetFormats {
    let mut cells = SheetFormats::new();
    for (kind, data) in records(part) {
        let count = match kind {
            NUMBER | RK | FORMULA => 1,
            MUL_RK => data.len().saturating_sub(6) / 6,
            _ => continue,
        };
        cells.extend((0..count).filter_map(|index| {
            let position = (
                word(data, 0)?.into(),
                u32::from(word(data, 2)?) + index as u32,
            );
            let shown = *styles.get(usize::from(word(data, 4 + 6 * index)?))?;
            (shown != Shown::Plain).then_some((position, shown))
        }));
    }
    cells
}

/// The type and content of each record, up to the end of the part that `stream` starts with.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0)?, word(stream, 2)?);
        let (data, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        (kind != END_OF_PART).then_some((kind, data))
    })
}

/// Only its ASCII matters, so dropping the zeros is enough to read UTF-16.
fn format_code(data: &[u8]) -> Option<String> {
    // Excel 95 has a length of one byte and no flags; later, the length's second byte is 0.
    let start = if *data.get(3)? == 0 { 5 } else { 3 };
    Some(
        data.get(start..)?
            .iter()
            .filter(|&&byte| byte != 0)
            .map(|&byte| char::from(byte))
            .collect(),
    )
}

fn word(data: &[u8], offset: usize) -> Option<u16> {
    data.get(offset..)?
        .first_chunk()
        .copied()
        .map(u16::from_le_bytes)
}
