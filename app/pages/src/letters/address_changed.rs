//! Tells the old address that mail now goes to another.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.moved_subject, programme = letter.settings.name))
        .text(say!(language, letters.moved))
}
