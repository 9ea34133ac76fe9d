//! A participant's samples and results, and positive tests taken elsewhere.

use protocol::{Outcome as SampleOutcome, days_after};
use service::access::reports;
use service::access::status::{self, Happening};
use service::invitations::InvitationState;
use service::limits::LONGEST_AGO_DAYS;

use super::wording;
use crate::web::prelude::*;
use words::capitalised;

pub async fn show(v: Visit) -> Outcome {
    let history = status::own(&v.ctx, &v.actor).await?.history;
    let past = match history.is_empty() {
        true => empty(say!(v.l, access.no_history)),
        false => rows(history.into_iter().map(|happening| entry(&v, happening)).collect()),
    };
    let (f, today) = (v.form("/report"), v.dates().today);
    let report = disclosure(
        say!(v.l, access.report_link),
        v.query.has("report") || f.was_refused(),
        all![
            text(say!(v.l, access.report_text, days = v.settings.isolation_days)),
            f.with(all![
                f.text("date", say!(v.l, access.report_date))
                    .kind("date")
                    .between(days_after(today, -LONGEST_AGO_DAYS), today)
                    .value(today)
                    .required(),
                submit(say!(v.l, access.report)),
            ]),
        ],
    );
    Page::new(say!(v.l, access.your_history)).narrow().with(all![panel(all![report]), panel(all![past])])
}

fn entry(v: &Visit, happening: Happening) -> (Vec<AnyView>, Vec<AnyView>) {
    let dates = v.dates();
    let (what, tone, state) = match happening {
        Happening::Sample { at, outcome, retested } => {
            let (time, tone) = (
                dates.time(at),
                match outcome {
                    SampleOutcome::Negative => Tone::Good,
                    SampleOutcome::Positive => Tone::Bad,
                    SampleOutcome::Pending => Tone::Plain,
                    _ => Tone::Warn,
                },
            );
            let what = match retested {
                true => say!(v.l, access.sample_retested, time),
                false => say!(v.l, access.sample_at, time),
            };
            (what, tone, wording::outcome(v.l, outcome))
        }
        Happening::Rejected { reason, .. } => {
            (wording::rejection(v.l, reason), Tone::Warn, say!(v.l, access.not_tested))
        }
        Happening::Reported { .. } => {
            (say!(v.l, access.reported_test), Tone::Bad, say!(v.l, access.positive))
        }
        Happening::Invitation { state, .. } => {
            let state = match state {
                InvitationState::Declined => say!(v.l, access.you_declined),
                InvitationState::Cancelled => say!(v.l, access.cancelled),
                _ => say!(v.l, access.you_missed),
            };
            (say!(v.l, access.invitation), Tone::Plain, state)
        }
    };
    let day = capitalised(dates.day(dates.calendar.date_of(happening.at())));
    (all![strong(day), hint(what)], all![badge(tone, state)])
}

pub async fn report(v: Visit) -> Outcome {
    reports::report_positive(&v.ctx, &v.actor, v.form.parse("date")?).await?;
    v.done("/me", say!(v.l, access.reported))
}
