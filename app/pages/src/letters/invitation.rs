//! The days on which someone is to hand in a sample, with a calendar file.

use jiff::civil::Date;
use service::mail::Letter;
use words::say;

use super::calendar;
use super::content::Content;

pub fn write(letter: &Letter, days: &[Date], code: &str) -> Content {
    let language = letter.language;
    let hours = days.iter().map(|&day| (day, letter.settings.calendar().intake_closes(day)));
    Content::new(say!(language, letters.invitation_subject))
        .text(say!(language, letters.invited))
        .visits(letter, days)
        .text(say!(language, letters.your_code, code))
        .text(say!(language, letters.cannot_come))
        .home_button(letter)
        .calendar(calendar::publish(letter, hours, code))
}
