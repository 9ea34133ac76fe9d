//! Entering results. They reach nobody until they are released.

use protocol::{Call, Cqs, MAX_CQ};

use super::Seen;
use super::cause::Cause;
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::testing::schema::{Step, test};
use crate::testing::tests;
use crate::{Actor, Context, Error, FieldFault, Permission, Result};

const MAX_TARGETS: usize = 12;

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
        let test = tx.get(test::by_id(seen.pool)).await?;
        if test.state.0.call() == *call && (test.state.0.cqs() == cqs || call.is_none()) {
            continue;
        }
        seen.require_current(&test)?;
        record(&tx, Cause::by(actor), test, *call, cqs.clone()).await?;
    }
    tx.commit().await
}

pub(super) async fn record(
    tx: &WriteTx,
    cause: Cause<'_>,
    test: test::Model,
    call: Option<Call>,
    cqs: Cqs,
) -> Result {
    let before = test.state.0.entered();
    let test = test.after(|state| match call {
        Some(call) => state.enter(call, cqs, cause.actor.agent),
        None => state.take_back(),
    })?;
    cause.record(tx, test.id, Step::Entered, before, call).await?;
    audit::record(tx, cause.actor, Event::ResultEntered, Some(test.id.0)).await?;
    tests::revise(tx, test).await.map(drop)
}
