//! Tubes that leave the usual way: slips, rejections, withdrawals, and destruction at the end.

use std::collections::{BTreeSet, HashSet};

use protocol::Rejection;
use sea_orm::{ColumnTrait, QueryFilter};

use super::follow_up;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::invitations::{self, InvitationState, invitation};
use crate::outbox::{self, Notice};
use crate::testing::schema::{
    FIRST_ROUND, IntakeState, PART_ROUND, RETEST_ROUND, TestState, intake, sample, test,
};
use crate::testing::{samples, tests};
use crate::{Actor, Context, Permission, PersonId, Refusal, Result, SampleId, TestId};

/// Takes back a check-in as if it had not happened, which also frees the tube's code.
pub async fn undo(ctx: &Context, actor: &Actor, id: SampleId) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let Some(sample) = tx.find(sample::by_id(id)).await? else { return Ok(()) };
    if sample.state.0.is_rejected() {
        return Err(Refusal::Stale.into());
    }
    if let Some(pool) = tests::holding(&tx, id, FIRST_ROUND).await?
        && (pool.state.0.is_run() || tests::is_claimed(&tx, &pool).await?)
    {
        return Err(Refusal::AlreadyRun.into());
    }
    leave_pool(&tx, &sample).await?;
    tx.delete(sample::Entity, sample::Column::Id.eq(id)).await?;
    restore_invitation(&tx, &sample).await?;
    invitations::reconsider(&tx, sample.person).await?;
    audit::record(&tx, actor, Event::CheckInUndone, Some(id.0)).await?;
    tx.commit().await
}

/// Before its pool is run, run again or retested. Its giver is told.
pub async fn reject(ctx: &Context, actor: &Actor, id: SampleId, reason: Rejection) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let sample = tx.get(sample::by_id(id)).await?;
    let Ok(rejected) = sample.state.0.reject(reason) else { return Ok(()) };
    samples::set_state(&tx, &sample, rejected).await?;
    if !follow_up::cancel_retest(&tx, id).await? && !follow_up::leave_part(&tx, id).await? {
        if !awaits_its_pool(&tx, id).await? {
            return Err(Refusal::AlreadyRun.into());
        }
        leave_pool(&tx, &sample).await?;
        restore_invitation(&tx, &sample).await?;
    }
    invitations::reconsider(&tx, sample.person).await?;
    outbox::revive_invitations(&tx, sample.person, sample.taken_at).await?;
    outbox::queue(&tx, sample.person, Notice::TubeRejected { sample: id }).await?;
    audit::record(&tx, actor, Event::TubeRejected, Some(id.0)).await?;
    tx.commit().await
}

/// A withdrawn person's tubes get no further test. One that is in a pool stays, for its mates' sake.
pub(crate) async fn set_aside(tx: &WriteTx, person: PersonId) -> Result {
    for sample in tx.all(samples::usable().filter(sample::Column::Person.eq(person))).await? {
        match follow_up::open_retest_of(tx, sample.id).await? {
            Some(retest) => _ = tests::revise(tx, retest.after(TestState::discard)?).await?,
            None if follow_up::leave_part(tx, sample.id).await? => {}
            None if tests::holding(tx, sample.id, FIRST_ROUND).await?.is_some() => continue,
            None => {}
        }
        samples::set_state(tx, &sample, sample.state.0.reject(Rejection::Withdrawn)?).await?;
    }
    Ok(())
}

/// Of these tubes, marks those that are no longer needed.
pub async fn mark_destroyed(ctx: &Context, actor: &Actor, ids: &[SampleId]) -> Result {
    actor.require(Permission::RunLab)?;
    let ids: HashSet<&SampleId> = ids.iter().collect();
    let tx = ctx.write().await?;
    for sample in no_longer_needed(&tx).await?.iter().filter(|sample| ids.contains(&sample.id)) {
        audit::record(&tx, actor, Event::TubeDestroyed, Some(sample.id.0)).await?;
        samples::set_state(&tx, sample, sample.state.0.destroy()).await?;
    }
    tx.commit().await
}

/// The tubes that were rejected, or whose results are final.
pub(super) async fn no_longer_needed(tx: &ReadTx) -> Result<Vec<sample::Model>> {
    // While any retest of its pool is open, the lab may need to go back to a tube.
    let waiting = tx.all(tests::unsettled()).await?.into_iter().map(|test| test.parent.unwrap_or(test.id));
    let waiting = tx.among(test::all(), test::Column::Id, waiting.collect::<BTreeSet<_>>()).await?;
    let unsettled: HashSet<TestId> = waiting.iter().map(|test| test.parent.unwrap_or(test.id)).collect();
    let mut samples = tx.all(samples::in_the_lab()).await?;
    let pools = tests::holding_each(tx, &samples, FIRST_ROUND).await?;
    samples.retain(|sample| match pools.get(&sample.id) {
        Some(pool) => !unsettled.contains(&pool.id),
        None => sample.state.0.is_rejected(),
    });
    Ok(samples)
}

/// Its pool has yet to be run, or to be run again.
pub(super) async fn awaits_its_pool(tx: &ReadTx, sample: SampleId) -> Result<bool> {
    let Some(pool) = tests::holding(tx, sample, FIRST_ROUND).await? else { return Ok(true) };
    // A released retest counts only while its sample is in the pool.
    let later =
        [tests::holding(tx, sample, PART_ROUND).await?, tests::holding(tx, sample, RETEST_ROUND).await?];
    let has_own_result = later.iter().flatten().any(|retest| retest.state.0.released().is_some());
    let is_to_be_run = !pool.state.0.is_run() || (pool.awaits_repeat() && !has_own_result);
    Ok(is_to_be_run && !tests::is_claimed(tx, &pool).await?)
}

/// A pool that ends before it is run gives its test back to the week.
async fn leave_pool(tx: &WriteTx, sample: &sample::Model) -> Result {
    let Some(pool) = tests::holding(tx, sample.id, FIRST_ROUND).await? else { return Ok(()) };
    let pool = tests::remove_member(tx, pool, sample.id).await?;
    if pool.state.0 == (TestState::Cancelled { was_run: false }) {
        let intake = tx.get(intake::by_id(sample.intake)).await?;
        tx.update(&intake::Model { tests: intake.tests - 1, ..intake }).await?;
    }
    follow_up::reconsider_repeat(tx, pool).await
}

/// While intake is open, the giver may come again. So may someone whose check-in was undone after
/// the closing, since the desk is most likely about to scan the right tube.
async fn restore_invitation(tx: &WriteTx, sample: &sample::Model) -> Result {
    let Some(id) = sample.invitation else { return Ok(()) };
    let row = tx.get(invitation::by_id(id)).await?;
    let state = match tx.get(intake::by_id(sample.intake)).await?.state.0 {
        IntakeState::Open => InvitationState::Invited,
        IntakeState::Closed => match invitations::final_state(tx, &row).await? {
            InvitationState::Missed if row.date.0 == tx.today() => InvitationState::Invited,
            state => state,
        },
    };
    invitations::set_state(tx, row, state).await
}
