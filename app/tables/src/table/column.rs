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
    pub(crate) repeatable: bool,
    synonyms: &'static [&'static str],
    aliases: &'static [&'static str],
    fallbacks: &'static [&'static str],
}

impl Column {
    pub const fn text(name: &'static str) -> Self {
        Self { name, numeric: false, repeatable: false, synonyms: &[], aliases: &[], fallbacks: &[] }
    }

    /// Its cells count as evidence of the file's decimal mark.
    pub const fn numeric(name: &'static str) -> Self {
        Self { numeric: true, ..Self::text(name) }
    }

    /// Other names for the same thing. Two of them in one header are a fault.
    pub const fn synonyms(self, synonyms: &'static [&'static str]) -> Self {
        Self { synonyms, ..self }
    }

    /// What programs call it, best first. They serve when no name or synonym is there.
    pub(crate) const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    /// Every header that names it is read.
    pub(crate) const fn repeatable(self) -> Self {
        Self { repeatable: true, ..self }
    }

    /// Looser names, best first, that serve with a note when no name or synonym is there.
    pub const fn fallbacks(self, fallbacks: &'static [&'static str]) -> Self {
        Self { fallbacks, ..self }
    }
}

/// How well a header names a column. Less is better.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    /// What one instrument calls it.
    Preferred(usize),
    Name,
    Synonym,
    /// A name or synonym with a remark in brackets after it.
    Annotated,
    Alias(usize),
    Fallback(usize),
}

/// Finds the column that a header names.
#[derive(Clone)]
pub(crate) struct Lexicon {
    names: BTreeMap<String, (Column, Fit)>,
    /// In bytes. A question's wording makes a longer header than any other.
    longest: usize,
    guess: Option<Guess>,
}

/// Knows headers by their form. It is asked before the names are.
type Guess = fn(&Lexicon, &str) -> Option<(Column, Fit)>;

impl Lexicon {
    pub fn new(columns: &[Column]) -> Self {
        let mut lexicon = Self { names: BTreeMap::new(), longest: MAX_HEADER_BYTES, guess: None };
        for &column in columns {
            lexicon = lexicon
                .with(column, &[column.name], |_| Fit::Name)
                .with(column, column.synonyms, |_| Fit::Synonym)
                .with(column, column.aliases, Fit::Alias)
                .with(column, column.fallbacks, Fit::Fallback);
        }
        lexicon
    }

    /// For names that are known only at run time. Their columns have no name of their own.
    pub fn of_names(names: &[&str]) -> Self {
        Self::new(&[]).with(Column::text(""), names, |_| Fit::Name)
    }

    pub fn with_aliases(self, column: Column, names: &[&str]) -> Self {
        self.with(column, names, Fit::Alias)
    }

    pub fn preferring(self, column: Column, names: &[&str]) -> Self {
        self.with(column, names, Fit::Preferred)
    }

    pub fn guessing(self, guess: Guess) -> Self {
        Self { guess: Some(guess), ..self }
    }

    /// A name that is taken goes to the column that it fits best, or else to the first.
    fn with(mut self, column: Column, names: &[&str], fit: fn(usize) -> Fit) -> Self {
        for (place, name) in names.iter().enumerate() {
            let meaning = self.names.entry(key(name)).or_insert((column, fit(place)));
            if fit(place) < meaning.1 {
                *meaning = (column, fit(place));
            }
            self.longest = self.longest.max(2 * name.len());
        }
        self
    }

    pub fn look_up(&self, header: &str) -> Option<(Column, Fit)> {
        if header.len() > self.longest || !header.contains(char::is_alphabetic) {
            return None;
        }
        self.guess.and_then(|guess| guess(self, header)).or_else(|| self.by_name(header))
    }

    pub fn by_name(&self, header: &str) -> Option<(Column, Fit)> {
        self.names.get(&key(header)).copied().or_else(|| {
            let (bare, _) = header.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
            let &(column, fit) = self.names.get(&key(bare))?;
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
        // As a sign of mathematics it would be dropped, and ∆Ct taken for Ct.
        spaced.push(if c == '∆' { 'δ' } else { c });
    }
    spaced
}
