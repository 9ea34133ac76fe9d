//! What a participant can do about an invitation: give it up, take it back, or move it.

use jiff::civil::Date;
use sea_orm::{ColumnTrait, QueryFilter};
use season::{Lab, Load};

use super::dates::plannable_dates;
use super::eligibility::Eligibility;
use super::seats;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On};
use crate::invitations::{self, InvitationState, freed_seat, invitation};
use crate::outbox::{self, Notice};
use crate::people::Scope;
use crate::testing::intakes;
use crate::testing::schema::intake;
use crate::{Actor, Context, Error, PersonId, Refusal, Result, attendance, pauses, people, plans};

pub struct Choices {
    pub is_declined: bool,
    /// The invitation's own date is among them if a decline can be undone.
    pub dates: Vec<Date>,
}

/// The seat goes to the next person at once.
pub async fn decline(ctx: &Context, actor: &Actor, date: Date) -> Result {
    invitations::decline(ctx, actor, date).await?;
    // The decline stands, and the automatic steps try again.
    if let Err(error) = seats::pass_on(ctx).await {
        tracing::error!("cannot pass a freed seat on: {error}");
    }
    Ok(())
}

/// Ends a pause. Without one, it does nothing.
pub async fn resume(ctx: &Context, actor: &Actor) -> Result {
    let tx = ctx.write().await?;
    if pauses::lift(&tx, people::participant(&tx, actor).await?.id).await? {
        audit::record_own(&tx, actor, Event::InvitationsResumed).await?;
    }
    tx.commit().await
}

pub async fn choices(ctx: &Context, actor: &Actor, date: Date) -> Result<Choices> {
    let tx = ctx.read().await?;
    let row =
        newest_on(&tx, people::participant(&tx, actor).await?.id, date).await?.ok_or(Error::NotFound)?;
    Ok(Choices {
        is_declined: row.state.0 == InvitationState::Declined,
        dates: possible_dates(&tx, &row).await?,
    })
}

/// To one of its [`choices`]. A second time, it does nothing.
pub async fn change(ctx: &Context, actor: &Actor, from: Date, to: Date) -> Result {
    let tx = ctx.write().await?;
    let person = people::participant(&tx, actor).await?;
    let row = newest_on(&tx, person.id, from).await?.ok_or(Error::NotFound)?;
    let earlier = newest_on(&tx, person.id, to).await?;
    let is_same = |other: &invitation::Model| other.planned_pool == row.planned_pool;
    if earlier.as_ref().is_some_and(|other| is_same(other) && other.state.0 == InvitationState::Invited) {
        return Ok(());
    }
    if !possible_dates(&tx, &row).await?.contains(&to) {
        return Err(Refusal::DayNotOffered.into());
    }
    if row.state.0 == InvitationState::Invited {
        outbox::queue(&tx, person.id, Notice::Cancelled { invitation: row.id, date: from }).await?;
        invitations::set_state(&tx, row.clone(), InvitationState::Declined).await?;
    }
    match earlier.filter(is_same) {
        Some(earlier) => invitations::restore(&tx, earlier).await?,
        None => copy_to(&tx, row, to).await?,
    }
    outbox::queue_once_a_day(
        &tx,
        person.id,
        Notice::Invitation { week: tx.calendar().week_of(to), plan: None },
    )
    .await?;
    audit::record_own(&tx, actor, Event::DayChanged).await?;
    tx.commit().await
}

/// The copy keeps the planned pool, by which it is known as the same invitation.
async fn copy_to(tx: &WriteTx, row: invitation::Model, date: Date) -> Result {
    let intake = tx.get(intake::by_date(On(date))).await?;
    let state = Json(InvitationState::Invited);
    tx.insert(&invitation::Model { id: tx.new_id(), intake: intake.id, date: On(date), state, ..row })
        .await?;
    tx.update(&intake::Model { tests: intake.tests.max(1), ..intake }).await
}

async fn newest_on(tx: &ReadTx, person: PersonId, date: Date) -> Result<Option<invitation::Model>> {
    tx.first(
        invitation::newest(invitation::Column::Person.eq(person))
            .filter(invitation::Column::Date.eq(On(date))),
    )
    .await
}

async fn possible_dates(tx: &ReadTx, row: &invitation::Model) -> Result<Vec<Date>> {
    let (person, from, week) = (row.person, row.date.0, tx.calendar().week_of(row.date.0));
    let copies = invitation::with(invitation::Column::Person.eq(person))
        .filter(invitation::Column::PlannedPool.eq(row.planned_pool));
    let is_unused =
        |other: &invitation::Model| other.id == row.id || other.state.0 == InvitationState::Declined;
    let can_move = matches!(row.state.0, InvitationState::Invited | InvitationState::Declined)
        && tx.settings.rules.full_pools
        && tx.all(copies).await?.iter().all(is_unused);
    let plan = if can_move { plans::published(tx, week).await? } else { None };
    let Some(daily_max) = plan.map(|plan| plan.limits.0.daily_max as usize) else { return Ok(Vec::new()) };

    let mut eligibility = Eligibility::load(tx, Scope::One(person), week).await?;
    if row.state.0 == InvitationState::Invited {
        eligibility.forget_invitation(person, from);
    }
    if eligibility.needs_own_test(person) != row.alone {
        return Ok(Vec::new());
    }
    let (plannable, attendance) = (plannable_dates(tx, week).await?, attendance::of_anyone(tx).await?);
    let mut dates = Vec::new();
    for intake in intakes::of_week(tx, week).await? {
        let (date, lab) = (intake.date.0, Lab::new(solver::Testing::default(), intake.pool_size as usize, 0));
        let mut load = Load::default();
        for guest in tx.all(invitations::open_on(date)).await?.iter().chain([row]) {
            load.add(&lab, 1.0, attendance, guest.alone);
        }
        let has_seat = match date == from {
            true => {
                let has_spare_seat = plannable.contains(&date) && load.pools(&lab) <= intake.tests as f64;
                let is_free = has_spare_seat || tx.find(freed_seat::by_id(row.id)).await?.is_some();
                row.state.0 == InvitationState::Declined && !intake.is_closed() && is_free
            }
            false => plannable.contains(&date) && load.keeps_within(&lab, daily_max),
        };
        dates.extend((has_seat && eligibility.obstacle(person, date).is_none()).then_some(date));
    }
    dates.sort();
    Ok(dates)
}
