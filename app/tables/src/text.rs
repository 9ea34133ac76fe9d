//! Text as it is compared, kept and quoted in messages.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

const EXCERPT_CHARS: usize = 60;

/// Lower case without accents, so that a search for `nunez` finds `Núñez`.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

/// The runs of letters and digits.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Without case, accents, spaces or punctuation, to look up in a list of words.
pub(crate) fn keyword(text: &str) -> String {
    words(&fold(text)).collect()
}

/// What a [`keyword`] says, in the languages in which spreadsheets write true and false.
#[rustfmt::skip]
pub(crate) fn truth(keyword: &str) -> Option<bool> {
    match keyword {
        "true" | "1" | "yes" | "y" | "x" | "checked" | "si" | "verdadero" | "verdadeiro" | "vrai" | "vero"
        | "wahr" | "waar" => Some(true),
        "false" | "0" | "no" | "n" | "unchecked" | "falso" | "faux" | "falsch" | "onwaar" => Some(false),
        _ => None,
    }
}

/// As in `90bcd78f-1112-4b79-2b3c-79d9b2013280`.
pub(crate) fn is_guid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text.bytes().all(|b| b == b'-' || b.is_ascii_hexdigit())
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Also takes off the invisible marks that come along with pasted text.
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c))
}

/// One line with ordinary spaces and composed accents, so that what looks equal is equal.
pub fn tidy(text: &str) -> String {
    let text = trim(text);
    if text.bytes().all(|byte| byte == b' ' || byte.is_ascii_graphic()) {
        return text.to_owned();
    }
    let visible: String = text.nfc().filter(|&c| !is_invisible(c)).collect();
    let parts = visible.split(|c: char| c.is_whitespace() && c != ' ').map(str::trim);
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The start of `text`, safe to print on a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    let mut harmless = text.chars().filter(|&c| !is_invisible(c)).map(|c| match c {
        c if c.is_whitespace() => ' ',
        c if c.is_control() => char::REPLACEMENT_CHARACTER,
        c => c,
    });
    let mut start: String = harmless.by_ref().take(EXCERPT_CHARS).collect();
    if harmless.next().is_some() {
        start.push('…');
    }
    start
}

/// Zero-width spaces, byte-order marks and switches of writing direction.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// The words of a name, whatever their case, accents, order and punctuation.
///
/// ```
/// use poolwise_tables::name_words;
///
/// assert_eq!(name_words("Inés Núñez"), name_words("NUNEZ, Ines"));
/// assert!(!name_words("Anna Smith").is_subset(&name_words("Joanna Smithson")));
/// ```
pub fn name_words(name: &str) -> std::collections::BTreeSet<String> {
    words(&fold(name)).map(Into::into).collect()
}
