//! Releasing results: access changes, retests open, and every member is told.

use protocol::Call;

use super::events::{Cause, Step};
use super::{Seen, repeats, retests};
use crate::audit::{self, Event};
use crate::db::tables::pool;
use crate::db::{Json, Tx};
use crate::mail::{self, Notice};
use crate::schedule::invitations;
use crate::{Actor, Context, Permission, Refusal, Result};

/// Gives how many it released. Pools with nothing left to release are passed over.
///
/// `all_negative_confirmed` is needed when all retests of a positive pool are negative.
pub async fn release(
    ctx: &Context,
    actor: &Actor,
    seen: &[Seen],
    all_negative_confirmed: bool,
) -> Result<usize> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let mut pools: Vec<pool::Model> = Vec::new();
    for &seen in seen {
        let pool = tx.get(pool::Entity, seen.pool).await?;
        if pool.entered.is_some() && !pools.contains(&pool) {
            pool.is_as_seen(seen)?;
            pools.push(pool);
        }
    }
    if tx.settings.second_person_release
        && pools.iter().any(|pool| pool.entered_by == Some(Json(actor.agent)))
    {
        return Err(Refusal::NeedsSecondPerson.into());
    }
    retests::check_release(&tx, &pools, all_negative_confirmed).await?;
    for pool in &pools {
        release_one(&tx, actor, pool.id).await?;
    }
    tx.commit().await?;
    Ok(pools.len())
}

async fn release_one(tx: &Tx<'_>, actor: &Actor, id: crate::PoolId) -> Result {
    let pool = tx.get(pool::Entity, id).await?;
    let call = pool.awaiting_release().ok_or(Refusal::Stale)?;
    Cause::by(actor).record(tx, id, Step::Released, None, Some(call)).await?;
    let pool = settle(tx, pool, call).await?;
    for sample in tx.members(&pool).await? {
        invitations::reconsider(tx, sample.person).await?;
        mail::queue(tx, sample.person, Notice::Result { sample: sample.id, pool: id, version: pool.version })
            .await?;
    }
    audit::record(tx, actor, Event::ResultReleased, Some(id.0)).await
}

/// Puts a result in force. An invalid test goes back to be run again.
pub(super) async fn settle(tx: &Tx<'_>, pool: pool::Model, call: Call) -> Result<pool::Model> {
    let pool = pool::Model { entered: None, entered_by: None, call: Some(Json(call)), ..pool };
    let pool = match call {
        Call::Invalid => pool::Model { call: None, cqs: Json::default(), repeats: pool.repeats + 1, ..pool },
        _ => pool,
    };
    let pool = tx.revise(pool).await?;
    retests::bring_in_line(tx, &pool).await?;
    repeats::narrow(tx, pool).await
}
