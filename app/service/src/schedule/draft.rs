//! Drafting a week, or what is left of it.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::{Arc, Weak};
use std::thread::available_parallelism;

use jiff::civil::Date;
use protocol::{WeekLimits, days_after};
use sea_orm::{ColumnTrait, QueryFilter};

use super::{fitting, inputs};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{At, Json, On, Sealed};
use crate::plans::schema::{Drafted, Inputs, PlannedPool, plan};
use crate::{Actor, Context, Error, Permission, PersonId, PlanId, Refusal, Result, plans};

const DRAFTS_KEPT: usize = 5;

pub(crate) struct Solved {
    week: Date,
    based_on: Option<PlanId>,
    limits: WeekLimits,
    seed: u64,
    inputs: Inputs,
    pub drafted: Drafted,
}

/// With a plan already published, this drafts a top-up, which keeps every invitation.
pub async fn draft(ctx: &Context, actor: &Actor, week: Date, limits: WeekLimits) -> Result<PlanId> {
    actor.require(Permission::Plan)?;
    let solved = solve(ctx, week, limits).await?;
    let tx = ctx.write().await?;
    let plan = store(&tx, actor, solved).await?;
    tx.commit().await?;
    Ok(plan.id)
}

pub(crate) async fn solve(ctx: &Context, week: Date, mut limits: WeekLimits) -> Result<Solved> {
    let tx = ctx.read().await?;
    let calendar = tx.calendar();
    if calendar.week_of(week) != week {
        return Err(Error::NotFound);
    }
    if week > calendar.open_week(tx.now).min(days_after(calendar.week_of(tx.today()), 7)) {
        return Err(Refusal::TooEarly.into());
    }
    let published = plans::published(&tx, week).await?;
    limits.pool_size = published.as_ref().map_or(limits.pool_size, |plan| plan.limits.0.pool_size);
    Error::unless_empty(limits.faults(tx.settings.lab_days.len()))?;
    let inputs = inputs::gather(&tx, week, limits).await?;
    drop(tx);

    // From the date, so that ties fall differently from week to week, but equal drafts are equal.
    let seed = (i64::from(week.year()) * 1000 + i64::from(week.day_of_year())).unsigned_abs();
    let asker = Arc::new(());
    let mut watcher = WhileAsked(Arc::downgrade(&asker));
    let solving = move || {
        let drafted = ask_solver(&inputs, week, limits, seed, &mut watcher)?;
        Ok(Solved { week, based_on: published.map(|plan| plan.id), limits, seed, inputs, drafted })
    };
    ctx.solving.run_patiently(solving).await?
}

/// Stops the solver once the request for the draft has been given up.
struct WhileAsked(Weak<()>);

impl solver::Watcher for WhileAsked {
    fn should_stop(&mut self) -> bool {
        self.0.strong_count() == 0
    }
}

fn ask_solver(
    inputs: &Inputs,
    start: Date,
    limits: WeekLimits,
    seed: u64,
    watcher: &mut WhileAsked,
) -> Result<Drafted> {
    let mut options = solver::Options::default();
    options.seed = seed;
    // One core stays free for the pages.
    options.threads = available_parallelism().ok().and_then(|cores| NonZeroUsize::new(cores.get() - 1));
    if let Some(question) = fitting::Question::of(inputs, start, limits) {
        return question.draft(season::Search::Full(&options, watcher));
    }
    let limits = solver::Limits::new(inputs.tests, limits.pool_size as usize).map_err(Error::internal)?;
    let plan =
        solver::plan_with(&week_of(inputs, start)?, limits, &options, watcher).map_err(Error::internal)?;

    let mut pools = inputs.kept.clone();
    for (day, planned) in inputs.days.iter().zip(&plan.days) {
        let kept = inputs.kept.iter().filter(|pool| pool.date == day.date).count();
        pools.extend(planned[kept..].iter().map(|pool| PlannedPool {
            date: day.date,
            members: pool.members.iter().map(|&member| inputs.people[member].id).collect(),
            alone: false,
            is_new: true,
        }));
    }
    Ok(Drafted {
        pools,
        candidates: inputs.people.len(),
        expected_cleared: plan.expected_cleared(),
        gap: plan.gap(),
        gain_over_greedy: if plan.greedy_welfare > 0.0 {
            plan.welfare / plan.greedy_welfare - 1.0
        } else {
            0.0
        },
        fitted: None,
    })
}

fn week_of(inputs: &Inputs, start: Date) -> Result<solver::Week> {
    let days = inputs.days.iter().map(|day| solver::LabDay {
        offset: fitting::offset(start, day.date),
        min_tests: day.min_tests,
        max_tests: day.max_tests,
    });
    let mut candidates = Vec::new();
    for entrant in &inputs.people {
        let mut candidate = entrant.priority.candidate()?;
        (0..inputs.days.len()).filter(|&day| !entrant.available[day]).for_each(|day| candidate.exclude(day));
        candidates.push(candidate);
    }
    let mut week = solver::Week::new(days.collect(), candidates).map_err(Error::internal)?;

    let index_of: HashMap<PersonId, usize> =
        inputs.people.iter().map(|entrant| entrant.id).zip(0..).collect();
    for (index, day) in inputs.days.iter().enumerate() {
        for pool in inputs.kept.iter().filter(|pool| pool.date == day.date) {
            let members = pool.members.iter().filter_map(|id| index_of.get(id).copied()).collect();
            week.keep(index, members).map_err(Error::internal)?;
        }
    }
    Ok(week)
}

/// A draft equal to an earlier one is that one, so a double click makes no second draft.
pub(crate) async fn store(tx: &WriteTx, actor: &Actor, solved: Solved) -> Result<plan::Model> {
    let Solved { week, based_on, limits, seed, inputs, drafted } = solved;
    let drafts = plan::newest(plan::Column::Week.eq(On(week))).filter(plan::Column::PublishedAt.is_null());
    let drafts = tx.all(drafts).await?;
    let is_same = |draft: &&plan::Model| {
        (draft.based_on, draft.limits.0, &draft.drafted.0) == (based_on, limits, &drafted)
    };
    if let Some(same) = drafts.iter().find(is_same) {
        let same = plan::Model { inputs: Sealed::new(tx.key(), same.id, &inputs), ..same.clone() };
        return tx.update(&same).await.map(|()| same);
    }
    let oldest = drafts.iter().skip(DRAFTS_KEPT - 1).map(|draft| draft.id);
    tx.delete(plan::Entity, plan::Column::Id.is_in(oldest)).await?;

    let id: PlanId = tx.new_id();
    let plan = plan::Model {
        id,
        week: On(week),
        based_on,
        limits: Json(limits),
        seed: seed as i64,
        solver_version: solver::VERSION.into(),
        inputs: Sealed::new(tx.key(), id, &inputs),
        drafted: Json(drafted),
        created_at: At(tx.now),
        published_at: None,
    };
    tx.insert(&plan).await?;
    audit::record(tx, actor, Event::WeekDrafted, Some(id.0)).await?;
    Ok(plan)
}
