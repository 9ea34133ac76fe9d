//! Opening an intake again that was closed too early, by a slip or by a wrong clock.

use std::collections::HashSet;

use jiff::SignedDuration;
use jiff::civil::Date;
use protocol::Phase;
use sea_orm::{ColumnTrait, QueryFilter};

use super::places::Places;
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{At, Json, On};
use crate::invitations::{self, InvitationState, invitation};
use crate::outbox::{self, Notice};
use crate::people::Scope;
use crate::schedule::eligibility::Eligibility;
use crate::testing::schema::{IntakeState, intake, test};
use crate::testing::{intakes, tests};
use crate::{Actor, Context, Permission, Refusal, Result, pauses, plans};

/// For how long an intake stays open if its hours are over.
const EXTENSION: SignedDuration = SignedDuration::from_hours(1);

/// Undoes the day's pools, and invites those again who had not come. A second time, it does nothing.
pub async fn reopen_intake(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::ReopenIntake)?;
    let tx = ctx.write().await?;
    let intake = intakes::on(&tx, date).await?.ok_or(Refusal::NoIntake)?;
    if !intake.is_closed() {
        return Ok(());
    }
    if date < tx.today() {
        return Err(Refusal::DayIsOver.into());
    }
    undo_pools(&tx, date).await?;
    let invitations = tx.all(invitation::with(invitation::Column::Intake.eq(intake.id))).await?;
    let planned: HashSet<i64> = invitations.iter().map(|row| row.planned_pool).collect();
    // With full pools, the tubes that come decide the number.
    let has_fixed_seats = !tx.settings.rules.full_pools;
    let given_back = if has_fixed_seats { (planned.len() as i64 - intake.tests).max(0) } else { 0 };
    let regained = given_back.min(plans::tests_left(&tx, date).await?);
    let intake = intake::Model {
        state: Json(IntakeState::Open),
        tests: intake.tests + regained,
        closes_at: if tx.now < intake.closes_at.0 { intake.closes_at } else { At(tx.now + EXTENSION) },
        reminded: tx.now >= tx.calendar().reminder(date),
        ..intake
    };
    tx.update(&intake).await?;
    invite_again(&tx, &intake, invitations).await?;
    audit::record(&tx, actor, Event::IntakeReopened, Some(intake.id.0)).await?;
    tx.commit().await
}

/// Their codes are not used again, so a label that was printed for one finds it cancelled.
async fn undo_pools(tx: &WriteTx, date: Date) -> Result {
    let claimed = tests::claimed_by_uploads(tx).await?;
    for mut pool in tx.all(tests::not_cancelled().filter(test::Column::Date.eq(On(date)))).await? {
        if pool.phase.0 != Phase::Planned || claimed.contains(&pool.id) {
            return Err(Refusal::AlreadyRun.into());
        }
        for sample in tests::members(tx, pool.id).await? {
            pool = tests::remove_member(tx, pool, sample.id).await?;
        }
    }
    Ok(())
}

/// As many as the tests have places for: a top-up may have spent some since the closing.
async fn invite_again(tx: &WriteTx, intake: &intake::Model, invitations: Vec<invitation::Model>) -> Result {
    let date = intake.date.0;
    let eligibility = Eligibility::load(tx, Scope::Everyone, date).await?;
    let mut places = Places::taken(tx, date).await?;
    for row in invitations.into_iter().filter(|row| row.state.0 == InvitationState::Missed) {
        let person = row.person;
        let has_seat = tx.settings.rules.full_pools || places.has_room(intake, row.alone);
        let is_possible = eligibility.obstacle(person, date).is_none() && has_seat;
        if is_possible {
            pauses::lift(tx, person).await?;
            places.take(row.alone);
            outbox::queue(tx, person, Notice::Rescheduled { date, change: tx.new_id() }).await?;
        } else {
            outbox::queue(tx, person, Notice::Cancelled { invitation: row.id, date }).await?;
        }
        let state = if is_possible { InvitationState::Invited } else { InvitationState::Cancelled };
        invitations::set_state(tx, row, state).await?;
    }
    Ok(())
}
