//! The cells of one xls worksheet.

use super::{BEGIN, END, Globals, record::Record};
use crate::{
    Problem,
    budget::Budget,
    format::shown::Shown,
    sheet::{Kind, Sheet},
};

const FORMULA: u16 = 0x0006;
const PACKED_NUMBERS: u16 = 0x00bd;
const RICH_LABEL: u16 = 0x00d6;
const SHARED_LABEL: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOLEAN_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const PACKED_NUMBER: u16 = 0x027e;

pub(super) fn read(
    part: &[u8],
    globals: &Globals,
    sheet: &mut Sheet,
    budget: &mut Budget,
) -> Result<(), Problem> {
    let mut record = Record::first(part)?;
    if record.kind != BEGIN {
        return Err(Problem::DamagedWorkbook);
    }
    // A chart is a part within the sheet, with numbers of its own.
    let mut depth = 1;
    while depth > 0 {
        record = record.next()?;
        match record.kind {
            BEGIN => depth += 1,
            END => depth -= 1,
            FORMULA | PACKED_NUMBERS | RICH_LABEL | SHARED_LABEL | NUMBER | LABEL | BOOLEAN_OR_ERROR
            | PACKED_NUMBER
                if depth == 1 =>
            {
                let (row, first) = (record.u16()?, u32::from(record.u16()?));
                let count = if record.kind == PACKED_NUMBERS { record.bytes_left() / 6 } else { 1 };
                for column in (first..).take(count) {
                    let (kind, text) = value(&mut record, globals)?;
                    sheet.put((row.into(), column), kind, &text, budget)?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn value(record: &mut Record, globals: &Globals) -> Result<(Kind, String), Problem> {
    let shown = globals.shown(record.u16()?);
    Ok(match record.kind {
        NUMBER => shown.number(f64::from_le_bytes(record.bytes()?)),
        PACKED_NUMBER | PACKED_NUMBERS => shown.number(unpack(record.u32()?)),
        LABEL | RICH_LABEL => (Kind::Text, record.text(globals.strings)?),
        SHARED_LABEL => (Kind::Text, globals.shared.get(record.u32()? as usize)?.to_owned()),
        BOOLEAN_OR_ERROR => match record.bytes()? {
            [value, 0] => boolean(value),
            [code, _] => error(code),
        },
        _ => formula_result(record, globals, shown)?,
    })
}

/// The value that the formula had when the file was saved.
fn formula_result(record: &mut Record, globals: &Globals, shown: Shown) -> Result<(Kind, String), Problem> {
    Ok(match record.bytes::<8>()? {
        [0, .., 0xff, 0xff] => {
            // The text follows, perhaps after the definition of a shared formula.
            while record.kind != FORMULA_TEXT {
                *record = record.next()?;
                if matches!(record.kind, FORMULA | END) {
                    return Err(Problem::DamagedWorkbook);
                }
            }
            (Kind::Text, record.text(globals.strings)?)
        }
        [1, _, value, .., 0xff, 0xff] => boolean(value),
        [2, _, code, .., 0xff, 0xff] => error(code),
        [.., 0xff, 0xff] => (Kind::Text, String::new()),
        number => shown.number(f64::from_le_bytes(number)),
    })
}

/// Thirty bits of an integer or of the top of an f64, and two that say which and whether in cents.
fn unpack(bits: u32) -> f64 {
    let value = if bits & 2 != 0 {
        f64::from(bits.cast_signed() >> 2)
    } else {
        f64::from_bits(u64::from(bits & !3) << 32)
    };
    if bits & 1 != 0 { value / 100.0 } else { value }
}

fn boolean(value: u8) -> (Kind, String) {
    (Kind::Text, (value != 0).to_string())
}

fn error(code: u8) -> (Kind, String) {
    let text = match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    (Kind::Error, text.to_owned())
}
