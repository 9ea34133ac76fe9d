//! Guesses the code page of text that is not Unicode.
//!
//! chardetng knows the encodings of the web. Excel also saves Mac Roman and DOS 850, which it does
//! not, so each candidate is judged by how many of its accented letters sit well in a word.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};

use super::transcode;
use crate::Problem;

const SAMPLE: usize = 65_536;

/// The characters of bytes 128 to 255, as encoding_rs lacks this code page.
const DOS_850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

#[derive(Clone, Copy)]
enum CodePage {
    Standard(&'static Encoding),
    Dos850,
}

impl CodePage {
    fn decode(self, bytes: &[u8]) -> Result<String, Problem> {
        match self {
            Self::Standard(encoding) => transcode::from_encoding(encoding, bytes),
            Self::Dos850 => {
                let table: Vec<char> = ('\0'..='\x7f').chain(DOS_850.chars()).collect();
                transcode::from_chars(bytes.iter().map(|&byte| table[usize::from(byte)]))
            }
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Standard(encoding) => encoding.name(),
            Self::Dos850 => "IBM850",
        }
    }
}

/// The text, and the name of its encoding.
pub(super) fn decode(bytes: &[u8]) -> Result<(String, &'static str), Problem> {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let sample: Vec<u8> = lines.filter(|line| !line.is_ascii()).flatten().copied().take(SAMPLE).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let detected = detector.guess(None, Utf8Detection::Deny);

    let western = [CodePage::Standard(WINDOWS_1252), CodePage::Standard(MACINTOSH), CodePage::Dos850];
    let scored =
        western.map(|page| (page, score(&page.decode(&sample).unwrap_or_default(), fits_western_word)));
    let other = CodePage::Standard(detected);
    let other = (other, score(&other.decode(&sample)?, fits_any_word));
    // Of equal scores `max_by_key` takes the last, and the most common code page should win.
    let best = scored.into_iter().rev().max_by_key(|candidate| candidate.1);
    let (page, _) = best.filter(|best| best.1 >= other.1).unwrap_or(other);
    Ok((page.decode(bytes)?, page.name()))
}

/// Counts the characters beyond ASCII that fit between their neighbours.
fn score(text: &str, fits: fn([char; 3]) -> bool) -> usize {
    let chars: Vec<char> = format!(" {text} ").chars().collect();
    chars.array_windows().filter(|&&window: &&[char; 3]| !window[1].is_ascii() && fits(window)).count()
}

fn fits_western_word(window @ [before, letter, after]: [char; 3]) -> bool {
    let in_word = before.is_ascii_alphabetic() || after.is_ascii_alphabetic();
    // The apostrophe of Windows is the í of Mac Roman.
    let is_apostrophe = letter == '’' && (after == 's' || after.is_uppercase());
    in_word && (is_apostrophe || (('À'..='ÿ').contains(&letter) && fits_any_word(window)))
}

fn fits_any_word([before, letter, after]: [char; 3]) -> bool {
    let breaks_case = |a: char, b: char| a.is_lowercase() && b.is_uppercase();
    letter.is_alphabetic()
        && (before.is_alphabetic() || after.is_alphabetic())
        && !breaks_case(before, letter)
        && !breaks_case(letter, after)
}
