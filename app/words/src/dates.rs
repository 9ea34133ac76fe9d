//! Dates and times in the reader's language and the programme's time zone.

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use protocol::{Calendar, Day, Language, Settings, days_after};

use crate::calendar_names::Name;
use crate::say;

const A_MONDAY: Date = jiff::civil::date(2024, 1, 1);

pub struct Dates<'a> {
    language: Language,
    pub calendar: Calendar<'a>,
    pub today: Date,
}

impl<'a> Dates<'a> {
    pub fn new(language: Language, settings: &'a Settings, now: Timestamp) -> Self {
        let calendar = settings.calendar();
        Self { language, today: calendar.date_of(now), calendar }
    }

    /// Thursday
    pub fn weekday(&self, day: Day) -> String {
        Name::Weekday.of(days_after(A_MONDAY, day as _), self.language)
    }

    /// 24 December, with the year if it is not this one.
    pub fn day_and_month(&self, date: Date) -> String {
        let (day, year) = (date.day(), date.year());
        let month = Name::Month.of(date, self.language);
        match year == self.today.year() {
            true => say!(self.language, site.day_and_month, day, month),
            false => say!(self.language, site.day_month_year, day, month, year),
        }
    }

    /// Thursday 24 December
    pub fn day(&self, date: Date) -> String {
        format!("{} {}", self.weekday(Day::of(date)), self.day_and_month(date))
    }

    /// 24 Dec
    pub fn short(&self, date: Date) -> String {
        format!("{} {}", date.day(), Name::ShortMonth.of(date, self.language))
    }

    /// 09:40
    pub fn time(&self, at: Timestamp) -> String {
        clock(self.calendar.time_of(at))
    }

    /// Thursday 09:40, with the date if the weekday alone could mislead.
    pub fn deadline(&self, at: Timestamp) -> String {
        let date = self.calendar.date_of(at);
        match date.duration_since(self.today).as_hours() / 24 {
            0..=5 => self.at(self.weekday(Day::of(date)), at),
            _ => self.moment(at),
        }
    }

    /// Thursday 24 December, 09:40
    pub fn moment(&self, at: Timestamp) -> String {
        let day = self.day(self.calendar.date_of(at));
        say!(self.language, site.date_at, day, time = self.time(at))
    }

    /// 24 Dec 2026, 09:40
    pub fn stamp(&self, at: Timestamp) -> String {
        let date = self.calendar.date_of(at);
        format!("{} {}, {}", self.short(date), date.year(), self.time(at))
    }

    fn at(&self, day: String, at: Timestamp) -> String {
        say!(self.language, site.weekday_at, day, time = self.time(at))
    }
}

pub fn clock(time: Time) -> String {
    time.strftime("%H:%M").to_string()
}

/// For a day or month that opens a line, as many languages write those without a capital.
pub fn capitalised(text: String) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
