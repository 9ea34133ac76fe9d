//! The languages that Poolwise has texts in.

use std::sync::LazyLock;

use protocol::Language;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::say;

const CODES: &[&str] = include!(concat!(env!("OUT_DIR"), "/codes.rs"));

static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| {
    let language = |code: &&str| Language::from_code(code).expect("languages.txt lists language tags");
    CODES.iter().map(language).collect()
});

/// In the order of `locales/languages.txt`.
pub fn languages() -> &'static [Language] {
    &LANGUAGES
}

/// What a language calls itself.
pub fn language_name(language: Language) -> String {
    say!(language, planner.language_name)
}

/// The available language with just this code, in capitals or not.
pub fn with_code(code: &str) -> Option<Language> {
    Language::from_code(code).filter(|language| languages().contains(language))
}

/// The available language for a tag such as a browser sends: `es-MX` gives `es`.
pub fn available(tag: &str) -> Option<Language> {
    with_code(tag).or_else(|| with_code(tag.split('-').next()?))
}

/// A language in a form or a request. Unlike a stored one, it must be available today.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Available(pub Language);

impl<'de> Deserialize<'de> for Available {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        let found = languages().iter().find(|language| language.code() == code);
        found.copied().map(Self).ok_or_else(|| D::Error::unknown_variant(&code, CODES))
    }
}
