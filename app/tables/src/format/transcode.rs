//! Converts text to UTF-8 piece by piece. All at once, a decoder reserves three times the file's size.

use encoding_rs::{CoderResult, Encoding};

use crate::{Problem, budget::growth, limits::MAX_TEXT_BYTES};

const PIECE_BYTES: usize = 16_384;

pub(super) fn from_encoding(encoding: &'static Encoding, mut bytes: &[u8]) -> Result<String, Problem> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut text, mut piece) = (String::new(), String::with_capacity(PIECE_BYTES));
    loop {
        piece.clear();
        let (result, read, _) = decoder.decode_to_string(bytes, &mut piece, true);
        push(&mut text, &piece)?;
        bytes = &bytes[read..];
        if result == CoderResult::InputEmpty {
            return Ok(text);
        }
    }
}

pub(super) fn from_chars(chars: impl Iterator<Item = char>) -> Result<String, Problem> {
    let mut text = String::new();
    for c in chars {
        push(&mut text, c.encode_utf8(&mut [0; 4]))?;
    }
    Ok(text)
}

fn push(text: &mut String, piece: &str) -> Result<(), Problem> {
    if text.len() + piece.len() > MAX_TEXT_BYTES {
        return Err(Problem::TooManyCells);
    }
    text.reserve_exact(growth(text.len(), text.capacity(), piece.len()));
    text.push_str(piece);
    Ok(())
}
