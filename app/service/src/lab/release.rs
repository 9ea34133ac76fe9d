//! Releasing results and corrections: access changes, retests open, and people are told.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use protocol::{Call, Outcome, Phase};

use super::cause::{Cause, checked_reason};
use super::{Seen, follow_up};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::outbox::{self, Notice};
use crate::testing::schema::{Remark, Step, test};
use crate::testing::{samples, tests};
use crate::{Actor, Context, Permission, Refusal, Result, TestId, invitations};

/// The lab's answers to the warnings that a release can raise.
#[derive(Clone, Debug, Default)]
pub struct Assurances {
    /// A pool was positive, and yet all its retests are negative.
    pub all_negative: bool,
    /// Why a pool is negative, though a viral target has a Cq below the cutoff.
    pub reasons: BTreeMap<TestId, String>,
}

/// Gives how many it released. Pools with nothing left to release are passed over.
pub async fn release(ctx: &Context, actor: &Actor, seen: &[Seen], assurances: &Assurances) -> Result<usize> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let entered = entered_as_seen(&tx, seen).await?;
    let count = entered.len();
    release_entered(&tx, actor, entered, assurances).await?;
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

/// The one way by which a result comes into force.
pub(super) async fn release_entered(
    tx: &WriteTx,
    actor: &Actor,
    mut entered: Vec<test::Model>,
    assurances: &Assurances,
) -> Result {
    if entered.iter().any(|test| is_barred(tx, actor, test)) {
        return Err(Refusal::NeedsSecondPerson.into());
    }
    check_retests_complete(tx, actor, &entered).await?;
    if !assurances.all_negative {
        check_explained(tx, actor, &entered).await?;
    }
    // A retest comes first, since correcting its part or its pool may cancel it.
    entered.sort_by_key(|test| match test.phase.0 {
        Phase::Correcting => (test.parent.is_none(), test.is_part()),
        _ => (false, false),
    });
    for test in entered {
        let reason = reason_for(tx, actor, &test, assurances)?;
        announce(tx, Cause { reason: reason.as_ref(), ..Cause::by(actor) }, test).await?;
    }
    Ok(())
}

fn is_barred(tx: &ReadTx, actor: &Actor, test: &test::Model) -> bool {
    tx.settings.second_person_release && test.state.0.entered_by() == Some(&actor.agent)
}

/// A lab's own system may predate the warnings that pages give, so a setting decides for it.
fn gets_every_warning(tx: &ReadTx, actor: &Actor) -> bool {
    actor.staff_id().is_ok() || tx.settings.api_gets_warnings
}

/// A pool's retests are released together, but for those that need another person.
async fn check_retests_complete(tx: &ReadTx, actor: &Actor, released: &[test::Model]) -> Result {
    let ids: HashSet<TestId> = released.iter().map(|test| test.id).collect();
    let first_results = released.iter().filter(|test| test.state.0.is_open());
    for parent in first_results.filter_map(|test| test.parent).collect::<BTreeSet<_>>() {
        let is_left_out = |retest: &test::Model| {
            retest.state.0.is_open() && !ids.contains(&retest.id) && !is_barred(tx, actor, retest)
        };
        if tests::retests_of(tx, parent).await?.iter().any(is_left_out) {
            return Err(Refusal::RetestsIncomplete.into());
        }
    }
    Ok(())
}

async fn check_explained(tx: &ReadTx, actor: &Actor, released: &[test::Model]) -> Result {
    let pools_of = |test: &test::Model| match test.phase.0 {
        Phase::Correcting if gets_every_warning(tx, actor) => [test.parent, Some(test.id)],
        Phase::Correcting => [None, None],
        _ => [test.parent, None],
    };
    for pool in released.iter().flat_map(pools_of).flatten().collect::<BTreeSet<_>>() {
        if follow_up::is_unexplained(tx, pool).await? {
            return Err(Refusal::AllRetestsNegative.into());
        }
    }
    Ok(())
}

fn reason_for(
    tx: &ReadTx,
    actor: &Actor,
    test: &test::Model,
    assurances: &Assurances,
) -> Result<Option<Remark>> {
    match assurances.reasons.get(&test.id).filter(|reason| !reason.trim().is_empty()) {
        Some(reason) => checked_reason(&format!("reason_{}", test.id), reason).map(Some),
        None if test.is_doubtful(&tx.settings) && gets_every_warning(tx, actor) => {
            Err(Refusal::NegativeWithVirus.into())
        }
        None => Ok(None),
    }
}

/// A first result goes to every member, and a correction to those for whom it changes something.
async fn announce(tx: &WriteTx, cause: Cause<'_>, test: test::Model) -> Result {
    let (old, call) = (test.state.0.released(), test.state.0.entered().ok_or(Refusal::Stale)?);
    let before = samples::with_results(tx, tests::members(tx, test.id).await?).await?;
    let test = test.after(|state| state.release(&cause.actor.agent, tx.settings.second_person_release))?;
    let test = follow_up::put_in_force(tx, test, call).await?;
    let (pool, version) = (test.id, test.version);
    for (sample, was) in before {
        let notice = match old {
            None if sample.state.0.is_rejected() && call == Call::Invalid => continue,
            // A part that is not negative is no news to those who wait for a retest.
            None if test.is_part()
                && samples::result_of(tx, sample.clone()).await?.outcome() == was.outcome() =>
            {
                continue;
            }
            None => Notice::Result { sample: sample.id, pool, version },
            Some(_) if samples::result_of(tx, sample.clone()).await?.outcome() == was.outcome() => continue,
            Some(_) => Notice::Correction { sample: sample.id, pool, version },
        };
        invitations::reconsider(tx, sample.person).await?;
        if matches!(was.outcome(), Outcome::PoolPositive | Outcome::PoolInconclusive) {
            outbox::revive_invitations(tx, sample.person, sample.taken_at).await?;
        }
        outbox::queue(tx, sample.person, notice).await?;
    }
    // A correction by one person is one step, which its history has already.
    if old.is_none() || tx.settings.second_person_release {
        cause.record(tx, pool, Step::Released, old, Some(call)).await?;
    }
    let event = if old.is_some() { Event::ResultCorrected } else { Event::ResultReleased };
    audit::record(tx, cause.actor, event, Some(pool.0)).await
}
