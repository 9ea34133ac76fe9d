//! What happens to an invitation after it has gone out.

use jiff::civil::Date;
use protocol::{Clearance, Standing, clearance};
use sea_orm::{ColumnTrait, QueryFilter, Select};
use serde::{Deserialize, Serialize};

use crate::access::history;
use crate::audit::{self, Event};
use crate::db::tables::{invitation, person, sample};
use crate::db::{Json, On, Tx};
use crate::mail::{self, Notice};
use crate::{Actor, Context, Error, Permission, PersonId, Refusal, Result};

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

pub(crate) fn open() -> Select<invitation::Entity> {
    invitation::with(invitation::Column::State.eq(Json(InvitationState::Invited)))
}

pub(crate) async fn set_state(tx: &Tx<'_>, row: invitation::Model, state: InvitationState) -> Result {
    tx.update(&invitation::Model { state: Json(state), ..row }).await
}

/// Once intake has closed. Someone whose tube was rejected did come.
pub(crate) async fn final_state(tx: &Tx<'_>, row: &invitation::Model) -> Result<InvitationState> {
    let tubes = sample::with(sample::Column::Person.eq(row.person)).filter(sample::Column::Date.eq(row.date));
    Ok(if tx.count(tubes).await? > 0 { InvitationState::Attended } else { InvitationState::Missed })
}

/// The days on which the person can still hand in a sample, in order.
pub(crate) async fn coming_days(tx: &Tx<'_>, person: PersonId) -> Result<Vec<Date>> {
    let rows = tx.all(open().filter(invitation::Column::Person.eq(person))).await?;
    let mut dates: Vec<Date> = rows.iter().map(|row| row.date.0).collect();
    dates.retain(|&date| tx.now < tx.calendar().intake_closes(date));
    dates.sort();
    Ok(dates)
}

/// Frees the actor's place on that day for a walk-in or a top-up.
pub async fn decline(ctx: &Context, actor: &Actor, date: Date) -> Result {
    let tx = ctx.write().await?;
    let person = tx.participant(actor).await?;
    let own = invitation::newest(invitation::Column::Person.eq(person.id));
    let row = tx.first(own.filter(invitation::Column::Date.eq(On(date)))).await?.ok_or(Error::NotFound)?;
    match row.state.0 {
        InvitationState::Invited => set_state(&tx, row, InvitationState::Declined).await?,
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
        mail::queue(&tx, person, Notice::Invitation { week: tx.calendar().week_of(day), plan: None }).await?;
    }
    audit::record(&tx, actor, Event::InvitationResent, Some(person.0)).await?;
    tx.commit().await
}

/// Cancels the invitations that the person can no longer take up, and tells them. Every change to
/// their standing or their results ends with this.
pub(crate) async fn reconsider(tx: &Tx<'_>, id: PersonId) -> Result {
    let rows = tx.all(open().filter(invitation::Column::Person.eq(id))).await?;
    if rows.is_empty() {
        return Ok(());
    }
    let person = tx.get(person::Entity, id).await?;
    let history = history::of_one(tx, &person).await?;
    for row in rows {
        let stands =
            match clearance(&history, &tx.settings, tx.calendar().intake_opens(row.date.0).max(tx.now)) {
                _ if matches!(history.standing, Standing::Control { .. }) => false,
                Clearance::NotEnrolled | Clearance::Isolating { .. } => false,
                Clearance::NeedsNewSample => row.alone && !person.declined,
                _ => !person.declined,
            };
        if !stands {
            mail::queue(tx, id, Notice::Cancelled { invitation: row.id, date: row.date.0 }).await?;
            set_state(tx, row, InvitationState::Cancelled).await?;
        }
    }
    Ok(())
}
