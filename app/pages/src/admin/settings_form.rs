//! The settings page.

use protocol::{Day, Settings};
use service::programme::settings;

use super::settings::WEIGHTS;
use crate::schedule::limits;
use crate::web::messages;
use crate::web::prelude::*;
use words::{capitalised, clock};

pub async fn show(v: Visit) -> Outcome {
    let (f, s) = (v.form(""), &*v.settings);
    let form = f.with(all![
        f.based_on("based_on", settings::fingerprint(&v.ctx, s)),
        card(say!(v.l, admin.programme), programme(&v, f, s)),
        card(say!(v.l, admin.the_week), week(&v, f, s)),
        card(say!(v.l, admin.intake), intake(&v, f, s)),
        card(say!(v.l, admin.results), results(&v, f, s)),
        card(say!(v.l, admin.priority), priority(&v, f, s)),
        card(say!(v.l, site.nav_trial), trial(&v, f, s)),
        card(
            say!(v.l, site.nav_staff),
            all![f.switch(
                "require_second_factor",
                say!(v.l, admin.require_factor),
                Some(say!(v.l, admin.require_factor_hint)),
                s.require_second_factor
            )]
        ),
        block("save-bar", all![submit(say!(v.l, admin.save_settings))]),
    ]);
    Page::new(say!(v.l, site.nav_settings)).narrow().with(all![form])
}

fn programme(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    let zones = jiff::tz::db().available().map(|zone| zone.to_string());
    let mut zones: Vec<_> =
        zones.filter(|zone| zone.contains('/') || zone == "UTC").chain([s.time_zone.clone()]).collect();
    zones.sort();
    zones.dedup();
    all![
        f.text("name", say!(v.l, people.name)).value(&s.name).hint(say!(v.l, admin.name_hint)).required(),
        f.lines("contact", say!(v.l, admin.contact), 3).value(&s.contact),
        f.select(
            "time_zone",
            say!(v.l, admin.time_zone),
            zones.into_iter().map(|zone| (zone.clone(), zone)).collect(),
            s.time_zone.clone()
        ),
        f.select(
            "language",
            say!(v.l, admin.default_language),
            messages::languages(),
            s.language.code().into()
        ),
    ]
}

fn week(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    let dates = v.dates();
    let days = || Day::ALL.map(|day| (day.code().to_owned(), capitalised(dates.weekday(day)))).into();
    let lab_days: Vec<_> = s.lab_days.iter().map(|day| day.code().to_owned()).collect();
    let uncovered: Vec<_> =
        dates.calendar.uncovered_days().into_iter().map(|day| dates.weekday(day)).collect();
    all![
        f.select("week_starts_on", say!(v.l, admin.week_starts), days(), s.week_starts_on.code().into()),
        f.group(
            "lab_days",
            say!(v.l, admin.lab_days),
            "choices across",
            f.options("checkbox", "lab_days", days(), &lab_days)
        ),
        (!uncovered.is_empty())
            .then(|| notice(Tone::Plain, say!(v.l, admin.uncovered, days = uncovered.join(", ")))),
        limits::fields(v, f, s.limits, false),
        block(
            "fields",
            all![
                f.whole("tokens", say!(v.l, admin.tokens), 1, 100).value(s.tokens),
                f.whole("freeze_hours", say!(v.l, admin.freeze_hours), 0, 144).value(s.freeze_hours),
            ]
        ),
        f.switch("auto_publish", say!(v.l, admin.auto_publish), None, s.auto_publish),
    ]
}

fn intake(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    let time = |name, label, time| f.text(name, label).kind("time").value(clock(time)).required();
    all![
        f.text("place", say!(v.l, admin.place)).value(&s.place),
        block(
            "fields",
            all![
                time("intake_opens", say!(v.l, admin.opens), s.intake_opens),
                time("intake_closes", say!(v.l, admin.closes), s.intake_closes),
                time("reminder_at", say!(v.l, admin.reminder_at), s.reminder_at),
            ]
        ),
    ]
}

fn results(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    all![
        block(
            "fields",
            all![
                f.whole("clearance_hours", say!(v.l, admin.clearance_hours), 1, 720).value(s.clearance_hours),
                f.whole("isolation_days", say!(v.l, admin.isolation_days), 1, 60).value(s.isolation_days),
            ]
        ),
        f.switch("retests", say!(v.l, admin.retests), Some(say!(v.l, admin.retests_hint)), s.retests),
        f.switch("second_person_release", say!(v.l, admin.second_person), None, s.second_person_release),
        f.switch(
            "results_in_mail",
            say!(v.l, admin.results_in_mail),
            Some(say!(v.l, admin.results_in_mail_hint)),
            s.results_in_mail
        ),
        Vec::from_iter(words::languages().iter().map(|&language| {
            let label = say!(v.l, admin.advice, code = language, name = words::language_name(language));
            let field = f.lines(&format!("advice_{language}"), label, 3).value(s.advice.written_in(language));
            let is_last = words::languages().last() == Some(&language);
            if is_last { field.hint(say!(v.l, admin.advice_hint)) } else { field }.into_any()
        })),
    ]
}

fn priority(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    let labels = [
        say!(v.l, admin.social),
        say!(v.l, admin.resources),
        say!(v.l, admin.psychosocial),
        say!(v.l, admin.performance),
    ];
    let weights = WEIGHTS.into_iter().zip(labels).zip(s.scoring.weights);
    let weights = weights.map(|((name, label), weight)| f.percent(name, label, weight).into_any()).collect();
    all![
        f.group("weights", say!(v.l, admin.weights), "fields", weights),
        f.switch("impute", say!(v.l, admin.impute), Some(say!(v.l, admin.impute_hint)), s.scoring.impute),
        f.percent("waiting_boost", say!(v.l, admin.waiting_boost), s.waiting_boost),
    ]
}

fn trial(v: &Visit, f: Form, s: &Settings) -> Vec<AnyView> {
    all![
        f.switch("trial", say!(v.l, admin.trial), Some(say!(v.l, admin.trial_hint)), s.trial),
        f.switch("control_may_enter", say!(v.l, admin.control_may_enter), None, s.control_may_enter),
    ]
}
