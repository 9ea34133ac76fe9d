//! Someone was invited, and did not come.

use jiff::civil::Date;
use service::mail::Letter;
use words::say;

use super::content::{Content, dates};

pub fn write(letter: &Letter, date: Date) -> Content {
    let language = letter.language;
    let day = dates(letter).day(date);
    Content::new(say!(language, letters.missed_subject))
        .text(say!(language, letters.missed, day))
        .home_button(letter)
}
