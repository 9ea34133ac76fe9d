//! The link and the code with which a participant signs in.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str, code: &str) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.sign_in_subject, programme = letter.settings.name))
        .text(say!(language, letters.as_asked))
        .button(say!(language, site.sign_in), link)
        .text(say!(language, letters.or_code))
        .strong(code)
        .text(say!(language, letters.not_you))
}
