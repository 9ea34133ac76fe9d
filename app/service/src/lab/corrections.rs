//! Changing a released result. The old value and the sample's time are kept.

use protocol::Call;

use super::events::{Cause, Remark, Step};
use super::{Seen, release};
use crate::access::history;
use crate::audit::{self, Event};
use crate::db::Tx;
use crate::db::tables::pool;
use crate::mail::{self, Notice};
use crate::schedule::invitations;
use crate::{Actor, Context, Permission, Refusal, Result};

pub async fn correct(ctx: &Context, actor: &Actor, seen: Seen, call: Call, reason: &str) -> Result {
    actor.require(Permission::RunLab)?;
    let reason = Remark::checked("reason", reason)?;
    let tx = ctx.write().await?;
    let pool = tx.get(pool::Entity, seen.pool).await?;
    if pool.released() == Some(call) {
        return Ok(());
    }
    pool.is_as_seen(seen)?;
    apply(&tx, Cause { reason: Some(&reason), ..Cause::by(actor) }, pool, call).await?;
    tx.commit().await
}

/// Tells exactly those for whom it changes something.
pub(super) async fn apply(tx: &Tx<'_>, cause: Cause<'_>, pool: pool::Model, call: Call) -> Result {
    let old = pool.released().ok_or(Refusal::NotReleased)?;
    cause.record(tx, pool.id, Step::Corrected, Some(old), Some(call)).await?;
    let before = history::with_results(tx, tx.members(&pool).await?).await?;
    let pool = release::settle(tx, pool, call).await?;
    for (sample, was) in before {
        if history::result_of(tx, sample.id).await?.1.outcome() != was.outcome() {
            invitations::reconsider(tx, sample.person).await?;
            let notice = Notice::Correction { sample: sample.id, pool: pool.id, version: pool.version };
            mail::queue(tx, sample.person, notice).await?;
        }
    }
    audit::record(tx, cause.actor, Event::ResultCorrected, Some(pool.id.0)).await
}
