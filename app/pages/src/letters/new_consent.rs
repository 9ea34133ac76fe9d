//! The consent form has a new version, which someone must answer to be invited again.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.consent_subject, programme = letter.settings.name))
        .text(say!(language, letters.new_consent))
        .button(say!(language, letters.begin), link)
        .text(say!(language, letters.for_a_week))
}
