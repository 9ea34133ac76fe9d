//! Turns bytes into text, or finds that they are not text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::{legacy_encoding, transcode};
use crate::{Note, Problem};

/// How much of a file's start shows what it is.
const SAMPLE: usize = 4096;

/// Web pages and the like, which some systems export under the name of a spreadsheet.
const MARKUP: [&str; 5] = ["<!doctype", "<html", "<table", "<?xml", "{\\rtf"];

/// Bytes that do not decode become U+FFFD, which is a fault only in a cell that is used.
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Note>), Problem> {
    if let Some(text) = str::from_utf8(bytes).ok().filter(|text| !is_wide(text.as_bytes())) {
        return Ok((content(text)?.into(), None));
    }
    let (text, note) = match decode_unicode(bytes) {
        Some(text) => (text?, None),
        None => {
            let (text, name) = legacy_encoding::decode(bytes)?;
            (text, Some(Note::GuessedEncoding { name: name.to_owned() }))
        }
    };
    Ok((content(&text)?.to_owned().into(), note))
}

fn content(text: &str) -> Result<&str, Problem> {
    let text = text.trim_start_matches('\u{feff}');
    if is_something_else(text) {
        return Err(Problem::NotATable);
    }
    // Old programs end a file with Ctrl-Z or pad it with zeros.
    Ok(text.trim_end_matches(['\0', '\u{1a}']))
}

/// UTF-16 and UTF-32 without a byte-order mark can also be valid UTF-8.
fn is_wide(bytes: &[u8]) -> bool {
    bytes.iter().take(SAMPLE).any(|&byte| byte == 0)
}

fn decode_unicode(bytes: &[u8]) -> Option<Result<String, Problem>> {
    let decode = |encoding| transcode::from_encoding(encoding, bytes);
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, _, _, 0, 0, ..] => Some(utf32(bytes, u32::from_le_bytes)),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, 0, 0, ..] => Some(utf32(bytes, u32::from_be_bytes)),
        _ => match Encoding::for_bom(bytes) {
            Some((encoding, _)) => Some(decode(encoding)),
            None => unmarked_utf16(bytes)
                .or_else(|| is_mostly_utf8(bytes).then_some(encoding_rs::UTF_8))
                .map(decode),
        },
    }
}

fn utf32(bytes: &[u8], code_point: fn([u8; 4]) -> u32) -> Result<String, Problem> {
    let decode = |&unit| char::from_u32(code_point(unit)).unwrap_or(char::REPLACEMENT_CHARACTER);
    transcode::from_chars(bytes.as_chunks().0.iter().map(decode))
}

/// Digits and separators leave a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>().0;
    let often_zero = |side: usize| {
        3 * pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| often_zero(side)).map(|found| found.1)
}

/// A few bad bytes in UTF-8 are damage; reading it all as a code page would garble the rest.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= bad
}

fn is_something_else(text: &str) -> bool {
    let sample = text[..text.floor_char_boundary(SAMPLE)].trim_start().to_ascii_lowercase();
    let content = sample.trim_end_matches(['\0', '\u{1a}']);
    let controls = content.chars().filter(|c| c.is_ascii_control() && !c.is_whitespace()).count();
    (controls > 2 && controls * 50 > content.len())
        || (content.is_empty() && sample.len() > 2)
        || MARKUP.iter().any(|start| sample.starts_with(start))
}
