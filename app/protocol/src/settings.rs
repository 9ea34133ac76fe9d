//! Every number and choice of a programme. A stored copy that lacks a field takes its default.

use std::collections::BTreeSet;

use jiff::civil::{Time, time};
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use crate::{Assay, Calendar, Day, Language, RiskTable, Scoring, Text};

const MAX_LINE_CHARS: usize = 200;
const MAX_PARAGRAPH_CHARS: usize = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub name: String,
    /// Whom participants can ask, and how.
    pub contact: String,
    pub time_zone: String,
    /// For people whose row in the roster names none.
    pub language: Language,

    pub week_starts_on: Day,
    pub lab_days: BTreeSet<Day>,
    pub tokens: u32,
    /// How long before a week starts its tokens freeze.
    pub freeze_hours: u32,
    pub limits: WeekLimits,
    /// The share by which each week without an invitation raises a utility.
    pub waiting_boost: f64,
    pub auto_publish: bool,

    /// Where samples are handed in.
    pub place: String,
    pub intake_opens: Time,
    pub intake_closes: Time,
    /// On the day before a lab day.
    pub reminder_at: Time,

    pub clearance_hours: u32,
    pub isolation_days: u32,
    pub retests: bool,
    pub second_person_release: bool,
    pub results_in_mail: bool,
    /// The institution's own words on what to do after a positive test.
    pub advice: Text,

    /// Only the treatment arm is tested.
    pub trial: bool,
    pub control_may_enter: bool,
    pub require_second_factor: bool,

    pub assays: Vec<Assay>,
    pub scoring: Scoring,
    /// `None` while the made-up default is in use.
    pub risk: Option<RiskTable>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            name: "Poolwise".into(),
            contact: String::new(),
            time_zone: "UTC".into(),
            language: Language::ENGLISH,
            week_starts_on: Day::Sun,
            lab_days: [Day::Sun, Day::Mon, Day::Tue, Day::Wed, Day::Thu].into(),
            tokens: 10,
            freeze_hours: 12,
            limits: WeekLimits { tests: 30, pool_size: 5, daily_min: 0, daily_max: 10 },
            waiting_boost: 0.0,
            auto_publish: false,
            place: String::new(),
            intake_opens: time(8, 0, 0, 0),
            intake_closes: time(12, 0, 0, 0),
            reminder_at: time(18, 0, 0, 0),
            clearance_hours: 72,
            isolation_days: 7,
            retests: true,
            second_person_release: false,
            results_in_mail: true,
            advice: Text::default(),
            trial: false,
            control_may_enter: true,
            require_second_factor: false,
            assays: vec![Assay::default()],
            scoring: Scoring::default(),
            risk: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeekLimits {
    pub tests: u32,
    pub pool_size: u32,
    pub daily_min: u32,
    pub daily_max: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SettingFault {
    #[error("it is required")]
    Required,
    #[error("it must lie between {min} and {max}")]
    OutOfRange { min: u32, max: u32 },
    #[error("it is longer than {max} characters")]
    TooLong { max: usize },
    #[error("it is not the name of a time zone, such as America/Mexico_City")]
    UnknownZone,
    #[error("intake must close after it opens")]
    ClosesTooEarly,
    #[error("the weights must add up to 100%")]
    WeightsSum,
}

type Faults = Vec<(&'static str, SettingFault)>;

fn out_of_range(ranges: &[(&'static str, f64, u32, u32)]) -> Faults {
    let outside = ranges.iter().filter(|&&(_, value, min, max)| !(min.into()..=max.into()).contains(&value));
    outside.map(|&(name, _, min, max)| (name, SettingFault::OutOfRange { min, max })).collect()
}

impl WeekLimits {
    pub const MAX_TESTS: u32 = 10_000;
    pub const MAX_POOL_SIZE: u32 = 64;

    /// What is wrong, by the name of the field.
    pub fn faults(&self, lab_days: usize) -> Faults {
        let highest_minimum = self.daily_max.min(self.tests / lab_days.max(1) as u32);
        out_of_range(&[
            ("tests", self.tests.into(), 0, Self::MAX_TESTS),
            ("pool_size", self.pool_size.into(), 1, Self::MAX_POOL_SIZE),
            ("daily_min", self.daily_min.into(), 0, highest_minimum),
            ("daily_max", self.daily_max.into(), 1, Self::MAX_TESTS),
        ])
    }
}

impl Settings {
    pub fn calendar(&self) -> Calendar<'_> {
        Calendar {
            zone: TimeZone::get(&self.time_zone).unwrap_or(TimeZone::UTC),
            week_starts_on: self.week_starts_on,
            lab_days: &self.lab_days,
            freeze_hours: self.freeze_hours,
            intake_opens: self.intake_opens,
            intake_closes: self.intake_closes,
            reminder_at: self.reminder_at,
        }
    }

    pub fn risk_table(&self) -> RiskTable {
        self.risk.clone().unwrap_or_default()
    }

    /// What is wrong, by the name of the field.
    pub fn faults(&self) -> Vec<(String, SettingFault)> {
        let mut faults = self.limits.faults(self.lab_days.len());
        faults.extend(out_of_range(&[
            ("tokens", self.tokens.into(), 1, 100),
            ("freeze_hours", self.freeze_hours.into(), 0, 144),
            ("waiting_boost", self.waiting_boost * 100.0, 0, 100),
            ("clearance_hours", self.clearance_hours.into(), 1, 720),
            ("isolation_days", self.isolation_days.into(), 1, 60),
        ]));
        let texts = [
            ("name", &self.name, MAX_LINE_CHARS),
            ("place", &self.place, MAX_LINE_CHARS),
            ("contact", &self.contact, MAX_PARAGRAPH_CHARS),
        ];
        let too_long = texts.into_iter().filter(|(_, text, max)| text.chars().count() > *max);
        faults.extend(too_long.map(|(name, _, max)| (name, SettingFault::TooLong { max })));

        let weights = self.scoring.weights;
        let weights_add_up =
            weights.iter().all(|&weight| weight >= 0.0) && (weights.iter().sum::<f64>() - 1.0).abs() < 1e-6;
        let rules = [
            ("name", !self.name.trim().is_empty(), SettingFault::Required),
            ("lab_days", !self.lab_days.is_empty(), SettingFault::Required),
            ("time_zone", TimeZone::get(&self.time_zone).is_ok(), SettingFault::UnknownZone),
            ("intake_closes", self.intake_opens < self.intake_closes, SettingFault::ClosesTooEarly),
            ("weights", weights_add_up, SettingFault::WeightsSum),
        ];
        faults.extend(rules.into_iter().filter(|(_, holds, _)| !holds).map(|(name, _, fault)| (name, fault)));

        let max = MAX_PARAGRAPH_CHARS;
        let too_long = self.advice.iter().filter(|(_, text)| text.chars().count() > max);
        let advice =
            too_long.map(|(language, _)| (format!("advice_{language}"), SettingFault::TooLong { max }));
        faults.into_iter().map(|(name, fault)| (name.to_owned(), fault)).chain(advice).collect()
    }
}
