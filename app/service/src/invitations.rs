//! Invitations, and what happens to one after it has gone out.

use jiff::civil::Date;
use protocol::{Clearance, Standing, clearance, days_after};
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect, QueryTrait, Select};
use serde::{Deserialize, Serialize};

use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, On, table};
use crate::outbox::{self, Notice};
use crate::people::schema::person;
use crate::testing::samples;
use crate::testing::schema::{IntakeState, intake, sample};
use crate::{
    Actor, Context, Error, IntakeId, InvitationId, Permission, PersonId, Refusal, Result, history, people,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum InvitationState {
    Invited,
    Attended,
    Missed,
    Declined,
    /// The person can no longer be tested that day.
    Cancelled,
}

table! {
    invitation = "invitation", InvitationId {
        pub person: PersonId,
        pub intake: IntakeId,
        /// That of its intake.
        pub date: On,
        /// Shared by those whom the plan put in one pool.
        pub planned_pool: i64,
        pub alone: bool,
        pub state: Json<InvitationState>,
    }
}

table! {
    /// An invitation that was declined or cancelled, while nobody has its seat.
    freed_seat = "freed_seat", InvitationId {
        pub date: On,
        /// The next person has been looked for.
        pub was_offered: bool,
    }
}

pub(crate) fn open() -> Select<invitation::Entity> {
    invitation::with(invitation::Column::State.eq(Json(InvitationState::Invited)))
}

pub(crate) fn open_on(date: Date) -> Select<invitation::Entity> {
    open().filter(invitation::Column::Date.eq(On(date)))
}

pub(crate) async fn set_state(tx: &WriteTx, row: invitation::Model, state: InvitationState) -> Result {
    tx.update(&invitation::Model { state: Json(state), ..row }).await
}

async fn give_up(tx: &WriteTx, row: invitation::Model, state: InvitationState) -> Result {
    if tx.settings.rules.full_pools && tx.find(freed_seat::by_id(row.id)).await?.is_none() {
        tx.insert(&freed_seat::Model { id: row.id, date: row.date, was_offered: false }).await?;
    }
    set_state(tx, row, state).await
}

/// For one that was declined or cancelled.
pub(crate) async fn restore(tx: &WriteTx, row: invitation::Model) -> Result {
    tx.delete(freed_seat::Entity, freed_seat::Column::Id.eq(row.id)).await?;
    set_state(tx, row, InvitationState::Invited).await
}

/// Once intake has closed. Someone whose tube was rejected did come.
pub(crate) async fn final_state(tx: &ReadTx, row: &invitation::Model) -> Result<InvitationState> {
    let tubes = sample::with(sample::Column::Person.eq(row.person)).filter(sample::Column::Date.eq(row.date));
    Ok(if tx.count(tubes).await? > 0 { InvitationState::Attended } else { InvitationState::Missed })
}

/// The days on which the person can still hand in a sample, in order.
pub(crate) async fn coming_days(tx: &ReadTx, person: PersonId) -> Result<Vec<Date>> {
    let ahead =
        intake::with(intake::Column::ClosesAt.gt(At(tx.now))).select_only().column(intake::Column::Id);
    let own = open().filter(invitation::Column::Person.eq(person));
    let rows = tx.all(own.filter(invitation::Column::Intake.in_subquery(ahead.into_query()))).await?;
    let mut dates: Vec<Date> = rows.iter().map(|row| row.date.0).collect();
    dates.sort();
    Ok(dates)
}

/// Someone who waits for a retest must stay away, so until it is negative they are not asked to come.
pub(crate) async fn are_on_hold(tx: &ReadTx, person: PersonId) -> Result<bool> {
    let person = tx.get(person::by_id(person)).await?;
    Ok(history::clearance_of(tx, &person).await? == Clearance::AwaitingRetest)
}

/// Settles the invitations that an undone check-in left open on days that are over.
pub(crate) async fn settle_past(ctx: &Context) -> Result {
    let past = |tx: &ReadTx| {
        let closed = intake::with(intake::Column::State.eq(Json(IntakeState::Closed)));
        let closed = closed.select_only().column(intake::Column::Id).into_query();
        open()
            .filter(invitation::Column::Date.lt(On(tx.today())))
            .filter(invitation::Column::Intake.in_subquery(closed))
    };
    let tx = ctx.write().await?;
    for row in tx.all(past(&tx)).await? {
        set_state(&tx, row, InvitationState::Missed).await?;
    }
    tx.commit().await
}

/// Frees the actor's place on that day for someone else.
pub async fn decline(ctx: &Context, actor: &Actor, date: Date) -> Result {
    let tx = ctx.write().await?;
    let person = people::participant(&tx, actor).await?;
    let own = invitation::newest(invitation::Column::Person.eq(person.id));
    let row = tx.first(own.filter(invitation::Column::Date.eq(On(date)))).await?.ok_or(Error::NotFound)?;
    match row.state.0 {
        InvitationState::Invited => give_up(&tx, row, InvitationState::Declined).await?,
        InvitationState::Declined | InvitationState::Cancelled => return Ok(()),
        InvitationState::Attended | InvitationState::Missed => return Err(Refusal::Stale.into()),
    }
    audit::record_own(&tx, actor, Event::InvitationDeclined).await?;
    tx.commit().await
}

/// Mails one person their coming days again, and nobody else.
pub async fn resend(ctx: &Context, actor: &Actor, person: PersonId) -> Result {
    actor.require(Permission::Plan)?;
    let tx = ctx.write().await?;
    let days = coming_days(&tx, person).await?;
    if days.is_empty() {
        return Err(Refusal::NoMail.into());
    }
    for day in days {
        outbox::queue(&tx, person, Notice::Invitation { week: tx.calendar().week_of(day), plan: None })
            .await?;
    }
    audit::record(&tx, actor, Event::InvitationResent, Some(person.0)).await?;
    tx.commit().await
}

/// Cancels the invitations that the person can no longer take up, and tells them. With full pools, it
/// also brings back those whose cause is gone. Every change to their standing or their results ends
/// with this.
pub(crate) async fn reconsider(tx: &WriteTx, id: PersonId) -> Result {
    let mut rows = tx.all(open().filter(invitation::Column::Person.eq(id))).await?;
    if tx.settings.rules.full_pools {
        let coming = invitation::with(invitation::Column::Person.eq(id))
            .filter(invitation::Column::Date.gte(On(tx.today())));
        rows.extend(
            tx.all(coming.filter(invitation::Column::State.eq(Json(InvitationState::Cancelled)))).await?,
        );
    }
    if rows.is_empty() {
        return Ok(());
    }
    let person = tx.get(person::by_id(id)).await?;
    let history = history::of_one(tx, &person).await?;
    for row in rows {
        let (intake, date) = (tx.get(intake::by_id(row.intake)).await?, row.date.0);
        let stands = match clearance(&history, &tx.settings, intake.opens_at.0.max(tx.now)) {
            _ if matches!(history.standing, Standing::Control { .. }) => false,
            Clearance::NotEnrolled | Clearance::Isolating { .. } => false,
            Clearance::NeedsNewSample => row.alone && !person.declined,
            _ => !person.declined,
        };
        match (row.state.0, stands) {
            (InvitationState::Invited, false) => {
                outbox::queue(tx, id, Notice::Cancelled { invitation: row.id, date }).await?;
                give_up(tx, row, InvitationState::Cancelled).await?;
            }
            (InvitationState::Cancelled, true) if !intake.is_closed() && !has_rival(tx, &row).await? => {
                outbox::queue(tx, id, Notice::Rescheduled { date, change: tx.new_id() }).await?;
                restore(tx, row).await?;
            }
            _ => {}
        }
    }
    Ok(())
}

/// The person has another invitation or a sample on that day, or next to it.
async fn has_rival(tx: &ReadTx, row: &invitation::Model) -> Result<bool> {
    let (from, to) = (On(days_after(row.date.0, -1)), On(days_after(row.date.0, 1)));
    let invitations = open().filter(invitation::Column::Person.eq(row.person));
    let samples = samples::usable().filter(sample::Column::Person.eq(row.person));
    Ok(tx.count(invitations.filter(invitation::Column::Date.between(from, to))).await? > 0
        || tx.count(samples.filter(sample::Column::Date.between(from, to))).await? > 0)
}
