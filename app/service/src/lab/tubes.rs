//! Tubes that leave the usual way: slips, rejections, withdrawals, and destruction at the end.

use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::{repeats, retests};
use crate::audit::{self, Event};
use crate::db::tables::{invitation, lab_day, pool, sample};
use crate::db::{Json, Tx};
use crate::mail::{self, Notice};
use crate::schedule::{InvitationState, invitations};
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Refusal, Result, SampleId};

const MAX_CODE_CHARS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Rejection {
    Leaked,
    TooLittle,
    Unusable,
    /// Its giver withdrew.
    Withdrawn,
}

/// In capitals, since a scanner or a typist may give either case.
pub(super) fn checked_code(text: &str) -> Result<String> {
    let code = text.trim().to_ascii_uppercase();
    let is_plain = code.chars().all(|c| c.is_ascii_alphanumeric() || "-_./".contains(c));
    match code.len() {
        0 => Err(Error::invalid("tube", FieldFault::Required)),
        1..=MAX_CODE_CHARS if is_plain => Ok(code),
        _ => Err(Error::invalid("tube", FieldFault::NotATube)),
    }
}

/// Takes back a check-in as if it had not happened, which also frees the tube's code.
pub async fn undo(ctx: &Context, actor: &Actor, id: SampleId) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let Some(sample) = tx.only(sample::with(sample::Column::Id.eq(id))).await? else { return Ok(()) };
    if sample.rejected.is_some() {
        return Err(Refusal::Stale.into());
    }
    if tx.pool_of(&sample).await?.is_some_and(|pool| pool.started) {
        return Err(Refusal::AlreadyRun.into());
    }
    tx.delete(sample::Entity, sample::Column::Id.eq(id)).await?;
    give_up_place(&tx, &sample).await?;
    invitations::reconsider(&tx, sample.person).await?;
    audit::record(&tx, actor, Event::CheckInUndone, Some(id.0)).await?;
    tx.commit().await
}

/// Before its pool is run, run again or retested. Its giver is told.
pub async fn reject(ctx: &Context, actor: &Actor, id: SampleId, reason: Rejection) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let sample = tx.get(sample::Entity, id).await?;
    if sample.rejected.is_some() {
        return Ok(());
    }
    let rejected = sample::Model { rejected: Some(Json(reason)), ..sample.clone() };
    if retests::cancel_for(&tx, id).await? {
        tx.update(&rejected).await?;
    } else {
        if !awaits_its_pool(&tx, &sample).await? {
            return Err(Refusal::AlreadyRun.into());
        }
        tx.update(&sample::Model { pool: None, ..rejected }).await?;
        give_up_place(&tx, &sample).await?;
    }
    invitations::reconsider(&tx, sample.person).await?;
    mail::queue(&tx, sample.person, Notice::TubeRejected { sample: id }).await?;
    audit::record(&tx, actor, Event::TubeRejected, Some(id.0)).await?;
    tx.commit().await
}

/// A withdrawn person's tubes get no further test. One that is in a pool stays, for its mates' sake.
pub(crate) async fn set_aside(tx: &Tx<'_>, person: PersonId) -> Result {
    let own = sample::with(sample::Column::Person.eq(person)).filter(sample::Column::Rejected.is_null());
    for sample in tx.all(own).await? {
        match retests::open_for(tx, sample.id).await? {
            Some(retest) => retests::discard(tx, retest).await?,
            None if sample.pool.is_some() => continue,
            None => {}
        }
        tx.update(&sample::Model { rejected: Some(Json(Rejection::Withdrawn)), ..sample }).await?;
    }
    Ok(())
}

/// Of these tubes, marks those that are no longer needed.
pub async fn mark_destroyed(ctx: &Context, actor: &Actor, ids: &[SampleId]) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    for sample in no_longer_needed(&tx).await?.into_iter().filter(|sample| ids.contains(&sample.id)) {
        audit::record(&tx, actor, Event::TubeDestroyed, Some(sample.id.0)).await?;
        tx.update(&sample::Model { destroyed: true, ..sample }).await?;
    }
    tx.commit().await
}

/// The tubes that were rejected, or whose results are final.
pub(super) async fn no_longer_needed(tx: &Tx<'_>) -> Result<Vec<sample::Model>> {
    let open = tx.all(super::worksheet::open_tests()).await?;
    let mut samples = tx.all(sample::with(sample::Column::Destroyed.eq(false))).await?;
    samples.retain(|sample| match sample.pool {
        // While any retest of its pool is open, the lab may need to go back to it.
        Some(pool) => open.iter().all(|test| test.id != pool && test.parent != Some(pool)),
        None => sample.rejected.is_some(),
    });
    Ok(samples)
}

/// Its pool has yet to be run, or to be run again.
pub(super) async fn awaits_its_pool(tx: &Tx<'_>, sample: &sample::Model) -> Result<bool> {
    match tx.pool_of(sample).await? {
        // A released retest counts only while its sample is in the pool.
        Some(pool) if pool.started => {
            Ok(pool.awaits_repeat() && !retests::is_released_for(tx, sample.id).await?)
        }
        _ => Ok(true),
    }
}

/// For a sample that has left its pool. Its giver gets their invitation back.
async fn give_up_place(tx: &Tx<'_>, sample: &sample::Model) -> Result {
    let day = tx.lab_day(sample.date.0).await?.ok_or(Error::NotFound)?;
    if let Some(id) = sample.invitation {
        let row = tx.get(invitation::Entity, id).await?;
        let state =
            if day.closed { invitations::final_state(tx, &row).await? } else { InvitationState::Invited };
        invitations::set_state(tx, row, state).await?;
    }
    let Some(pool) = tx.pool_of(sample).await? else { return Ok(()) };
    let pool = tx.revise(pool::Model { size: pool.size - 1, cancelled: pool.size == 1, ..pool }).await?;
    if pool.cancelled && !pool.started {
        tx.update(&lab_day::Model { tests: day.tests - 1, ..day }).await?;
    }
    repeats::narrow(tx, pool).await.map(drop)
}
