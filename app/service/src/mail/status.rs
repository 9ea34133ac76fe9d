//! How delivery is going, for the coordinator.

use jiff::Timestamp;
use protocol::{Outage, Setback};
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use super::{delivery, pace};
use crate::accounts::schema::staff;
use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::db::{At, Json};
use crate::outbox::{MailState, Notice, mail};
use crate::people::schema::person;
use crate::{Actor, Context, Listing, MailId, Permission, PersonId, Result};

#[derive(Clone, Copy, Debug)]
pub struct Counts {
    pub sent: usize,
    pub waiting: usize,
    /// Those of the waiting that have been tried.
    pub retrying: usize,
    pub failed: usize,
}

#[derive(Clone, Debug)]
pub struct FailedMail {
    pub id: MailId,
    /// `None` for a member of staff.
    pub person: Option<PersonId>,
    pub name: String,
    pub email: String,
    pub notice: Notice,
    pub queued_at: Timestamp,
    /// `None` if it was never tried.
    pub setback: Option<Setback>,
}

fn in_state(state: MailState) -> sea_orm::Select<mail::Entity> {
    mail::newest(mail::Column::State.eq(Json(state)))
}

pub async fn counts(ctx: &Context, actor: &Actor) -> Result<Counts> {
    actor.require(Permission::FollowMail)?;
    counts_for_metrics(ctx).await
}

/// They say nothing of anyone, so they take no actor.
pub async fn counts_for_metrics(ctx: &Context) -> Result<Counts> {
    let tx = ctx.read().await?;
    Ok(Counts {
        sent: tx.count(in_state(MailState::Sent)).await?,
        waiting: tx.count(in_state(MailState::Queued)).await?,
        retrying: tx.count(in_state(MailState::Queued).filter(mail::Column::Setback.is_not_null())).await?,
        failed: tx.count(in_state(MailState::Failed)).await?,
    })
}

/// Why no mail is going out, if none is. It says nothing of anyone, so it takes no actor.
pub async fn outage(ctx: &Context) -> Result<Option<Outage>> {
    Ok(pace::get(&ctx.read().await?).await?.outage)
}

/// Tries the server now, and not only at the end of the pause.
pub async fn probe(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::FollowMail)?;
    delivery::probe_at_once(ctx).await
}

pub async fn failures(ctx: &Context, actor: &Actor, page: usize) -> Result<Listing<FailedMail>> {
    actor.require(Permission::FollowMail)?;
    let tx = ctx.read().await?;
    let total = tx.count(in_state(MailState::Failed)).await?;
    let rows = Listing::rows(page, total);
    let mut failures = Vec::new();
    for row in tx.all(in_state(MailState::Failed).offset(rows.start as u64).limit(rows.len() as u64)).await? {
        failures.push(describe(&tx, row).await?);
    }
    Ok(Listing::new(failures, page, total))
}

async fn describe(tx: &ReadTx, row: mail::Model) -> Result<FailedMail> {
    let person = (!row.notice.0.is_for_staff()).then_some(PersonId(row.recipient));
    let identity = match person {
        Some(id) => tx.get(person::by_id(id)).await?.identity(tx)?.unwrap_or_default(),
        None => tx.get(staff::by_id(row.recipient.into())).await?.identity.open(tx.key(), row.recipient)?,
    };
    Ok(FailedMail {
        id: row.id,
        person,
        name: identity.name,
        email: identity
            .previous_email
            .filter(|_| row.notice.0 == Notice::AddressChanged)
            .unwrap_or(identity.email),
        notice: row.notice.0,
        queued_at: row.queued_at.0,
        setback: row.setback.map(|setback| setback.0),
    })
}

/// Queues a failed mail again, or with `None` all of them. It goes to the address as it is now.
pub async fn retry(ctx: &Context, actor: &Actor, id: Option<MailId>) -> Result {
    actor.require(Permission::FollowMail)?;
    let tx = ctx.write().await?;
    let failed = tx.all(in_state(MailState::Failed)).await?;
    for row in failed.into_iter().filter(|row| id.is_none_or(|id| id == row.id)) {
        audit::record(&tx, actor, Event::MailRetried, Some(row.id.0)).await?;
        let (state, now) = (Json(MailState::Queued), At(tx.now));
        tx.update(&mail::Model { state, attempts: 0, setback: None, queued_at: now, due_at: now, ..row })
            .await?;
    }
    tx.wake_mailer();
    tx.commit().await
}
