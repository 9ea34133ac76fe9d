//! One plan: what it promises, whom it invites and whom it leaves waiting.

use std::collections::BTreeSet;

use season::Outlook;
use service::people::Named;
use service::schedule::overview::{self, Draft, Summary};
use service::schedule::{self, Change, Drafted, Published, explore};
use words::numbers;

use super::calendar::Calendar;
use super::changes::Changes;
use super::progress::BrokenPromise;
use super::week::{self, Redrafting};
use crate::planner_page;
use crate::prelude::*;

pub async fn show(paths::Plan { id }: paths::Plan, visit: Visit) -> Result<Response> {
    let draft = overview::draft(&visit.ctx, &visit.actor, id).await?;
    visit.render(|| view! { <PlanPage draft /> }).await
}

pub async fn publish(paths::PublishPlan { id }: paths::PublishPlan, visit: Visit) -> Result<Response> {
    let language = visit.language;
    let message = match schedule::publish(&visit.ctx, &visit.actor, id).await? {
        None => say!(language, schedule.published_before),
        Some(Published { invited, left_out: 0 }) => say!(language, schedule.published, count = invited),
        Some(Published { invited, left_out }) => [
            say!(language, schedule.published, count = invited),
            say!(language, schedule.left_out, count = left_out),
        ]
        .join(" "),
    };
    let week = overview::draft(&visit.ctx, &visit.actor, id).await?.summary.week;
    Ok(visit.redirect_with(week::address(week), message))
}

pub async fn explore(paths::ExplorePlan { id }: paths::ExplorePlan, visit: Visit) -> Result<Response> {
    let population = explore::population(&visit.ctx, &visit.actor, id).await?;
    planner_page::of_week(&visit, &population).await
}

#[component]
fn PlanPage(draft: Draft) -> impl IntoView {
    let Draft { summary: plan, changes, mut days, longest_waits } = draft;
    let visit = use_visit();
    // The days that a top-up leaves alone are not in it, though people came on them.
    days.retain(|day| !plan.is_top_up || day.tests > 0);
    let date = visit.dates().day_and_month(plan.week);
    let title = match (plan.published_at, plan.is_top_up) {
        (Some(_), _) => t!(schedule.plan_for, date),
        (None, true) => t!(schedule.top_up_for, date),
        (None, false) => t!(schedule.draft_for, date),
    };
    let when = visit.dates().stamp(plan.created_at);
    let provenance = t!(schedule.provenance, when, version = &plan.solver_version, seed = plan.seed);
    view! {
        <Page title lead=week::limits_in_words(plan.limits) back=(week::address(plan.week), t!(site.nav_week))>
            {(!changes.is_empty()).then(|| view! { <Changes changes=changes.clone() /> })}
            <div class="card">
                <Promise drafted=plan.drafted.clone() />
                {plan.is_top_up.then(|| view! { <p class="hint">{t!(schedule.top_up_scope)}</p> })}
                <Decision plan changes />
            </div>
            <Calendar days />
            <Card title=t!(schedule.longest_waits)>
                <List class="rows" if_empty=t!(schedule.nobody_waits) items=longest_waits let((person, weeks))>
                    <Wait person weeks />
                </List>
            </Card>
            <p class="hint">{provenance}</p>
        </Page>
    }
}

#[component]
fn Wait(person: Named, weeks: usize) -> impl IntoView {
    view! {
        <div class="row-main"><a href=paths::Person { id: person.id }>{name_of(&person)}</a></div>
        <div class="actions"><span>{t!(schedule.weeks, count = weeks)}</span></div>
    }
}

#[component]
fn Promise(drafted: Drafted) -> impl IntoView {
    let invited = drafted.pools.iter().flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len();
    match drafted.fitted.clone() {
        Some(fitted) => view! { <Expected drafted invited outlook=fitted.outlook /> }.into_any(),
        None => view! { <Proven drafted invited /> }.into_any(),
    }
}

#[component]
fn Expected(drafted: Drafted, invited: usize, outlook: Outlook) -> impl IntoView {
    let (held_back, pools) = (outlook.held_back.round(), outlook.pools.iter().sum::<usize>());
    let reserve = if held_back > 0.0 { t!(schedule.reserve_detail, held_back) } else { String::new() };
    let cost = outlook.cost_of_turns.map(|cost| {
        view! { <Figure name=t!(schedule.cost_of_turns) value=numbers::percent(cost, 0) remark=t!(schedule.cost_of_turns_detail) /> }
    });
    let gap = outlook.gap.map(|gap| t!(schedule.gap_of_need, gap = numbers::percent_rounded_up(gap)));
    view! {
        <Figures>
            <Figure
                name=t!(schedule.expected)
                value=format!("{:.0}", drafted.expected_cleared)
                remark=t!(schedule.expected_of_arrivals)
            />
            <Figure
                name=t!(schedule.people_invited)
                value=invited.to_string()
                remark=t!(schedule.of_candidates_in_pools, n = drafted.candidates, pools)
            />
            <Figure
                name=t!(schedule.reactions_expected)
                value=format!("{:.0}", outlook.reactions)
                remark=reserve
            />
            {cost}
        </Figures>
        <BrokenPromise promise=outlook.promise />
        {gap.map(|gap| view! { <p class="hint">{gap}</p> })}
    }
}

#[component]
fn Proven(drafted: Drafted, invited: usize) -> impl IntoView {
    view! {
        <Figures>
            <Figure
                name=t!(schedule.expected)
                value=format!("{:.1}", drafted.expected_cleared)
                remark=t!(schedule.expected_detail)
            />
            <Figure
                name=t!(schedule.people_invited)
                value=invited.to_string()
                remark=t!(schedule.of_candidates, n = drafted.candidates, tests = drafted.pools.len())
            />
            <Figure name=t!(schedule.gap) value=numbers::percent_rounded_up(drafted.gap) remark=t!(schedule.gap_detail) />
            <Figure
                name=t!(schedule.gain)
                value=numbers::percent(drafted.gain_over_greedy, 2)
                remark=t!(schedule.gain_detail)
            />
        </Figures>
    }
}

#[component]
fn Decision(plan: Summary, changes: Vec<Change>) -> impl IntoView {
    let visit = use_visit();
    let id = plan.id;
    let explore = view! { <Form action=paths::ExplorePlan { id }><Submit class="quiet" label=t!(schedule.explore) /></Form> };
    let new = plan.drafted.pools.iter().filter(|pool| pool.is_new);
    let count = new.flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len();
    let is_early = visit.ctx.now() < visit.dates().calendar.freeze(plan.week);
    let lost = changes
        .iter()
        .find_map(|&change| if let Change::InviteesLost(lost) = change { Some(lost) } else { None });
    let count = count.saturating_sub(lost.unwrap_or(0));
    let action = paths::PublishPlan { id };
    match (plan.published_at, count) {
        (Some(_), _) => explore.into_any(),
        (None, _) if !changes.is_empty() => view! {
            <div class="actions">
                <Redrafting week=plan.week limits=plan.limits />
                {(count > 0).then(|| view! { <Form action><Submit class="quiet" label=t!(schedule.publish, count) /></Form> })}
            </div>
        }
        .into_any(),
        (None, 0) => view! { <Notice tone=Tone::Warn text=t!(schedule.invites_nobody) /> }.into_any(),
        (None, _) => view! {
            {is_early.then(|| view! { <Notice text=t!(schedule.publishing_early) /> })}
            <div class="actions">
                <Form action><Submit label=t!(schedule.publish, count) /></Form>
                {explore}
            </div>
        }
        .into_any(),
    }
}
