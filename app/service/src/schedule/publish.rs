//! Turning a draft into invitations.

use std::collections::BTreeSet;

use jiff::civil::Date;
use sea_orm::{ColumnTrait, ExprTrait};

use super::eligibility::Eligibility;
use super::inputs::{standing_pools, tests_fixed};
use super::{InvitationState, PlannedPool, priorities};
use crate::access::history::Whom;
use crate::audit::{self, Event};
use crate::db::tables::{invitation, lab_day, plan};
use crate::db::{At, Json, On, Tx};
use crate::mail::{self, Notice};
use crate::{Actor, Context, Permission, PersonId, PlanId, Refusal, Result};

/// Publishing it a second time does nothing.
pub async fn publish(ctx: &Context, actor: &Actor, id: PlanId) -> Result {
    actor.require(Permission::Plan)?;
    let tx = ctx.write().await?;
    let plan = tx.get(plan::Entity, id).await?;
    if plan.published_at.is_none() {
        put_in_force(&tx, actor, plan).await?;
    }
    tx.commit().await
}

pub(super) async fn put_in_force(tx: &Tx<'_>, actor: &Actor, plan: plan::Model) -> Result {
    let (id, week, limits) = (plan.id, plan.week.0, plan.limits.0);
    let plannable = tx.plannable_dates(week).await?;
    let new = still_possible(tx, &plan, &plannable).await?;
    let standing = standing_pools(tx, week, &plannable).await?;
    let total = tests_fixed(tx, week, &plannable).await? + standing.len() + new.len();
    if plannable.is_empty() {
        return Err(Refusal::NoDayLeft.into());
    }
    let is_superseded = tx.published_plan(week).await?.map(|plan| plan.id) != plan.based_on;
    if is_superseded
        || tx.calendar().week_of(week) != week
        || (total > limits.tests as usize && !new.is_empty())
    {
        return Err(Refusal::Stale.into());
    }

    for &date in &plannable {
        let tests = standing.iter().chain(&new).filter(|pool| pool.date == date).count();
        allot(tx, date, tests as i64, limits.pool_size.into()).await?;
    }
    for pool in &new {
        invite(tx, pool).await?;
    }
    let invited: BTreeSet<PersonId> = new.iter().flat_map(|pool| pool.members.clone()).collect();
    for person in invited {
        mail::queue(tx, person, Notice::Invitation { week, plan: Some(id) }).await?;
    }
    tx.update(&plan::Model { published_at: Some(At(tx.now)), ..plan }).await?;
    tx.delete(plan::Entity, plan::Column::Week.eq(On(week)).and(plan::Column::PublishedAt.is_null())).await?;
    audit::record(tx, actor, Event::WeekPublished, Some(id.0)).await
}

/// The draft's new pools, without the days and the people that have dropped out since.
async fn still_possible(tx: &Tx<'_>, plan: &plan::Model, plannable: &[Date]) -> Result<Vec<PlannedPool>> {
    let eligibility = Eligibility::load(tx, Whom::Everyone, plan.week.0).await?;
    let (priorities, dates) =
        (priorities::load(tx, plan.week.0).await?, tx.calendar().lab_dates(plan.week.0));
    // Tokens can move between an early draft and its publication.
    let is_wanted = |id: PersonId, date: Date| {
        let candidate = priorities.get(&id).and_then(|priority| priority.candidate().ok());
        let day = dates.iter().position(|&lab_date| lab_date == date);
        candidate.zip(day).is_some_and(|(candidate, day)| candidate.utility_on(day) > 0.0)
    };
    let mut pools = plan.drafted.0.pools.clone();
    pools.retain_mut(|PlannedPool { date, members, alone, is_new }| {
        members.retain(|&id| eligibility.can_invite(id, *date) && is_wanted(id, *date));
        members.retain(
            |&id| if *alone { !eligibility.has_own_test(id) } else { !eligibility.needs_own_test(id) },
        );
        *is_new && plannable.contains(date) && !members.is_empty()
    });
    Ok(pools)
}

async fn allot(tx: &Tx<'_>, date: Date, tests: i64, pool_size: i64) -> Result {
    // An invitation that goes out after the reminder's hour needs no reminder.
    let reminded = tx.now >= tx.calendar().reminder(date);
    match tx.lab_day(date).await? {
        Some(day) => {
            tx.update(&lab_day::Model { tests, pool_size: Ord::max(pool_size, day.pool_size), ..day }).await
        }
        None => {
            let day =
                lab_day::Model { id: tx.new_id(), date: On(date), tests, pool_size, reminded, closed: false };
            tx.insert(&day).await
        }
    }
}

async fn invite(tx: &Tx<'_>, pool: &PlannedPool) -> Result {
    let (planned_pool, date, alone) = (tx.new_id(), On(pool.date), pool.alone);
    for &person in &pool.members {
        let state = Json(InvitationState::Invited);
        tx.insert(&invitation::Model { id: tx.new_id(), person, date, planned_pool, alone, state }).await?;
    }
    Ok(())
}
