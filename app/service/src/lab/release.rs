//! Releasing results: access changes, retests open, and every member is told.

use std::collections::{BTreeSet, HashSet};

use protocol::Call;

use super::cause::Cause;
use super::{Seen, follow_up};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::outbox::{self, Notice};
use crate::testing::schema::{Step, test};
use crate::testing::tests;
use crate::{Actor, Context, Permission, Refusal, Result, TestId, invitations};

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
    let entered = entered_as_seen(&tx, seen).await?;
    let released = entered.into_iter().map(|test| {
        let call = test.state.0.entered().ok_or(Refusal::Stale)?;
        Ok((test.after(|state| state.release(&actor.agent, tx.settings.second_person_release))?, call))
    });
    let released = released.collect::<Result<Vec<_>>>()?;
    check_retests(&tx, &released, all_negative_confirmed).await?;
    let count = released.len();
    for (test, call) in released {
        announce(&tx, actor, test, call).await?;
    }
    tx.commit().await.map(|()| count)
}

async fn entered_as_seen(tx: &ReadTx, seen: &[Seen]) -> Result<Vec<test::Model>> {
    let (mut entered, mut ids) = (Vec::new(), HashSet::new());
    for seen in seen {
        let test = tx.get(test::by_id(seen.pool)).await?;
        if test.state.0.entered().is_some() && ids.insert(test.id) {
            seen.require_current(&test)?;
            entered.push(test);
        }
    }
    Ok(entered)
}

/// A pool's retests are released together.
async fn check_retests(
    tx: &ReadTx,
    released: &[(test::Model, Call)],
    all_negative_confirmed: bool,
) -> Result {
    let ids: HashSet<TestId> = released.iter().map(|(test, _)| test.id).collect();
    let parents: BTreeSet<TestId> = released.iter().filter_map(|(test, _)| test.parent).collect();
    for parent in parents {
        let retests = tests::retests_of(tx, parent).await?;
        if retests.iter().any(|retest| retest.state.0.is_open() && !ids.contains(&retest.id)) {
            return Err(Refusal::RetestsIncomplete.into());
        }
        if !all_negative_confirmed && follow_up::is_unexplained(tx, parent).await? {
            return Err(Refusal::AllRetestsNegative.into());
        }
    }
    Ok(())
}

async fn announce(tx: &WriteTx, actor: &Actor, test: test::Model, call: Call) -> Result {
    Cause::by(actor).record(tx, test.id, Step::Released, None, Some(call)).await?;
    let test = follow_up::put_in_force(tx, test, call).await?;
    for sample in tests::members(tx, test.id).await? {
        invitations::reconsider(tx, sample.person).await?;
        let notice = Notice::Result { sample: sample.id, pool: test.id, version: test.version };
        outbox::queue(tx, sample.person, notice).await?;
    }
    audit::record(tx, actor, Event::ResultReleased, Some(test.id.0)).await
}
