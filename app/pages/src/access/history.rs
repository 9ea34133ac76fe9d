//! A participant's samples and results, and positive tests taken elsewhere.

use jiff::civil::Date;
use protocol::{Outcome, days_after};
use service::access::reports;
use service::access::status::{self, Happening};
use service::invitations::InvitationState;
use service::limits::LONGEST_AGO_DAYS;

use super::wording;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct HistoryQuery {
    /// Opens the form for a positive test.
    pub report: bool,
}

#[derive(Deserialize)]
pub struct ReportForm {
    date: Date,
}

pub async fn show(visit: Visit, Query(query): Query<HistoryQuery>) -> Result<Response> {
    let history = status::own(&visit.ctx, &visit.actor).await?.history;
    let is_reporting = query.report || visit.was_refused(paths::ReportPositive);
    visit.render(move || view! { <HistoryPage history is_reporting /> }).await
}

pub async fn report(visit: Visit, Submitted(form): Submitted<ReportForm>) -> Result<Response> {
    reports::report_positive(&visit.ctx, &visit.actor, form.date).await?;
    Ok(visit.redirect_with(paths::Home, say!(visit.language, access.reported)))
}

#[component]
fn HistoryPage(history: Vec<Happening>, is_reporting: bool) -> impl IntoView {
    view! {
        <Page title=t!(access.your_history) narrow=true>
            <div class="card"><Reporting open=is_reporting /></div>
            <div class="card">
                <List class="rows" if_empty=t!(access.no_history) items=history let:happening>
                    <HappeningRow happening />
                </List>
            </div>
        </Page>
    }
}

#[component]
fn Reporting(open: bool) -> impl IntoView {
    let visit = use_visit();
    let today = visit.dates().today;
    view! {
        <Disclosure summary=t!(access.report_link) open>
            <p>{t!(access.report_text, days = visit.settings.isolation_days)}</p>
            <Form action=paths::ReportPositive>
                <TextField
                    name=field!(ReportForm.date)
                    label=t!(access.report_date)
                    kind="date"
                    min=days_after(today, -LONGEST_AGO_DAYS).to_string()
                    max=today.to_string()
                    value=today.to_string()
                    required=true
                />
                <Submit label=t!(access.report) />
            </Form>
        </Disclosure>
    }
}

#[component]
fn HappeningRow(happening: Happening) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let (what, tone, text) = match happening {
        Happening::Sample { at, outcome, retested } => {
            let time = dates.time(at);
            let what = if retested { t!(access.sample_retested, time) } else { t!(access.sample_at, time) };
            (what, tone_of(outcome), wording::outcome(visit.language, outcome))
        }
        Happening::Rejected { reason, .. } => {
            (wording::rejection(visit.language, reason), Tone::Warn, t!(access.not_tested))
        }
        Happening::Reported { .. } => (t!(access.reported_test), Tone::Bad, t!(access.positive)),
        Happening::Invitation { state, .. } => {
            let state = match state {
                InvitationState::Declined => t!(access.you_declined),
                InvitationState::Cancelled => t!(access.cancelled),
                _ => t!(access.you_missed),
            };
            (t!(access.invitation), Tone::Plain, state)
        }
    };
    let day = capitalised(dates.day(dates.calendar.date_of(happening.at())));
    view! {
        <div class="row-main"><strong>{day}</strong><p class="hint">{what}</p></div>
        <div class="actions"><Badge tone text /></div>
    }
}

fn tone_of(outcome: Outcome) -> Tone {
    match outcome {
        Outcome::Negative => Tone::Good,
        Outcome::Positive => Tone::Bad,
        Outcome::Pending => Tone::Plain,
        _ => Tone::Warn,
    }
}
