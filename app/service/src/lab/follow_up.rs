//! Carries out what [`protocol::follow_up`] says comes after a result: retests, or a repeat.

use protocol::{Call, FollowUp, Member, NextStep, SampleState, retest_code};
use sea_orm::ColumnTrait;

use crate::context::{ReadTx, WriteTx};
use crate::people::schema::person;
use crate::testing::schema::{FIRST_ROUND, RETEST_ROUND, TestState, sample, test};
use crate::testing::{samples, tests};
use crate::{Result, SampleId, TestId};

/// Stores a test that has just had `call` released or corrected, with all that follows from it.
/// Gives the test as it then is.
pub(super) async fn put_in_force(tx: &WriteTx, test: test::Model, call: Call) -> Result<test::Model> {
    let repeats = test.repeats + i64::from(call == Call::Invalid);
    let test = tests::revise(tx, test::Model { repeats, ..test }).await?;
    carry_out(tx, test, call).await
}

/// For a pool that has lost a member, and so may no longer need its repeat.
pub(super) async fn reconsider_repeat(tx: &WriteTx, pool: test::Model) -> Result {
    if pool.awaits_repeat() {
        carry_out(tx, pool, Call::Invalid).await?;
    }
    Ok(())
}

async fn carry_out(tx: &WriteTx, mut pool: test::Model, call: Call) -> Result<test::Model> {
    if pool.round != FIRST_ROUND {
        return end_if_unrepeatable(tx, pool, call).await;
    }
    let (samples, members) = members_of(tx, &pool).await?;
    let FollowUp { repeat, steps } = protocol::follow_up(call, &members, tx.settings.retests);
    for (number, (sample, step)) in (1..).zip(samples.into_iter().zip(steps)) {
        match step {
            NextStep::Nothing => {}
            NextStep::OpenRetest => open_retest(tx, &pool, sample, number).await?,
            NextStep::CancelRetest => _ = cancel_retest(tx, sample).await?,
            NextStep::LeavePool => pool = tests::remove_member(tx, pool, sample).await?,
        }
    }
    if call == Call::Invalid && !repeat {
        let pool = test::Model { repeats: pool.repeats - 1, ..pool };
        return tests::revise(tx, pool.after(TestState::waive_repeat)?).await;
    }
    Ok(pool)
}

/// An invalid retest whose tube is gone leaves its giver with the pool's result.
async fn end_if_unrepeatable(tx: &WriteTx, retest: test::Model, call: Call) -> Result<test::Model> {
    let is_gone = |sample: &sample::Model| sample.state.0 != SampleState::Stored;
    match call == Call::Invalid && tests::members(tx, retest.id).await?.iter().all(is_gone) {
        true => tests::revise(tx, retest.after(TestState::discard)?).await,
        false => Ok(retest),
    }
}

async fn members_of(tx: &ReadTx, pool: &test::Model) -> Result<(Vec<SampleId>, Vec<Member>)> {
    let samples = samples::with_results(tx, tests::members(tx, pool.id).await?).await?;
    let withdrawn = person::with(person::Column::Identity.is_null());
    let withdrawn =
        tx.among(withdrawn, person::Column::Id, samples.iter().map(|(sample, _)| sample.person)).await?;
    let member = |(sample, result): (sample::Model, protocol::SampleResult)| {
        let has_withdrawn = withdrawn.iter().any(|person| person.id == sample.person);
        (sample.id, Member { sample: sample.state.0, has_withdrawn, retest: result.retest })
    };
    Ok(samples.into_iter().map(member).unzip())
}

/// One that a correction had cancelled comes back under its old code.
async fn open_retest(tx: &WriteTx, pool: &test::Model, sample: SampleId, number: usize) -> Result {
    match tests::holding(tx, sample, RETEST_ROUND).await? {
        Some(cancelled) => tests::revise(tx, cancelled.after(TestState::reopen)?).await?,
        None => {
            tests::create(tx, retest_code(&pool.code, number), pool.date.0, Some(pool), &[sample]).await?
        }
    };
    Ok(())
}

pub(super) async fn open_retest_of(tx: &ReadTx, sample: SampleId) -> Result<Option<test::Model>> {
    Ok(tests::holding(tx, sample, RETEST_ROUND).await?.filter(|retest| retest.state.0.is_open()))
}

/// Gives whether the sample had an open retest.
pub(super) async fn cancel_retest(tx: &WriteTx, sample: SampleId) -> Result<bool> {
    let Some(retest) = open_retest_of(tx, sample).await? else { return Ok(false) };
    tests::revise(tx, retest.after(TestState::cancel)?).await.map(|_| true)
}

/// The pool was positive, and yet each of its retests is negative.
pub(super) async fn is_unexplained(tx: &ReadTx, pool: TestId) -> Result<bool> {
    let call = tx.get(test::by_id(pool)).await?.state.0.call();
    let retests = tests::retests_of(tx, pool).await?;
    Ok(protocol::is_unexplained(call, retests.iter().map(|retest| retest.state.0.call())))
}
