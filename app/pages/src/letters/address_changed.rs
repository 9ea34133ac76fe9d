//! Tells the old address that mail now goes to another, and asks whether that is right.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, new_email: &str, link: Option<&str>) -> Content {
    let language = letter.language;
    let content = Content::new(say!(language, letters.moved_subject, programme = letter.settings.name))
        .text(say!(language, letters.moved))
        .strong(new_email);
    let content = match link {
        Some(link) => content
            .text(say!(language, letters.moved_unconfirmed))
            .button(say!(language, letters.confirm_move), link)
            .text(say!(language, letters.for_a_week)),
        None => content,
    };
    content.text(say!(language, letters.not_your_move))
}
