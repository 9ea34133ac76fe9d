//! The names of weekdays and months, from the Unicode CLDR.

use icu_calendar::Gregorian;
use icu_datetime::fieldsets::enums::DateFieldSet;
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_locale_core::Locale;
use jiff::civil::Date;
use protocol::Language;
use writeable::TryWriteable;

use crate::say;

#[derive(Clone, Copy)]
pub enum Name {
    Weekday,
    /// As it stands within a date, which some languages inflect.
    Month,
    ShortMonth,
}

impl Name {
    /// In English, if CLDR cannot give it.
    pub fn of(self, date: Date, language: Language) -> String {
        let (pattern, in_english) = match self {
            Self::Weekday => ("EEEE", "%A"),
            Self::Month => ("MMMM", "%B"),
            Self::ShortMonth => ("MMM", "%b"),
        };
        look_up(pattern, date, language).unwrap_or_else(|| date.strftime(in_english).to_string())
    }
}

fn look_up(pattern: &str, date: Date, language: Language) -> Option<String> {
    let locale: Locale = say!(language, site.date_locale).parse().ok()?;
    let pattern: DateTimePattern = pattern.parse().ok()?;
    let date =
        icu_calendar::Date::try_new_gregorian(date.year().into(), date.month() as u8, date.day() as u8);
    let mut names = FixedCalendarDateTimeNames::<Gregorian, DateFieldSet>::try_new(locale.into()).ok()?;
    let name = names.include_for_pattern(&pattern).ok()?.format(&date.ok()?);
    Some(name.try_write_to_string().ok()?.into_owned())
}
