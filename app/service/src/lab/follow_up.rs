//! Carries out what [`protocol::follow_up`] says comes after a result: parts, retests, or a repeat.

use std::collections::BTreeMap;

use protocol::{Call, FollowUp, Member, NextStep, Phase, Retest, SampleState, part_code, retest_code};
use sea_orm::ColumnTrait;

use crate::context::{ReadTx, WriteTx};
use crate::people::schema::person;
use crate::testing::schema::{PART_ROUND, RETEST_ROUND, TestState, sample, test};
use crate::testing::tests;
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

/// A part is followed up as a pool is.
async fn carry_out(tx: &WriteTx, mut pool: test::Model, call: Call) -> Result<test::Model> {
    if pool.round == RETEST_ROUND {
        return end_if_unrepeatable(tx, pool, call).await;
    }
    let (samples, members) = members_of(tx, &pool).await?;
    let FollowUp { repeat, steps } =
        protocol::follow_up(call, &members, tx.settings.retests || pool.is_part());
    let mut suspects = Vec::new();
    for (number, (sample, step)) in (1..).zip(samples.into_iter().zip(steps)) {
        match step {
            NextStep::Nothing => {}
            NextStep::OpenRetest => suspects.push((number, sample)),
            NextStep::CancelRetest => cancel_next_test(tx, &pool, sample).await?,
            NextStep::LeavePool => pool = tests::remove_member(tx, pool, sample).await?,
        }
    }
    open_next_tests(tx, &pool, suspects).await?;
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
    let samples = tests::members(tx, pool.id).await?;
    let withdrawn = person::with(person::Column::Identity.is_null());
    let withdrawn =
        tx.among(withdrawn, person::Column::Id, samples.iter().map(|sample| sample.person)).await?;
    let mut members = Vec::new();
    for sample in &samples {
        let has_withdrawn = withdrawn.iter().any(|person| person.id == sample.person);
        let retest = match next_test(tx, pool, sample.id).await?.map(|test| test.state.0.released()) {
            None => Retest::None,
            Some(None) => Retest::Pending,
            Some(Some(call)) => Retest::Released(call),
        };
        members.push(Member { sample: sample.state.0, has_withdrawn, retest });
    }
    Ok((samples.iter().map(|sample| sample.id).collect(), members))
}

/// The sample's test after this one, unless it was cancelled.
async fn next_test(tx: &ReadTx, after: &test::Model, sample: SampleId) -> Result<Option<test::Model>> {
    for round in [PART_ROUND, RETEST_ROUND].into_iter().filter(|&round| round != after.round) {
        let test = tests::holding(tx, sample, round).await?.filter(|test| test.phase.0 != Phase::Cancelled);
        if test.is_some() {
            return Ok(test);
        }
    }
    Ok(None)
}

async fn cancel_next_test(tx: &WriteTx, after: &test::Model, sample: SampleId) -> Result {
    match next_test(tx, after, sample).await? {
        Some(test) => tests::revise(tx, test.after(TestState::cancel)?).await.map(drop),
        None => Ok(()),
    }
}

/// Each suspect comes with their number in the pool. Those who share a part are tested together.
async fn open_next_tests(tx: &WriteTx, pool: &test::Model, suspects: Vec<(usize, SampleId)>) -> Result {
    let mut parts: BTreeMap<Option<i64>, Vec<(usize, SampleId)>> = BTreeMap::new();
    for (number, sample) in suspects {
        let is_split = tx.settings.splits_pools() && !pool.is_part();
        let part = if is_split { tests::part_of(tx, sample).await? } else { None };
        parts.entry(part).or_default().push((number, sample));
    }
    for (part, members) in parts {
        if let Some(part) = part.filter(|_| members.len() > 1) {
            let samples: Vec<SampleId> = members.iter().map(|&(_, sample)| sample).collect();
            open(tx, pool, part_code(&pool.code, part), PART_ROUND, &samples).await?;
            continue;
        }
        for (number, sample) in members {
            open(tx, pool, retest_code(&pool.code, number), RETEST_ROUND, &[sample]).await?;
        }
    }
    Ok(())
}

/// One that a correction had cancelled comes back under its old code, without the tubes lost since.
async fn open(tx: &WriteTx, parent: &test::Model, code: String, round: i64, samples: &[SampleId]) -> Result {
    let Some(cancelled) = tests::holding(tx, samples[0], round).await? else {
        return tests::create(tx, code, parent.date.0, Some(parent), samples).await.map(drop);
    };
    let reopened = test::Model { parent: Some(parent.id), ..cancelled.after(TestState::reopen)? };
    let mut test = tests::revise(tx, reopened).await?;
    for lost in tests::members(tx, test.id).await?.iter().filter(|member| !samples.contains(&member.id)) {
        test = tests::remove_member(tx, test, lost.id).await?;
    }
    Ok(())
}

/// The sample's part, while a tube can still be left out of it.
pub(super) async fn part_to_be_run(tx: &ReadTx, sample: SampleId) -> Result<Option<test::Model>> {
    let part = tests::holding(tx, sample, PART_ROUND).await?;
    match part.filter(|part| part.phase.0 == Phase::Planned || part.awaits_repeat()) {
        Some(part) if !tests::is_claimed(tx, &part).await? => Ok(Some(part)),
        _ => Ok(None),
    }
}

/// Gives whether the sample's part had yet to be run. A part that is left with one tube gives way to that
/// tube's retest: it may have been mixed already, and must not pass for a single test.
pub(super) async fn leave_part(tx: &WriteTx, sample: SampleId) -> Result<bool> {
    let Some(part) = part_to_be_run(tx, sample).await? else { return Ok(false) };
    let part = tests::remove_member(tx, part, sample).await?;
    if let ([last], Some(pool)) = (&tests::members(tx, part.id).await?[..], part.parent) {
        let (pool, code) = (tx.get(test::by_id(pool)).await?, retest_code(&part.code, 1));
        tests::revise(tx, part.after(TestState::cancel)?).await?;
        if next_test(tx, &pool, last.id).await?.is_none() {
            open(tx, &pool, code, RETEST_ROUND, &[last.id]).await?;
        }
    }
    Ok(true)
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
