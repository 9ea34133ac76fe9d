//! Reminds someone of the day on which they are to hand in a sample.

use jiff::civil::Date;
use service::mail::Letter;
use words::say;

use super::content::{Content, dates};

pub fn write(letter: &Letter, date: Date) -> Content {
    let language = letter.language;
    let day = dates(letter).day(date);
    Content::new(say!(language, letters.day_subject, day))
        .text(say!(language, letters.coming_up))
        .visits(letter, &[date])
        .text(say!(language, letters.cannot_come))
        .home_button(letter)
}
