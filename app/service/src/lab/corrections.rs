//! Changing a released result. The old value and the sample's time are kept.

use protocol::{Call, Cqs};

use super::cause::{Cause, checked_reason};
use super::{Seen, follow_up};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::outbox::{self, Notice};
use crate::testing::schema::{Step, test};
use crate::testing::{samples, tests};
use crate::{Actor, Context, Permission, Result, invitations};

pub async fn correct(ctx: &Context, actor: &Actor, seen: Seen, call: Call, reason: &str) -> Result {
    actor.require(Permission::RunLab)?;
    let reason = checked_reason("reason", reason)?;
    let tx = ctx.write().await?;
    let test = tx.get(test::by_id(seen.pool)).await?;
    if test.state.0.released() == Some(call) {
        return Ok(());
    }
    seen.require_current(&test)?;
    apply(&tx, Cause { reason: Some(&reason), ..Cause::by(actor) }, test, call, None).await?;
    tx.commit().await
}

/// Tells exactly those for whom it changes something.
pub(super) async fn apply(
    tx: &WriteTx,
    cause: Cause<'_>,
    test: test::Model,
    call: Call,
    cqs: Option<Cqs>,
) -> Result {
    let old = test.state.0.released();
    let test = test.after(|state| state.correct(call, cqs))?;
    cause.record(tx, test.id, Step::Corrected, old, Some(call)).await?;
    let before = samples::with_results(tx, tests::members(tx, test.id).await?).await?;
    let test = follow_up::put_in_force(tx, test, call).await?;
    for (sample, was) in before {
        if samples::result_of(tx, sample.clone()).await?.outcome() != was.outcome() {
            invitations::reconsider(tx, sample.person).await?;
            let notice = Notice::Correction { sample: sample.id, pool: test.id, version: test.version };
            outbox::queue(tx, sample.person, notice).await?;
        }
    }
    audit::record(tx, cause.actor, Event::ResultCorrected, Some(test.id.0)).await
}
