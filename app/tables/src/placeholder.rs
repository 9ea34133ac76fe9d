//! What people and programs write where they have no value.

use crate::text::{keyword, trim};

/// In lower case. No group or language is called so either.
const NULLS: &[&str] = &["null", "(null)", "\\n", "#null!", "n/a", "#n/a", "#n/d", "<na>", "nan"];

/// Without case, accents, spaces or punctuation.
#[rustfmt::skip]
const NO_IDS: &[&str] = &[
    "null", "nil", "none", "na", "nan", "nd", "undefined", "unknown", "missing", "blank", "empty", "tbd",
    "tba", "pending", "noid", "notapplicable", "notavailable", "notassigned", "unassigned", "nulo", "ninguno",
    "ninguna", "desconocido", "pendiente", "noaplica", "notiene", "sinid", "sinnumero", "sinmatricula", "sn",
];

/// Whether `text` stands for "no id", so that two people who have it are not the same person: a word
/// such as `NULL`, `N/A` or `none`, punctuation alone, or nothing but zeros or x's.
///
/// ```
/// use poolwise_tables::is_placeholder_id;
///
/// assert!(["NULL", "#N/A", "-", "0000", ""].into_iter().all(is_placeholder_id));
/// assert!(!is_placeholder_id("007"));
/// ```
pub fn is_placeholder_id(text: &str) -> bool {
    let key = keyword(text);
    let is_all = |filler| key.chars().all(|c| c == filler);
    is_null(text) || NO_IDS.contains(&&*key) || is_all('0') || (key.len() > 1 && is_all('x'))
}

/// Whether `text` is a program's word for an empty cell, or dashes.
pub(crate) fn is_null(text: &str) -> bool {
    let text = trim(text);
    NULLS.iter().any(|null| null.eq_ignore_ascii_case(text)) || is_dashes(text)
}

pub(crate) fn is_dashes(text: &str) -> bool {
    text.chars().all(|c| matches!(c, '-' | '–' | '—'))
}

/// Whether `text` is how R, pandas, SPSS, Stata, SAS, a database or a spreadsheet writes a missing value.
pub fn is_missing_value(text: &str) -> bool {
    // Stata and SAS have a missing value for each letter.
    let is_lettered = matches!(text.as_bytes(), [b'.'] | [b'.', b'a'..=b'z' | b'A'..=b'Z' | b'_']);
    is_lettered || ["na", "#¡nulo!"].iter().chain(NULLS).any(|gap| gap.eq_ignore_ascii_case(text))
}
