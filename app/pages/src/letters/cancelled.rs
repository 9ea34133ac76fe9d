//! An invitation no longer holds.

use jiff::civil::Date;
use service::mail::Letter;
use words::say;

use super::content::{Content, dates};

pub fn write(letter: &Letter, date: Date) -> Content {
    let language = letter.language;
    let day = dates(letter).day(date);
    Content::new(say!(language, letters.cancelled_subject))
        .text(say!(language, letters.cancelled, day))
        .home_button(letter)
}
