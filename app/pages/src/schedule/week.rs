//! One week: how it is going, its drafts, and the form that makes another.

use jiff::civil::Date;
use protocol::days_after;
use service::mail::status::{self, Counts};
use service::schedule::figures::Figures;
use service::schedule::overview::{Summary, Week};
use service::schedule::{self, overview};

use super::calendar::calendar;
use super::limits;
use crate::web::prelude::*;
use words::numbers;

pub fn address(week: Date) -> String {
    format!("/week?date={week}")
}

pub async fn show(v: Visit) -> Outcome {
    let week = overview::week(&v.ctx, &v.actor, v.query.optional("date")).await?;
    let mail = status::counts(&v.ctx, &v.actor).await?;
    let dates = v.dates();
    let lead = match week.published.as_ref().and_then(|plan| plan.published_at) {
        Some(at) => say!(v.l, schedule.published_on, when = dates.moment(at)),
        None if v.ctx.now() < week.freezes_at => {
            say!(v.l, schedule.freezes_on, when = dates.moment(week.freezes_at))
        }
        None => say!(v.l, schedule.not_published),
    };
    let neighbours = actions(all![
        quiet_link(address(days_after(week.start, -7)), say!(v.l, schedule.week_before)),
        quiet_link(address(days_after(week.start, 7)), say!(v.l, schedule.week_after)),
        week.published
            .as_ref()
            .map(|plan| link(format!("/week/plans/{}", plan.id), say!(v.l, schedule.see_plan))),
    ]);
    let made_up_risk = (v.settings.risk.is_none() && week.can_draft).then(|| {
        let warning = say!(v.l, schedule.risk_is_made_up);
        block("notice warn", all![text(warning), link("/risk", say!(v.l, admin.step_risk))])
    });
    Page::new(say!(v.l, enrolment.week_of, date = dates.day_and_month(week.start))).lead(lead).with(all![
        neighbours,
        week.published
            .as_ref()
            .map(|_| all![panel(all![progress(&v, &week.figures, mail)]), calendar(&v, &week.days)]),
        (week.can_draft && !week.drafts.is_empty()).then(|| drafts(&v, &week.drafts)),
        made_up_risk,
        week.can_draft.then(|| drafting(&v, &week)),
        (!week.can_draft && week.published.is_none())
            .then(|| panel(all![empty(say!(v.l, messages.too_early))])),
    ])
}

fn progress(v: &Visit, so_far: &Figures, mail: Counts) -> AnyView {
    let Figures { budget, tests_spent, tests_planned, extra_tests, came, missed, declined, walk_ins, .. } =
        *so_far;
    let turnout = so_far.turnout().map_or_else(|| "–".into(), |share| numbers::percent(share, 0));
    figures(vec![
        (
            say!(v.l, schedule.people_cleared),
            so_far.people_cleared.to_string(),
            say!(v.l, schedule.invitations_sent, n = so_far.invited),
        ),
        (
            say!(v.l, schedule.turnout),
            turnout,
            say!(v.l, schedule.turnout_detail, came, missed, declined, walk_ins),
        ),
        (
            say!(v.l, schedule.tests_spent),
            format!("{tests_spent} / {budget}"),
            say!(v.l, schedule.tests_detail, tests_planned, extra_tests, left = so_far.tests_left()),
        ),
        (
            say!(v.l, schedule.positive_people),
            so_far.positive_people.to_string(),
            say!(v.l, schedule.positive_pools, n = so_far.positive_pools),
        ),
        (
            say!(v.l, schedule.mail_failed),
            mail.failed.to_string(),
            say!(v.l, schedule.mail_waiting, n = mail.waiting),
        ),
    ])
}

fn drafts(v: &Visit, drafts: &[Summary]) -> AnyView {
    let row = |draft: &Summary| {
        let new = draft.drafted.pools.iter().filter(|pool| pool.is_new);
        all![
            link(
                format!("/week/plans/{}", draft.id),
                say!(v.l, schedule.review_draft, when = v.dates().stamp(draft.created_at))
            ),
            limits::in_words(v, draft.limits),
            number(new.map(|pool| pool.members.len()).sum::<usize>()),
            format!("{:.1}", draft.drafted.expected_cleared),
            numbers::percent_rounded_up(draft.drafted.gap),
        ]
    };
    let headings = [
        say!(v.l, schedule.draft),
        say!(v.l, schedule.limits_heading),
        say!(v.l, schedule.new_invitations),
        say!(v.l, schedule.expected),
        say!(v.l, schedule.gap),
    ];
    card(say!(v.l, schedule.drafts), all![table(&headings, drafts.iter().map(row).collect())])
}

fn drafting(v: &Visit, week: &Week) -> AnyView {
    let f = v.form("");
    let limits =
        week.drafts.first().or(week.published.as_ref()).map_or(v.settings.limits, |plan| plan.limits);
    let (title, explanation) = match (&week.published, week.drafts.is_empty()) {
        (Some(_), _) => (say!(v.l, schedule.top_up), say!(v.l, schedule.top_up_text)),
        (None, true) => (say!(v.l, schedule.draft_week), say!(v.l, schedule.draft_text)),
        (None, false) => (say!(v.l, schedule.draft_again), say!(v.l, schedule.draft_text)),
    };
    let form = f.with(all![
        hidden("week", week.start),
        limits::fields(v, f, limits, week.published.is_some()),
        submit(say!(v.l, schedule.make_draft))
    ]);
    card(title, all![hint(explanation), form])
}

pub async fn draft(v: Visit) -> Outcome {
    let mut numbers = v.form.numbers();
    let limits = limits::read(&mut numbers);
    numbers.finish()?;
    let id = schedule::draft(&v.ctx, &v.actor, v.form.parse("week")?, limits).await?;
    v.go(&format!("/week/plans/{id}"))
}
