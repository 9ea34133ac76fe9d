//! A language tag, and a text in several languages. Which languages are on offer is not known here,
//! so that what is stored stays readable when that changes.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const MAX_TAG_BYTES: usize = 12;

/// A tag such as `es`, `pt-BR` or `zh-Hant`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language([u8; MAX_TAG_BYTES]);

impl Language {
    /// What is used when nothing else is known, or a text is missing.
    pub const ENGLISH: Self = Self(*b"en\0\0\0\0\0\0\0\0\0\0");

    pub fn code(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }

    /// Takes any well-formed tag, in capitals or not, whether or not Poolwise has texts in it.
    pub fn from_code(code: &str) -> Option<Self> {
        let mut subtags = code.split('-');
        let primary = subtags.next()?;
        if !matches!(primary.len(), 2 | 3) || !primary.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return None;
        }
        let mut tag = primary.to_ascii_lowercase();
        for subtag in subtags {
            tag = format!("{tag}-{}", script_or_region(subtag)?);
        }
        let mut bytes = [0; MAX_TAG_BYTES];
        bytes.get_mut(..tag.len())?.copy_from_slice(tag.as_bytes());
        Some(Self(bytes))
    }

    /// Their codes, for a message: `en, es`.
    pub fn list(languages: &[Self]) -> String {
        languages.iter().map(Self::code).collect::<Vec<_>>().join(", ")
    }
}

/// As it is usually written: `Hant`, `BR` or `419`.
fn script_or_region(subtag: &str) -> Option<String> {
    match subtag.len() {
        _ if !subtag.bytes().all(|byte| byte.is_ascii_alphanumeric()) => None,
        2 | 3 => Some(subtag.to_ascii_uppercase()),
        4 => Some(subtag[..1].to_ascii_uppercase() + &subtag[1..].to_ascii_lowercase()),
        _ => None,
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl fmt::Display for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.code())
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.code())
    }
}

impl Serialize for Language {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Tag)
    }
}

/// Takes a tag only as [`Language::code`] writes it, so that a text cannot have both `en` and `EN`.
struct Tag;

impl Visitor<'_> for Tag {
    type Value = Language;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a language tag")
    }

    fn visit_str<E: Error>(self, code: &str) -> Result<Language, E> {
        let language = Language::from_code(code).filter(|language| language.code() == code);
        language.ok_or_else(|| E::custom(format!("unknown `{code}`, expected a language such as `en`")))
    }
}

/// One text, in each language that it has been written in.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Text(BTreeMap<Language, String>);

impl Text {
    /// In this language, or else in English, or else in any.
    pub fn get(&self, language: Language) -> &str {
        let written = self.0.get(&language).or_else(|| self.0.get(&Language::ENGLISH));
        written.or_else(|| self.0.values().next()).map_or("", String::as_str)
    }

    /// With no fallback, as an editor shows it. It is empty if nothing was written.
    pub fn written_in(&self, language: Language) -> &str {
        self.0.get(&language).map_or("", String::as_str)
    }

    pub fn set(&mut self, language: Language, text: impl Into<String>) {
        self.0.insert(language, text.into());
    }

    pub fn iter(&self) -> impl Iterator<Item = (Language, &str)> {
        self.0.iter().map(|(&language, text)| (language, text.as_str()))
    }
}

/// Two texts are equal if they read the same in every language.
impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.0.keys().chain(other.0.keys()).all(|&language| self.get(language) == other.get(language))
    }
}

impl<S: Into<String>> FromIterator<(Language, S)> for Text {
    fn from_iter<I: IntoIterator<Item = (Language, S)>>(texts: I) -> Self {
        Self(texts.into_iter().map(|(language, text)| (language, text.into())).collect())
    }
}
