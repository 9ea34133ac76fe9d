//! Someone missed too many invitations in a row, and gets no more until they ask.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.paused_subject))
        .text(say!(language, access.paused))
        .button(say!(language, letters.paused_button), &letter.home)
}
