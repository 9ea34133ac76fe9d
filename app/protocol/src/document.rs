//! Texts that an admin can replace, written as TOML.

use serde::de::DeserializeOwned;
use toml::de::{DeTable, DeValue};

use crate::{Language, Text};

/// Why a consent form or a survey cannot be used.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DocumentFault {
    #[error("line {line}: {reason}")]
    Syntax { line: usize, reason: String },
    #[error("it needs at least one `{part}`")]
    Missing { part: &'static str },
    #[error("`{place}` needs a text in {}", Language::list(languages))]
    Untranslated { place: String, languages: Vec<Language> },
    #[error("`{key}` must be used once, and be made of lower-case letters, digits and _")]
    BadKey { key: String },
    #[error("`{key}` needs a `min` below its `max`, 11 steps at most for a scale, or two distinct choices")]
    BadAnswers { key: String },
    #[error("`{key}` needs both `component` and `points`, and answers that give 1 to 5 points")]
    BadPoints { key: String },
}

pub trait Document: DeserializeOwned {
    /// What a new installation starts with.
    const DEFAULT: &'static str;

    /// All of its texts, each with the name of the place where it stands.
    fn texts(&self) -> Vec<(String, Vec<&Text>)>;

    /// What is wrong with it in any language.
    fn faults(&self) -> Vec<DocumentFault>;

    /// Reads a stored text, whatever languages it is in.
    fn parse(source: &str) -> Result<Self, Vec<DocumentFault>> {
        let document: Self = deserialize(without_mark(source))?;
        let faults = document.faults();
        if faults.is_empty() { Ok(document) } else { Err(faults) }
    }

    /// Reads a new text, which must be in just these languages, and gives all that is wrong with it.
    fn parse_new(source: &str, languages: &[Language]) -> Result<Self, Vec<DocumentFault>> {
        let source = without_mark(source);
        let document: Self = deserialize(source)?;
        let places = document.texts();
        let used = places.iter().flat_map(|(_, texts)| texts).flat_map(|text| text.iter());
        let unknown = used.map(|(language, _)| language).find(|language| !languages.contains(language));
        if let Some(unknown) = unknown {
            return Err(vec![unknown_language(source, unknown, languages)]);
        }
        let gaps = places.into_iter().filter_map(|(place, texts)| untranslated(place, &texts, languages));
        let faults: Vec<_> = gaps.chain(document.faults()).collect();
        if faults.is_empty() { Ok(document) } else { Err(faults) }
    }
}

fn without_mark(source: &str) -> &str {
    source.trim_start_matches('\u{feff}')
}

fn deserialize<D: DeserializeOwned>(source: &str) -> Result<D, Vec<DocumentFault>> {
    toml::from_str(source).map_err(|error| {
        vec![syntax(source, error.span().map(|span| span.start), error.message().to_owned())]
    })
}

fn syntax(source: &str, offset: Option<usize>, reason: String) -> DocumentFault {
    let before = offset.and_then(|offset| source.get(..offset)).unwrap_or_default();
    DocumentFault::Syntax { line: before.matches('\n').count() + 1, reason }
}

fn untranslated(place: String, texts: &[&Text], languages: &[Language]) -> Option<DocumentFault> {
    let is_lacking =
        |&language: &Language| texts.iter().any(|text| text.written_in(language).trim().is_empty());
    let languages: Vec<Language> = languages.iter().copied().filter(is_lacking).collect();
    (!languages.is_empty()).then_some(DocumentFault::Untranslated { place, languages })
}

fn unknown_language(source: &str, unknown: Language, languages: &[Language]) -> DocumentFault {
    let root = DeTable::parse(source).ok().map(|table| DeValue::Table(table.into_inner()));
    let offset = root.and_then(|root| first_use_of_key(&root, unknown.code()));
    syntax(
        source,
        offset,
        format!("unknown field `{unknown}`, expected one of {}", Language::list(languages)),
    )
}

fn first_use_of_key(value: &DeValue, wanted: &str) -> Option<usize> {
    match value {
        DeValue::Array(items) => items.iter().find_map(|item| first_use_of_key(item.get_ref(), wanted)),
        DeValue::Table(table) => {
            let uses = table.iter().filter_map(|(key, value)| match key.get_ref() == wanted {
                true => Some(key.span().start),
                false => first_use_of_key(value.get_ref(), wanted),
            });
            uses.min()
        }
        _ => None,
    }
}
