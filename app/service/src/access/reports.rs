//! Positive tests that participants took elsewhere.

use jiff::civil::{Date, time};
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter};

use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::db::At;
use crate::history::report;
use crate::limits::LONGEST_AGO_DAYS;
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Result, invitations, people};

/// It takes effect at once. Without an hour, the sample counts as taken as late as it can have been.
pub async fn report_positive(ctx: &Context, actor: &Actor, sampled_on: Date) -> Result {
    let tx = ctx.write().await?;
    let person = people::participant(&tx, actor).await?;
    if !(days_after(tx.today(), -LONGEST_AGO_DAYS)..=tx.today()).contains(&sampled_on) {
        return Err(Error::invalid("date", FieldFault::NotRecent));
    }
    if standing(&tx, person.id).await?.iter().any(|row| day_of(&tx, row) == sampled_on) {
        return Ok(());
    }
    let sampled_at = At(tx.calendar().instant(sampled_on, time(23, 59, 0, 0)).min(tx.now));
    tx.insert(&report::Model { id: tx.new_id(), person: person.id, sampled_at, retracted: false }).await?;
    invitations::reconsider(&tx, person.id).await?;
    audit::record_own(&tx, actor, Event::TestReported).await?;
    tx.commit().await
}

/// The days of the reports that may still keep the person out, so that a mistaken one can be taken back.
pub async fn in_force(ctx: &Context, actor: &Actor, person: PersonId) -> Result<Vec<Date>> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.read().await?;
    // After the isolation, a report still voids a negative that was sampled during it.
    let days = tx.settings.isolation_days + tx.settings.clearance_hours.div_ceil(24);
    let dates = standing(&tx, person).await?.into_iter().map(|row| day_of(&tx, &row));
    Ok(dates.filter(|&date| date >= days_after(tx.today(), -(days as i32))).collect())
}

pub async fn retract(ctx: &Context, actor: &Actor, person: PersonId, sampled_on: Date) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    for row in standing(&tx, person).await? {
        if day_of(&tx, &row) == sampled_on {
            tx.update(&report::Model { retracted: true, ..row }).await?;
            invitations::reconsider(&tx, person).await?;
            audit::record(&tx, actor, Event::ReportRetracted, Some(person.0)).await?;
        }
    }
    tx.commit().await
}

fn day_of(tx: &ReadTx, row: &report::Model) -> Date {
    tx.calendar().date_of(row.sampled_at.0)
}

pub(super) async fn standing(tx: &ReadTx, person: PersonId) -> Result<Vec<report::Model>> {
    tx.all(report::with(report::Column::Person.eq(person)).filter(report::Column::Retracted.eq(false))).await
}
