//! The link with which a member of staff chooses a new password.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str) -> Content {
    let language = letter.language;
    Content::new(say!(language, accounts.reset))
        .text(say!(language, letters.as_asked))
        .button(say!(language, accounts.choose_password), link)
        .text(say!(language, letters.not_you))
}
