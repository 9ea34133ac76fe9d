//! Tells the control arm that they now need tests like everyone else.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.trial_ended_subject))
        .strong(say!(language, letters.tests_needed))
        .text(say!(language, letters.trial_ended))
        .home_button(letter)
}
