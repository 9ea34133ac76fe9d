//! Turning a draft into invitations.

use std::collections::BTreeSet;

use jiff::civil::Date;
use protocol::{Day, WeekLimits};
use sea_orm::{ColumnTrait, ExprTrait};

use super::dates::plannable_dates;
use super::eligibility::Eligibility;
use super::inputs::{standing_pools, tests_fixed};
use super::{account, priorities};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, On};
use crate::invitations::{InvitationState, invitation};
use crate::outbox::{self, Notice};
use crate::people::Scope;
use crate::plans::schema::{PlannedPool, plan};
use crate::testing::intakes;
use crate::testing::schema::intake;
use crate::{Actor, Context, Permission, PersonId, PlanId, Refusal, Result, plans};

/// People, counted afterwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Published {
    pub invited: usize,
    /// They were in the draft, and can no longer be invited.
    pub left_out: usize,
}

/// Publishing it a second time does nothing, and gives `None`.
pub async fn publish(ctx: &Context, actor: &Actor, id: PlanId) -> Result<Option<Published>> {
    actor.require(Permission::Plan)?;
    let tx = ctx.write().await?;
    let plan = tx.get(plan::by_id(id)).await?;
    if plan.published_at.is_some() {
        return Ok(None);
    }
    let published = put_in_force(&tx, actor, plan).await?;
    tx.commit().await.map(|()| Some(published))
}

/// Those whom the pools invite anew.
pub(super) fn invitees(pools: &[PlannedPool]) -> BTreeSet<PersonId> {
    pools.iter().filter(|pool| pool.is_new).flat_map(|pool| pool.members.clone()).collect()
}

pub(crate) async fn put_in_force(tx: &WriteTx, actor: &Actor, plan: plan::Model) -> Result<Published> {
    let (id, week, limits) = (plan.id, plan.week.0, plan.limits.0);
    let plannable = plannable_dates(tx, week).await?;
    let new = still_possible(tx, week, &plan.drafted.0.pools).await?;
    let standing = standing_pools(tx, week, &plannable).await?;
    let total = tests_fixed(tx, week, &plannable).await? + standing.len() + new.len();
    if plannable.is_empty() {
        return Err(Refusal::NoDayLeft.into());
    }
    let is_superseded = plans::published(tx, week).await?.map(|plan| plan.id) != plan.based_on;
    let fitted = plan.drafted.0.fitted.as_ref();
    let cannot_be_paid = match fitted {
        Some(fitted) => fitted.spending_mark != account::spending_mark(tx, week).await?,
        None => total > limits.tests as usize && !new.is_empty(),
    };
    let has_other_rules = fitted.is_some() != tx.settings.rules.choose_invitees();
    if is_superseded || tx.calendar().week_of(week) != week || cannot_be_paid || has_other_rules {
        return Err(Refusal::Stale.into());
    }

    let invited = invitees(&new);
    let left_out = invitees(&plan.drafted.0.pools).len() - invited.len();
    if invited.is_empty() && left_out > 0 {
        return Err(Refusal::DraftOutdated.into());
    }

    for &date in &plannable {
        let planned = standing.iter().chain(&new).filter(|pool| pool.date == date).count();
        allot(tx, date, fitted.map_or(planned, |fitted| fitted.tests_on(date)), limits).await?;
    }
    invite(tx, &new, Notice::Invitation { week, plan: Some(id) }).await?;
    if let Some(fitted) = fitted {
        account::record_terms(tx, week, limits, fitted.outlook.promise).await?;
    }
    tx.update(&plan::Model { published_at: Some(At(tx.now)), ..plan }).await?;
    tx.delete(plan::Entity, plan::Column::Week.eq(On(week)).and(plan::Column::PublishedAt.is_null())).await?;
    audit::record(tx, actor, Event::WeekPublished, Some(id.0)).await?;
    Ok(Published { invited: invited.len(), left_out })
}

/// The draft's new pools, without the days and the people that have dropped out since.
pub(super) async fn still_possible(
    tx: &ReadTx,
    week: Date,
    drafted: &[PlannedPool],
) -> Result<Vec<PlannedPool>> {
    let plannable = plannable_dates(tx, week).await?;
    let eligibility = Eligibility::load(tx, Scope::Everyone, week).await?;
    let tokens = priorities::tokens(tx, week).await?;
    // Tokens can move between an early draft and its publication.
    let is_wanted = |id: PersonId, date: Date| {
        let lab_days = &tx.settings.lab_days;
        tokens
            .get(&id)
            .is_none_or(|own| own.on(Day::of(date)) > 0 || lab_days.iter().all(|&day| own.on(day) == 0))
    };
    let mut pools = drafted.to_vec();
    pools.retain_mut(|PlannedPool { date, members, alone, is_new }| {
        members.retain(|&id| eligibility.can_invite(id, *date) && is_wanted(id, *date));
        members.retain(
            |&id| if *alone { !eligibility.has_own_test(id) } else { !eligibility.needs_own_test(id) },
        );
        *is_new && plannable.contains(date) && !members.is_empty()
    });
    Ok(pools)
}

/// Gives the day's intake so many pools, and makes it if there is none.
pub(crate) async fn allot(tx: &WriteTx, date: Date, tests: usize, limits: WeekLimits) -> Result {
    let (tests, pool_size) = (tests as i64, i64::from(limits.pool_size));
    match intakes::on(tx, date).await? {
        Some(intake) => {
            tx.update(&intake::Model { tests, pool_size: Ord::max(pool_size, intake.pool_size), ..intake })
                .await
        }
        None => tx.insert(&intakes::new(tx, date, tests, pool_size)).await,
    }
}

/// Their days must have intakes. Each person gets the notice once.
pub(crate) async fn invite(tx: &WriteTx, pools: &[PlannedPool], notice: Notice) -> Result {
    let mut by_date: Vec<&PlannedPool> = pools.iter().collect();
    by_date.sort_by_key(|pool| pool.date);
    for pool in by_date {
        let (intake, planned_pool) = (tx.get(intake::by_date(On(pool.date))).await?.id, tx.new_id());
        for &person in &pool.members {
            tx.insert(&invitation::Model {
                id: tx.new_id(),
                person,
                intake,
                date: On(pool.date),
                planned_pool,
                alone: pool.alone,
                state: Json(InvitationState::Invited),
            })
            .await?;
        }
    }
    for person in invitees(pools) {
        outbox::queue_once_a_day(tx, person, notice.clone()).await?;
    }
    Ok(())
}
