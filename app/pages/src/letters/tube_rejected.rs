//! The lab could not use a sample.

use jiff::Timestamp;
use service::lab::Rejection;
use service::mail::Letter;
use words::say;

use super::content::Content;
use crate::access::wording;

pub fn write(letter: &Letter, taken_at: Timestamp, reason: Rejection) -> Content {
    let language = letter.language;
    Content::about_sample(letter, taken_at)
        .text(say!(language, letters.rejected))
        .strong(wording::rejection(language, reason))
        .text(say!(language, letters.rejected_next))
        .home_button(letter)
}
