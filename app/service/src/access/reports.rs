//! Positive tests that participants took elsewhere.

use jiff::Timestamp;
use jiff::civil::{Date, time};
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter};

use crate::audit::{self, Event};
use crate::db::tables::report;
use crate::db::{At, Tx};
use crate::schedule::invitations;
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Result};

pub const LONGEST_AGO_DAYS: i32 = 30;

/// It takes effect at once. Without an hour, the sample counts as taken as late as it can have been.
pub async fn report_positive(ctx: &Context, actor: &Actor, sampled_on: Date) -> Result {
    let tx = ctx.write().await?;
    let person = tx.participant(actor).await?;
    if !(days_after(tx.today(), -LONGEST_AGO_DAYS)..=tx.today()).contains(&sampled_on) {
        return Err(Error::invalid("date", FieldFault::NotRecent));
    }
    if standing(&tx, person.id).await?.iter().any(|row| tx.calendar().date_of(row.sampled_at.0) == sampled_on)
    {
        return Ok(());
    }
    let sampled_at = At(tx.calendar().instant(sampled_on, time(23, 59, 0, 0)).min(tx.now));
    tx.insert(&report::Model { id: tx.new_id(), person: person.id, sampled_at, retracted: false }).await?;
    invitations::reconsider(&tx, person.id).await?;
    audit::record(&tx, actor, Event::TestReported, None).await?;
    tx.commit().await
}

/// The person's latest report while it keeps them out, so that a mistaken one can be taken back.
pub async fn in_force(ctx: &Context, actor: &Actor, person: PersonId) -> Result<Option<Timestamp>> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.read().await?;
    Ok(recent(&tx, person).await?.iter().map(|row| row.sampled_at.0).max())
}

pub async fn retract(ctx: &Context, actor: &Actor, person: PersonId) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    for row in recent(&tx, person).await? {
        tx.update(&report::Model { retracted: true, ..row }).await?;
        audit::record(&tx, actor, Event::ReportRetracted, Some(person.0)).await?;
    }
    tx.commit().await
}

async fn recent(tx: &Tx<'_>, person: PersonId) -> Result<Vec<report::Model>> {
    let since = tx.calendar().start_of(days_after(tx.today(), -(tx.settings.isolation_days as i32)));
    Ok(standing(tx, person).await?.into_iter().filter(|row| row.sampled_at.0 >= since).collect())
}

pub(super) async fn standing(tx: &Tx<'_>, person: PersonId) -> Result<Vec<report::Model>> {
    tx.all(report::with(report::Column::Person.eq(person)).filter(report::Column::Retracted.eq(false))).await
}
