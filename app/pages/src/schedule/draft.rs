//! One plan: what it promises, whom it invites and whom it leaves waiting.

use std::collections::BTreeSet;

use service::people::Named;
use service::schedule::overview::{self, Draft, Summary};
use service::schedule::{self, explore};

use super::calendar::calendar;
use super::{limits, week};
use crate::web::prelude::*;
use words::numbers;

pub async fn show(v: Visit) -> Outcome {
    let Draft { summary, mut days, longest_waits } = overview::draft(&v.ctx, &v.actor, v.id()?).await?;
    // The days that a top-up leaves alone are not in it, though people came on them.
    days.retain(|day| !summary.is_top_up || day.tests > 0);
    let scope = summary.is_top_up.then(|| hint(say!(v.l, schedule.top_up_scope)));
    let date = v.dates().day_and_month(summary.week);
    let title = match (summary.published_at, summary.is_top_up) {
        (Some(_), _) => say!(v.l, schedule.plan_for, date),
        (None, true) => say!(v.l, schedule.top_up_for, date),
        (None, false) => say!(v.l, schedule.draft_for, date),
    };
    let waits = |(person, weeks): &(Named, usize)| {
        let weeks = say!(v.l, schedule.weeks, count = *weeks);
        (all![link(format!("/people/{}", person.id), name_of(&v, person))], all![weeks])
    };
    let waiting = match longest_waits.is_empty() {
        true => empty(say!(v.l, schedule.nobody_waits)),
        false => rows(longest_waits.iter().map(waits).collect()),
    };
    Page::new(title)
        .lead(limits::in_words(&v, summary.limits))
        .back(week::address(summary.week), say!(v.l, site.nav_week))
        .with(all![
            panel(all![promise(&v, &summary), scope, decision(&v, &summary)]),
            calendar(&v, &days),
            card(say!(v.l, schedule.longest_waits), all![waiting]),
            hint(say!(
                v.l,
                schedule.provenance,
                when = v.dates().stamp(summary.created_at),
                version = &summary.solver_version,
                seed = summary.seed
            )),
        ])
}

fn promise(v: &Visit, plan: &Summary) -> AnyView {
    let drafted = &plan.drafted;
    let invited: BTreeSet<_> = drafted.pools.iter().flat_map(|pool| &pool.members).collect();
    figures(vec![
        (
            say!(v.l, schedule.expected),
            format!("{:.1}", drafted.expected_cleared),
            say!(v.l, schedule.expected_detail),
        ),
        (
            say!(v.l, schedule.people_invited),
            invited.len().to_string(),
            say!(v.l, schedule.of_candidates, n = drafted.candidates, tests = drafted.pools.len()),
        ),
        (say!(v.l, schedule.gap), numbers::percent_rounded_up(drafted.gap), say!(v.l, schedule.gap_detail)),
        (
            say!(v.l, schedule.gain),
            numbers::percent(drafted.gain_over_greedy, 2),
            say!(v.l, schedule.gain_detail),
        ),
    ])
}

fn decision(v: &Visit, plan: &Summary) -> Vec<AnyView> {
    let explore = v.form("/explore").with(all![quiet(say!(v.l, schedule.explore))]);
    let new = plan.drafted.pools.iter().filter(|pool| pool.is_new);
    let count = new.flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len();
    match (plan.published_at, count) {
        (Some(_), _) => all![explore],
        (None, 0) => all![notice(Tone::Warn, say!(v.l, schedule.invites_nobody))],
        (None, _) => {
            let label = say!(v.l, schedule.publish, count);
            let is_early = v.ctx.now() < v.dates().calendar.freeze(plan.week);
            all![
                is_early.then(|| notice(Tone::Plain, say!(v.l, schedule.publishing_early))),
                actions(all![v.form("/publish").with(all![submit(label)]), explore]),
            ]
        }
    }
}

pub async fn publish(v: Visit) -> Outcome {
    schedule::publish(&v.ctx, &v.actor, v.id()?).await?;
    let week = overview::draft(&v.ctx, &v.actor, v.id()?).await?.summary.week;
    v.done(&week::address(week), say!(v.l, schedule.published))
}

pub async fn explore(v: Visit) -> Outcome {
    let population = explore::population(&v.ctx, &v.actor, v.id()?).await?;
    crate::planner_page::of_week(
        &v,
        &population,
        Page::new(say!(v.l, schedule.explore)).back(v.path.clone(), say!(v.l, schedule.draft)),
    )
}
