//! The first mail to someone who was put on the roster.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.welcome_subject, programme = letter.settings.name))
        .text(say!(language, letters.welcome))
        .button(say!(language, letters.begin), link)
        .text(say!(language, letters.for_a_week))
}
