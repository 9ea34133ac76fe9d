//! Tokens on the days that a participant wants to come in, and their weeks away.

use std::collections::BTreeSet;

use jiff::civil::Date;
use protocol::Day;
use service::enrolment::days::{self, Days};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct DaysForm {
    week: Date,
    based_on: Option<String>,
    away: BTreeSet<Date>,
    mon: Option<u32>,
    tue: Option<u32>,
    wed: Option<u32>,
    thu: Option<u32>,
    fri: Option<u32>,
    sat: Option<u32>,
    sun: Option<u32>,
}

fn field_of(day: Day) -> String {
    match day {
        Day::Mon => field!(DaysForm.mon),
        Day::Tue => field!(DaysForm.tue),
        Day::Wed => field!(DaysForm.wed),
        Day::Thu => field!(DaysForm.thu),
        Day::Fri => field!(DaysForm.fri),
        Day::Sat => field!(DaysForm.sat),
        Day::Sun => field!(DaysForm.sun),
    }
}

pub async fn show(visit: Visit) -> Result<Response> {
    let days = match days::get(&visit.ctx, &visit.actor).await {
        Err(Error::Refused(Refusal::NoConsent)) => return Ok(redirect(paths::Consent)),
        days => days?,
    };
    visit.render(|| view! { <DaysPage days /> }).await
}

pub async fn save(visit: Visit, Submitted(form): Submitted<DaysForm>) -> Result<Response> {
    let DaysForm { week, based_on, away, mon, tue, wed, thu, fri, sat, sun } = form;
    let placed = Day::ALL.into_iter().zip([mon, tue, wed, thu, fri, sat, sun]);
    let tokens = placed.filter_map(|(day, count)| Some((day, count?))).collect();
    days::choose(&visit.ctx, &visit.actor, (week, based_on.as_deref()), tokens, &away).await?;
    Ok(visit.redirect_with(paths::Home, say!(visit.language, enrolment.days_saved)))
}

#[component]
fn DaysPage(days: Days) -> impl IntoView {
    let visit = use_visit();
    let current = days.fingerprint(&visit.ctx);
    let Days { week, freezes_at, tokens, weeks } = days;
    let total = visit.settings.tokens;
    let lab_dates = visit.dates().calendar.lab_dates(week);
    let window = move |lab_date| view! { <Window lab_date placed=tokens.on(Day::of(lab_date)) /> };
    view! {
        <Page title=t!(enrolment.days_title) lead=t!(enrolment.days_lead, total) narrow=true>
            <div class="card">
                <Form>
                    <Hidden name=field!(DaysForm.week) value=week />
                    <StaleGuard name=field!(DaysForm.based_on) current />
                    <Fieldset name="tokens" legend=week_name(week) class="tokens">
                        {lab_dates.into_iter().map(window).collect_view()}
                    </Fieldset>
                    <TokensLeft total />
                    <p class="hint">{t!(enrolment.carry_over, when = visit.dates().moment(freezes_at))}</p>
                    <WeeksAway weeks />
                    <Submit label=t!(enrolment.save_days) />
                </Form>
            </div>
        </Page>
    }
}

fn week_name(week: Date) -> String {
    t!(enrolment.week_of, date = use_visit().dates().day_and_month(week))
}

/// The days that a test on `lab_date` is meant for.
#[component]
fn Window(lab_date: Date, placed: u32) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let (first, last) = dates.calendar.window(lab_date);
    let name = |date| dates.weekday(Day::of(date));
    view! {
        <WholeField
            name=field_of(Day::of(lab_date))
            label=capitalised(t!(enrolment.window, first = name(first), last = name(last)))
            min=0
            max=visit.settings.tokens
            value=placed.to_string()
            hint=t!(enrolment.window_hint, first = dates.short(first), last = dates.short(last), day = name(lab_date))
        />
    }
}

/// `forms.js` shows it, and counts.
#[component]
fn TokensLeft(total: u32) -> impl IntoView {
    view! {
        <p
            class="tokens-left"
            role="status"
            hidden
            data-total=total
            data-less=t!(enrolment.one_less)
            data-more=t!(enrolment.one_more)
        >
            {t!(enrolment.tokens_left)}
            <strong></strong>
        </p>
    }
}

/// Each week with whether the participant is away in it.
#[component]
fn WeeksAway(weeks: Vec<(Date, bool)>) -> impl IntoView {
    let options = weeks.iter().map(|&(week, _)| (week.to_string(), week_name(week))).collect();
    let chosen: Vec<_> =
        weeks.iter().filter(|(_, is_away)| *is_away).map(|(week, _)| week.to_string()).collect();
    view! {
        <Disclosure summary=t!(enrolment.away_summary) open=!chosen.is_empty()>
            <ChoiceGroup kind="checkbox" name=field!(DaysForm.away) legend=t!(enrolment.away) options chosen />
        </Disclosure>
    }
}
