//! Texts that an admin can replace, written as TOML.

use serde::de::DeserializeOwned;

use crate::Text;

/// Why a consent form or a survey cannot be used.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DocumentFault {
    #[error("line {line}: {reason}")]
    Syntax { line: usize, reason: String },
    #[error("it needs at least one `{part}`")]
    Missing { part: &'static str },
    #[error("`{place}` needs a text in both en and es")]
    Untranslated { place: String },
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

    fn faults(&self) -> Vec<DocumentFault>;

    /// Reads and checks the text, and gives all that is wrong with it.
    fn parse(source: &str) -> Result<Self, Vec<DocumentFault>> {
        let source = source.trim_start_matches('\u{feff}');
        let document: Self = toml::from_str(source).map_err(|error| {
            let before = error.span().and_then(|span| source.get(..span.start)).unwrap_or_default();
            let line = before.matches('\n').count() + 1;
            vec![DocumentFault::Syntax { line, reason: error.message().to_owned() }]
        })?;
        let faults = document.faults();
        if faults.is_empty() { Ok(document) } else { Err(faults) }
    }
}

pub(crate) fn untranslated<'a>(
    place: &str,
    texts: impl IntoIterator<Item = &'a Text>,
) -> Option<DocumentFault> {
    let complete = texts.into_iter().all(Text::is_complete);
    (!complete).then(|| DocumentFault::Untranslated { place: place.to_owned() })
}
