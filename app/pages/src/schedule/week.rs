//! One week: how it is going, its drafts, and the form that makes another.

use jiff::civil::Date;
use protocol::{Setting, WeekLimits, days_after};
use service::PlanId;
use service::mail::status::{self, Counts};
use service::schedule::estimates::{self, Estimate};
use service::schedule::overview::{Summary, Week};
use service::schedule::{self, overview};
use words::numbers;

use super::calendar::Calendar;
use super::estimate::PassedOver;
use super::progress::Progress;
use crate::prelude::*;
use crate::settings_fields;

#[derive(Deserialize)]
pub struct WeekQuery {
    /// Any day of the week.
    date: Option<Date>,
}

/// What the form has besides the week's limits.
#[derive(Deserialize)]
pub struct DraftForm {
    week: Date,
}

pub fn address(week: Date) -> String {
    paths::Week.with(field!(WeekQuery.date), week)
}

pub fn limits_in_words(limits: WeekLimits) -> String {
    let WeekLimits { tests, pool_size, daily_min, daily_max } = limits;
    t!(schedule.limits, tests, daily_min, daily_max, pool_size)
}

pub async fn show(visit: Visit, Query(query): Query<WeekQuery>) -> Result<Response> {
    let week = overview::week(&visit.ctx, &visit.actor, query.date).await?;
    let mail = status::counts(&visit.ctx, &visit.actor).await?;
    let estimate = estimates::get(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <WeekPage week mail estimate /> }).await
}

pub async fn draft(visit: Visit, Submitted(form): Submitted<DraftForm>) -> Result<Response> {
    let mut limits = visit.settings.limits;
    settings_fields::read(&visit.form, limits.settings())?;
    let id = schedule::draft(&visit.ctx, &visit.actor, form.week, limits).await?;
    Ok(redirect(paths::Plan { id }))
}

#[component]
fn WeekPage(week: Week, mail: Counts, estimate: Option<Estimate>) -> impl IntoView {
    let Week { start, freezes_at, can_draft, days, published, drafts, figures, standing } = week;
    let visit = use_visit();
    let dates = visit.dates();
    let title = t!(enrolment.week_of, date = dates.day_and_month(start));
    let lead = match published.as_ref().and_then(|plan| plan.published_at) {
        Some(at) => t!(schedule.published_on, when = dates.moment(at)),
        None if visit.ctx.now() < freezes_at => t!(schedule.freezes_on, when = dates.moment(freezes_at)),
        None => t!(schedule.not_published),
    };
    let limits = drafts.first().or(published.as_ref()).map_or(visit.settings.limits, |plan| plan.limits);
    let plan = published.map(|plan| plan.id);
    let so_far = standing.map(|standing| {
        view! {
            <Progress figures standing mail />
            {estimate.map(|estimate| view! { <PassedOver groups=estimate.groups with_link=true /> })}
            <Calendar days />
        }
    });
    let has_drafts = !drafts.is_empty();
    let drafting = can_draft.then(|| {
        view! {
            {has_drafts.then(|| view! { <Drafts drafts /> })}
            {visit.settings.risk.is_none().then(|| view! { <MadeUpRisk /> })}
            <Drafting week=start limits is_top_up=plan.is_some() has_drafts />
        }
    });
    view! {
        <Page title lead>
            <Neighbours start plan />
            {so_far}
            {drafting}
            {(!can_draft && plan.is_none()).then(|| view! { <EmptyCard text=t!(messages.too_early) /> })}
        </Page>
    }
}

#[component]
fn Neighbours(start: Date, plan: Option<PlanId>) -> impl IntoView {
    view! {
        <div class="actions">
            <a class="button quiet" href=address(days_after(start, -7))>{t!(schedule.week_before)}</a>
            <a class="button quiet" href=address(days_after(start, 7))>{t!(schedule.week_after)}</a>
            {plan.map(|id| view! { <a href=paths::Plan { id }>{t!(schedule.see_plan)}</a> })}
        </div>
    }
}

#[component]
fn MadeUpRisk() -> impl IntoView {
    view! {
        <div class="notice warn">
            <p>{t!(schedule.risk_is_made_up)}</p>
            <a href=paths::Risk>{t!(admin.step_risk)}</a>
        </div>
    }
}

#[component]
fn Drafts(drafts: Vec<Summary>) -> impl IntoView {
    let row = |Summary { id, created_at, limits, drafted, .. }| {
        let invited: usize =
            drafted.pools.iter().filter(|pool| pool.is_new).map(|pool| pool.members.len()).sum();
        let gap = drafted.fitted.as_ref().map_or(Some(drafted.gap), |fitted| fitted.outlook.gap);
        let when = use_visit().dates().stamp(created_at);
        view! {
            <tr>
                <Cell><a href=paths::Plan { id }>{t!(schedule.review_draft, when)}</a></Cell>
                <Cell>{limits_in_words(limits)}</Cell>
                <Cell>{invited}</Cell>
                <Cell>{format!("{:.1}", drafted.expected_cleared)}</Cell>
                <Cell>{gap.map_or_else(|| "–".into(), numbers::percent_rounded_up)}</Cell>
            </tr>
        }
    };
    let headings = [
        t!(schedule.draft),
        t!(schedule.limits_heading),
        t!(schedule.new_invitations),
        t!(schedule.expected),
        t!(schedule.gap),
    ];
    view! { <Card title=t!(schedule.drafts)><Table headings>{drafts.into_iter().map(row).collect_view()}</Table></Card> }
}

#[component]
fn Drafting(week: Date, limits: WeekLimits, is_top_up: bool, has_drafts: bool) -> impl IntoView {
    let (title, explanation) = match (is_top_up, has_drafts) {
        (true, _) if use_visit().settings.rules.one_budget => {
            (t!(schedule.other_limits), t!(schedule.other_limits_text))
        }
        (true, _) => (t!(schedule.top_up), t!(schedule.top_up_text)),
        (false, false) => (t!(schedule.draft_week), t!(schedule.draft_text)),
        (false, true) => (t!(schedule.draft_again), t!(schedule.draft_text)),
    };
    view! {
        <Card title>
            <p class="hint">{explanation}</p>
            <Form>
                <Hidden name=field!(DraftForm.week) value=week />
                <LimitFields limits is_top_up />
                <Submit label=t!(schedule.make_draft) />
            </Form>
        </Card>
    }
}

/// Drafts the week once more, with the same limits.
#[component]
pub fn Redrafting(week: Date, limits: WeekLimits) -> impl IntoView {
    view! {
        <Form action=paths::Week>
            <Hidden name=field!(DraftForm.week) value=week />
            <Hidden name=field!(WeekLimits.tests) value=limits.tests />
            <Hidden name=field!(WeekLimits.pool_size) value=limits.pool_size />
            <Hidden name=field!(WeekLimits.daily_min) value=limits.daily_min />
            <Hidden name=field!(WeekLimits.daily_max) value=limits.daily_max />
            <Submit label=t!(schedule.new_draft) />
        </Form>
    }
}

/// A top-up keeps the pool size.
#[component]
fn LimitFields(mut limits: WeekLimits, is_top_up: bool) -> impl IntoView {
    let pool_size = limits.pool_size;
    let field = |setting: Setting| match is_top_up && setting.name == field!(WeekLimits.pool_size) {
        true => view! { <Hidden name=setting.name.to_owned() value=pool_size /> }.into_any(),
        false => settings_fields::field(setting),
    };
    view! { <div class="fields">{limits.settings().into_iter().map(field).collect_view()}</div> }
}
