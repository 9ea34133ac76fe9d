//! Every number and choice of a programme, in the order of the settings page.

use std::collections::BTreeSet;

use jiff::civil::{Time, time};
use jiff::tz::TimeZone;

use crate::setting::{Setting, SettingFault, SettingFaults, settings};
use crate::{
    Accuracy, Assay, AssaySetup, Calendar, Day, Language, RiskTable, Rules, Scoring, Steering, Text,
};

settings! {
    pub struct Settings {
        [admin.programme]
        name: String = "Poolwise".into() => Line { required: true }, label people.name, hint admin.name_hint;
        /// Whom participants can ask, and how.
        contact: String = String::new() => Paragraph, label admin.contact;
        time_zone: String = "UTC".into() => TimeZone, label admin.time_zone;
        /// For people whose row in the roster names none.
        language: Language = Language::ENGLISH => Language, label admin.default_language;

        [admin.the_week]
        week_starts_on: Day = Day::Sun => Day, label admin.week_starts;
        lab_days: BTreeSet<Day> = [Day::Sun, Day::Mon, Day::Tue, Day::Wed, Day::Thu].into()
            => LabDays, label admin.lab_days;
        limits: WeekLimits = WeekLimits::default() => Group;
        tokens: u32 = 10 => Whole { min: 1, max: 100 }, label admin.tokens;
        /// How long before a week starts its tokens freeze.
        freeze_hours: u32 = 12 => Whole { min: 0, max: 144 }, label admin.freeze_hours;
        auto_publish: bool = false => Switch, label admin.auto_publish;

        [admin.rules]
        rules: Rules = Rules::default() => Group;

        [admin.intake]
        /// Where samples are handed in.
        place: String = String::new() => Line { required: false }, label admin.place;
        intake_opens: Time = time(8, 0, 0, 0) => Time, label admin.opens;
        intake_closes: Time = time(12, 0, 0, 0) => Time, label admin.closes;
        /// On the day before a lab day.
        reminder_at: Time = time(18, 0, 0, 0) => Time, label admin.reminder_at;

        [admin.results]
        clearance_hours: u32 = 72 => Whole { min: 1, max: 720 }, label admin.clearance_hours;
        isolation_days: u32 = 7 => Whole { min: 1, max: 60 }, label admin.isolation_days;
        retests: bool = true => Switch, label admin.retests, hint admin.retests_hint;
        retest_in_parts: bool = false => Rule, label admin.retest_in_parts, hint admin.retest_in_parts_hint;
        accuracy: Accuracy = Accuracy::default() => Group;
        second_person_release: bool = false => Switch, label admin.second_person;
        api_gets_warnings: bool = false => Switch, label admin.api_warnings, hint admin.api_warnings_hint;
        results_in_mail: bool = true => Switch, label admin.results_in_mail, hint admin.results_in_mail_hint;
        /// The institution's own words on what to do after a positive test.
        advice: Text = Text::default() => Translated, label admin.advice, hint admin.advice_hint;

        [admin.priority]
        scoring: Scoring = Scoring::default() => Group;
        /// The share by which each week without an invitation raises a utility.
        waiting_boost: f64 = 0.0 => Percent, label admin.waiting_boost;

        [site.nav_trial]
        /// Only the treatment arm is tested.
        trial: bool = false => Switch, label admin.trial, hint admin.trial_hint;
        control_may_enter: bool = true => Switch, label admin.control_may_enter;

        [site.nav_mail]
        /// The most that the mail provider takes, or 0 for no limit.
        mails_per_minute: u32 = 0 => Whole { min: 0, max: 60_000 }, label admin.mail_rate, hint admin.mail_rate_hint;

        [site.nav_staff]
        require_second_factor: bool = false => Switch, label admin.require_factor, hint admin.require_factor_hint;

        assays: Vec<AssaySetup> = vec![AssaySetup::default()] => OwnPage;
        /// `None` while the made-up default is in use.
        risk: Option<RiskTable> = None => OwnPage;
        steering: Steering = Steering::default() => OwnPage;
    }
}

const MAX_TESTS: u32 = 10_000;

settings! {
    #[derive(Copy)]
    pub struct WeekLimits {
        tests: u32 = 30 => Whole { min: 0, max: MAX_TESTS }, label schedule.tests_a_week;
        pool_size: u32 = 5 => Whole { min: 1, max: 64 }, label schedule.pool_size;
        daily_min: u32 = 0 => Whole { min: 0, max: MAX_TESTS }, label schedule.daily_min;
        daily_max: u32 = 10 => Whole { min: 1, max: MAX_TESTS }, label schedule.daily_max;
    }
}

/// Those of each setting by itself, and those that `between` found, which replace them at their fields.
fn all_faults(settings: Vec<Setting>, between: &[Option<(&str, SettingFault)>]) -> SettingFaults {
    let mut faults: Vec<_> = settings.into_iter().flat_map(Setting::faults).collect();
    for &(field, fault) in between.iter().flatten() {
        faults.retain(|(other, _)| other != field);
        faults.push((field.to_owned(), fault));
    }
    faults
}

impl WeekLimits {
    pub fn faults(mut self, lab_days: usize) -> SettingFaults {
        let between = [self.unreachable_minimum(lab_days)];
        all_faults(self.settings(), &between)
    }

    fn unreachable_minimum(self, lab_days: usize) -> Option<(&'static str, SettingFault)> {
        let max = self.daily_max.min(self.tests / lab_days.max(1) as u32);
        (self.daily_min > max).then_some(("daily_min", SettingFault::OutOfRange { min: 0, max }))
    }
}

impl Settings {
    /// The defaults are what an upgraded programme gets, so they leave the rules off.
    pub fn of_a_new_programme() -> Self {
        Self { rules: Rules::default().switched_on(), ..Self::default() }
    }

    /// Whether a positive pool is cut into parts before anyone is tested alone.
    pub fn splits_pools(&self) -> bool {
        self.retests && self.retest_in_parts
    }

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

    /// Without their dyes.
    pub fn assays(&self) -> impl Iterator<Item = &Assay> {
        self.assays.iter().map(|setup| &setup.assay)
    }

    /// An empty name means the first.
    pub fn assay_named(&self, name: &str) -> Option<&AssaySetup> {
        self.assays.iter().find(|setup| name.is_empty() || setup.assay.name == name)
    }

    pub fn risk_table(&self) -> RiskTable {
        self.risk.clone().unwrap_or_default()
    }

    pub fn faults(&self) -> SettingFaults {
        let between = [
            self.limits.unreachable_minimum(self.lab_days.len()),
            (self.intake_closes <= self.intake_opens)
                .then_some(("intake_closes", SettingFault::ClosesTooEarly)),
            (!self.accuracy.informs(self.limits.pool_size))
                .then_some(("sensitivity", SettingFault::TellsNothing)),
        ];
        all_faults(self.clone().settings(), &between)
    }
}
