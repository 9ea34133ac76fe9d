//! Weeks, lab days and deadlines, in the programme's time zone.

use std::collections::BTreeSet;

use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Span, Timestamp};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Day {
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
}

impl Day {
    pub const ALL: [Self; 7] = [Self::Mon, Self::Tue, Self::Wed, Self::Thu, Self::Fri, Self::Sat, Self::Sun];

    pub fn of(date: Date) -> Self {
        Self::ALL[date.weekday().to_monday_zero_offset() as usize]
    }

    pub fn code(self) -> &'static str {
        ["mon", "tue", "wed", "thu", "fri", "sat", "sun"][self as usize]
    }

    pub fn after(self, days: usize) -> Self {
        Self::ALL[(self as usize + days) % 7]
    }
}

pub fn days_after(date: Date, days: i32) -> Date {
    date.saturating_add(Span::new().days(days))
}

/// A week is known by the date on which it starts.
#[derive(Clone, Debug)]
pub struct Calendar<'a> {
    pub(crate) zone: TimeZone,
    pub(crate) week_starts_on: Day,
    pub(crate) lab_days: &'a BTreeSet<Day>,
    pub(crate) freeze_hours: u32,
    pub(crate) intake_opens: Time,
    pub(crate) intake_closes: Time,
    pub(crate) reminder_at: Time,
}

impl Calendar<'_> {
    pub fn date_of(&self, instant: Timestamp) -> Date {
        self.zone.to_datetime(instant).date()
    }

    pub fn time_of(&self, instant: Timestamp) -> Time {
        self.zone.to_datetime(instant).time()
    }

    /// A time that the clocks skip falls after the gap, and one that they repeat is the first.
    pub fn instant(&self, date: Date, time: Time) -> Timestamp {
        self.zone.to_timestamp(date.to_datetime(time)).unwrap_or(Timestamp::MAX)
    }

    pub fn start_of(&self, date: Date) -> Timestamp {
        self.instant(date, Time::midnight())
    }

    pub fn week_of(&self, date: Date) -> Date {
        days_after(date, -(Day::of(date) as i32 - self.week_starts_on as i32).rem_euclid(7))
    }

    pub fn lab_dates(&self, week: Date) -> Vec<Date> {
        let dates = (0..7).map(|offset| days_after(week, offset));
        dates.filter(|&date| self.lab_days.contains(&Day::of(date))).collect()
    }

    /// The first and the last day that a sample is meant to clear its giver for.
    pub fn window(&self, lab_date: Date) -> (Date, Date) {
        (days_after(lab_date, 1), days_after(lab_date, 2))
    }

    /// Days of the week that no window covers.
    pub fn uncovered_days(&self) -> Vec<Day> {
        let covers = |lab: &Day, day: Day| lab.after(1) == day || lab.after(2) == day;
        let uncovered = |day: &Day| !self.lab_days.iter().any(|lab| covers(lab, *day));
        Day::ALL.into_iter().filter(uncovered).collect()
    }

    pub fn freeze(&self, week: Date) -> Timestamp {
        let ahead = SignedDuration::from_hours(self.freeze_hours.into());
        self.start_of(week).checked_sub(ahead).unwrap_or(Timestamp::MIN)
    }

    /// The first week whose tokens can still change.
    pub fn open_week(&self, now: Timestamp) -> Date {
        let next = days_after(self.week_of(self.date_of(now)), 7);
        if now < self.freeze(next) { next } else { days_after(next, 7) }
    }

    pub fn intake_opens(&self, lab_date: Date) -> Timestamp {
        self.instant(lab_date, self.intake_opens)
    }

    pub fn intake_closes(&self, lab_date: Date) -> Timestamp {
        self.instant(lab_date, self.intake_closes)
    }

    pub fn reminder(&self, lab_date: Date) -> Timestamp {
        self.instant(days_after(lab_date, -1), self.reminder_at)
    }
}
