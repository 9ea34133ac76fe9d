//! The columns that an import asks for, and how headers are matched to them.

use std::collections::BTreeMap;

use crate::text::{fold, words};

/// Longer cells are prose, not headers.
const MAX_HEADER_BYTES: usize = 120;

const FILLERS: [&str; 10] = ["of", "the", "being", "de", "del", "la", "el", "en", "estar", "ser"];
const PERCENT: [&str; 5] = ["percent", "percentage", "pct", "porcentaje", "porciento"];
const PROBABILITY: [&str; 6] = ["probability", "probabilidad", "prob", "pr", "chance", "likelihood"];

/// A column that an import reads. Its names match whatever their case, accents, spacing or
/// punctuation, without small words such as "of" and "de", and with "p" for "probability".
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Column {
    pub(crate) name: &'static str,
    pub(super) numeric: bool,
    synonyms: &'static [&'static str],
    fallbacks: &'static [&'static str],
}

impl Column {
    pub const fn text(name: &'static str) -> Self {
        Self { name, numeric: false, synonyms: &[], fallbacks: &[] }
    }

    /// Its cells count as evidence of the file's decimal mark.
    pub const fn numeric(name: &'static str) -> Self {
        Self { numeric: true, ..Self::text(name) }
    }

    /// Other names for the same thing. Two of them in one header are a fault.
    pub const fn synonyms(self, synonyms: &'static [&'static str]) -> Self {
        Self { synonyms, ..self }
    }

    /// Looser names, best first, that serve with a note when no name or synonym is there.
    pub const fn fallbacks(self, fallbacks: &'static [&'static str]) -> Self {
        Self { fallbacks, ..self }
    }
}

/// How well a header names a column. Less is better.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    Name,
    Synonym,
    /// A name or synonym with a remark in brackets after it.
    Annotated,
    Fallback(usize),
}

/// Finds the column that a header names.
pub(super) struct Lexicon(BTreeMap<String, (Column, Fit)>);

impl Lexicon {
    pub fn new(columns: &[Column]) -> Self {
        let mut names = Vec::new();
        for &column in columns {
            let fallbacks = column.fallbacks.iter().enumerate();
            names.extend(fallbacks.map(|(place, name)| (key(name), (column, Fit::Fallback(place)))));
            names.extend(column.synonyms.iter().map(|name| (key(name), (column, Fit::Synonym))));
            names.push((key(column.name), (column, Fit::Name)));
        }
        names.sort_by_key(|&(_, (_, fit))| fit);
        let mut lexicon = BTreeMap::new();
        for (key, meaning) in names {
            lexicon.entry(key).or_insert(meaning);
        }
        Self(lexicon)
    }

    /// For names that are known only at run time. Their columns have no name of their own.
    pub fn of_names(names: &[&str]) -> Self {
        Self(names.iter().map(|name| (key(name), (Column::text(""), Fit::Name))).collect())
    }

    /// Also knows each of these columns by the header that a user chose for it, and by no other.
    pub fn with_chosen(mut self, headers: &[(Column, &str)]) -> Self {
        self.0.extend(headers.iter().map(|&(column, header)| (key(header), (column, Fit::Name))));
        self
    }

    pub fn look_up(&self, header: &str) -> Option<(Column, Fit)> {
        if !can_be_header(header) {
            return None;
        }
        self.0.get(&key(header)).copied().or_else(|| {
            let (bare, _) = header.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
            let &(column, fit) = self.0.get(&key(bare))?;
            Some((column, fit.max(Fit::Annotated)))
        })
    }
}

pub(crate) fn can_be_header(text: &str) -> bool {
    text.len() <= MAX_HEADER_BYTES && text.contains(char::is_alphabetic)
}

pub(super) fn says_percent(header: &str) -> bool {
    let header = fold(&split_camel_case(header));
    header.contains('%')
        || words(&header).any(|word| PERCENT.contains(&word))
        || denominator(&header) == Some(100)
}

/// Such as `per 1000`, and not `per 14 days`.
pub(super) fn says_other_rate(header: &str) -> bool {
    header.contains('‰') || denominator(&fold(header)).is_some_and(|of| of >= 1000 && of.is_multiple_of(1000))
}

/// The number that follows `per`, as in `100,000`, `100k` and `cien mil`.
fn denominator(header: &str) -> Option<u64> {
    let factor = |word: &str| match word {
        "cent" | "cien" | "ciento" | "hundred" => Some(100),
        "000" | "k" | "mil" | "mille" | "thousand" => Some(1000),
        "million" | "millon" => Some(1_000_000),
        _ => word
            .strip_suffix('k')
            .map_or(word.parse().ok(), |thousands| thousands.parse::<u64>().ok()?.checked_mul(1000)),
    };
    let after = words(header).skip_while(|word| !["per", "por"].contains(word)).skip(1);
    after.map_while(factor).reduce(u64::saturating_mul)
}

fn key(header: &str) -> String {
    words(&fold(&split_camel_case(header)))
        .filter(|word| !FILLERS.contains(word) && !PERCENT.contains(word))
        .map(|word| if PROBABILITY.contains(&word) { "p" } else { word })
        .collect()
}

fn split_camel_case(header: &str) -> String {
    let mut spaced = String::with_capacity(header.len());
    for c in header.chars() {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
}
