//! Entering results. They reach nobody until they are released.

use std::collections::BTreeMap;

use protocol::{Call, MAX_CQ};

use super::Seen;
use super::events::{Cause, Step};
use crate::audit::{self, Event};
use crate::db::tables::pool;
use crate::db::{Json, Tx};
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result};

const MAX_TARGETS: usize = 12;

/// By target. One that did not amplify has no entry.
pub type Cqs = BTreeMap<String, f64>;

#[derive(Clone, Debug)]
pub struct Entry {
    pub seen: Seen,
    /// `None` takes an entered result back.
    pub call: Option<Call>,
    pub cqs: Cqs,
}

/// All or none. What a pool already says is left alone, so sending the same twice is harmless.
pub async fn enter(ctx: &Context, actor: &Actor, entries: &[Entry]) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    for Entry { seen, call, cqs } in entries {
        let is_cq = |(target, cq): (&String, &f64)| target.len() <= 64 && *cq > 0.0 && *cq <= MAX_CQ;
        if cqs.len() > MAX_TARGETS || !cqs.iter().all(is_cq) {
            return Err(Error::invalid(&format!("cq_{}", seen.pool), FieldFault::NotACq));
        }
        let pool = tx.get(pool::Entity, seen.pool).await?;
        if pool.released().or(pool.awaiting_release()) == *call && (pool.cqs.0 == *cqs || call.is_none()) {
            continue;
        }
        pool.is_as_seen(*seen)?;
        record(&tx, Cause::by(actor), pool, *call, cqs.clone()).await?;
    }
    tx.commit().await
}

pub(super) async fn record(
    tx: &Tx<'_>,
    cause: Cause<'_>,
    pool: pool::Model,
    call: Option<Call>,
    cqs: Cqs,
) -> Result {
    if pool.call.is_some() {
        return Err(Refusal::AlreadyReleased.into());
    }
    cause.record(tx, pool.id, Step::Entered, pool.awaiting_release(), call).await?;
    audit::record(tx, cause.actor, Event::ResultEntered, Some(pool.id.0)).await?;
    let (entered, entered_by) = (call.map(Json), call.map(|_| Json(cause.actor.agent)));
    tx.revise(pool::Model { started: true, entered, entered_by, cqs: Json(cqs), ..pool }).await.map(drop)
}
