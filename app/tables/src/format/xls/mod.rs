//! The workbooks of Excel 95 to 2003, whose records Microsoft specifies in MS-XLS.
//!
//! calamine's reader for them hides number formats, without which 3.1% under a header that says %
//! is divided by 100 twice. It also panics on some damaged files, which wasm cannot catch.

mod cells;
mod record;

use std::collections::BTreeMap;

use self::record::{Record, Strings};
use super::{shared_strings::SharedStrings, shown::Shown};
use crate::{
    Problem,
    budget::Budget,
    limits::{MAX_SHEETS, MAX_STYLES},
    sheet::Sheet,
};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
const FILE_PASS: u16 = 0x002f;
const CODE_PAGE: u16 = 0x0042;
const SHEET: u16 = 0x0085;
const STYLE: u16 = 0x00e0;
const SHARED_STRINGS: u16 = 0x00fc;
const FORMAT: u16 = 0x041e;

const EXCEL_95: u16 = 0x0500;

/// What the sheets have in common.
struct Globals {
    strings: Strings,
    shared: SharedStrings,
    /// The format id of each style, and the formats that are spelled out.
    styles: Vec<u16>,
    formats: BTreeMap<u16, Shown>,
}

impl Globals {
    fn shown(&self, style: u16) -> Shown {
        let Some(&id) = self.styles.get(usize::from(style)) else {
            return Shown::Plain;
        };
        self.formats.get(&id).copied().unwrap_or(Shown::built_in(id))
    }
}

pub(super) fn read(stream: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut budget = Budget::new();
    let (globals, listed) = read_globals(stream, &mut budget)?;
    let starts: Vec<usize> = listed.iter().map(|&(start, _)| start).collect();
    let read_sheet = |(start, mut sheet): (usize, Sheet)| {
        if starts.iter().filter(|&&other| other == start).count() > 1 {
            return Err(Problem::DamagedWorkbook);
        }
        // A sheet ends before the next begins, so no byte is walked twice.
        let end = starts.iter().copied().filter(|&other| other > start).min().unwrap_or(stream.len());
        let part = stream.get(start..end).ok_or(Problem::DamagedWorkbook)?;
        cells::read(part, &globals, &mut sheet, &mut budget)?;
        Ok(sheet.sorted())
    };
    listed.into_iter().map(read_sheet).collect()
}

/// Also gives an empty sheet for each worksheet, with its offset in the stream.
fn read_globals(stream: &[u8], budget: &mut Budget) -> Result<(Globals, Vec<(usize, Sheet)>), Problem> {
    let mut globals = Globals {
        strings: Strings::Unicode,
        shared: SharedStrings::default(),
        styles: Vec::new(),
        formats: BTreeMap::new(),
    };
    let mut sheets = Vec::new();
    let mut record = Record::first(stream)?;
    while record.kind != END {
        match (record.kind, globals.strings) {
            (FILE_PASS, _) => return Err(Problem::PasswordProtected),
            (BEGIN, _) if record.u16()? == EXCEL_95 => {
                globals.strings = Strings::CodePage(encoding_rs::WINDOWS_1252)
            }
            (CODE_PAGE, Strings::CodePage(usual)) => {
                globals.strings = Strings::CodePage(codepage::to_encoding(record.u16()?).unwrap_or(usual));
            }
            (FORMAT, strings) => {
                let id = record.u16()?;
                let code = match strings {
                    Strings::Unicode => record.text(strings),
                    Strings::CodePage(_) => record.short_text(strings),
                };
                globals.formats.insert(id, Shown::of_format(&code?));
            }
            (STYLE, _) if globals.styles.len() == MAX_STYLES => return Err(Problem::TooManyCells),
            (STYLE, _) => {
                let (_font, format) = (record.u16()?, record.u16()?);
                globals.styles.push(format);
            }
            (SHEET, _) if sheets.len() == MAX_SHEETS => return Err(Problem::TooManyCells),
            (SHEET, strings) => {
                let (start, [visibility, kind]) = (record.u32()?, record.bytes()?);
                let sheet = Sheet::named(&record.short_text(strings)?, visibility & 3 != 0);
                sheets.extend((kind == 0).then_some((start as usize, sheet)));
            }
            (SHARED_STRINGS, _) => shared_strings(&mut record, &mut globals.shared, budget)?,
            _ => {}
        }
        record = record.next()?;
    }
    Ok((globals, sheets))
}

fn shared_strings(
    record: &mut Record,
    shared: &mut SharedStrings,
    budget: &mut Budget,
) -> Result<(), Problem> {
    let (_uses, count) = (record.u32()?, record.u32()? as usize);
    // Some writers overstate the count. A cell that points past the real strings is still an error.
    (0..count)
        .map_while(|_| record.text(Strings::Unicode).ok())
        .try_for_each(|text| shared.push(&text, budget))
}
