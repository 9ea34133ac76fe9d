//! An invitation has another place or other hours, or holds again.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::Settings;
use service::mail::Letter;
use words::{capitalised, say};

use super::calendar;
use super::content::{Content, dates};
use crate::access::wording;

pub fn write(letter: &Letter, date: Date, closes_at: Timestamp, code: &str) -> Content {
    let language = letter.language;
    let dates = dates(letter);
    // An intake that was opened again may outlast the usual hours.
    let settings = Settings { intake_closes: dates.calendar.time_of(closes_at), ..letter.settings.clone() };
    Content::new(say!(language, letters.cancelled_subject))
        .text(say!(language, letters.rescheduled))
        .strong(capitalised(dates.day(date)))
        .text(wording::intake(language, &settings))
        .text(say!(language, letters.cannot_come))
        .home_button(letter)
        .calendar(calendar::publish(letter, [(date, closes_at)], code))
}
