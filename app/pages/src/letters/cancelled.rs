//! An invitation no longer holds.

use jiff::civil::Date;
use service::mail::Letter;
use words::say;

use super::calendar;
use super::content::{Content, dates};

pub fn write(letter: &Letter, date: Date, code: &str) -> Content {
    let language = letter.language;
    let day = dates(letter).day(date);
    Content::new(say!(language, letters.cancelled_subject))
        .text(say!(language, letters.cancelled, day))
        .home_button(letter)
        .calendar(calendar::cancel(letter, date, code))
}
