//! Single tests of the samples of a pool that was positive or inconclusive.

use protocol::Call;
use sea_orm::{ColumnTrait, QueryFilter};

use super::pooling::new_pool;
use crate::db::tables::{person, pool};
use crate::db::{Json, Tx};
use crate::{PoolId, Refusal, Result, SampleId};

/// Opens or cancels the pool's retests to suit its result. A released retest always stands.
pub async fn bring_in_line(tx: &Tx<'_>, pool: &pool::Model) -> Result {
    let is_suspect = matches!(pool.released(), Some(Call::Positive | Call::Inconclusive)) && pool.size > 1;
    if pool.parent.is_some() {
        return Ok(());
    }
    for (number, sample) in (1..).zip(tx.members(pool).await?) {
        let is_there = !sample.destroyed && sample.rejected.is_none();
        let giver = tx.get(person::Entity, sample.person).await?;
        if !is_suspect {
            cancel_for(tx, sample.id).await?;
        } else if tx.settings.retests && is_there && giver.identity.is_some() {
            match tx.only(pool::with(pool::Column::RetestOf.eq(sample.id))).await? {
                Some(retest) if retest.cancelled => {
                    _ = tx.revise(pool::Model { cancelled: false, ..retest }).await?
                }
                Some(_) => {}
                None => {
                    let retest = new_pool(tx, format!("{}R{number}", pool.code), pool.date.0, 1);
                    tx.insert(&pool::Model { parent: Some(pool.id), retest_of: Some(sample.id), ..retest })
                        .await?;
                }
            }
        }
    }
    Ok(())
}

pub async fn open_for(tx: &Tx<'_>, sample: SampleId) -> Result<Option<pool::Model>> {
    tx.only(super::worksheet::open_tests().filter(pool::Column::RetestOf.eq(sample))).await
}

/// Cancels the sample's open retest, and gives whether it had one. A warning that waits for release
/// is not discarded.
pub async fn cancel_for(tx: &Tx<'_>, sample: SampleId) -> Result<bool> {
    let Some(retest) = open_for(tx, sample).await? else { return Ok(false) };
    if matches!(retest.awaiting_release(), Some(Call::Positive | Call::Inconclusive)) {
        return Err(Refusal::RetestAwaitsRelease.into());
    }
    discard(tx, retest).await.map(|()| true)
}

/// Cancels the retest, whatever was entered for it.
pub async fn discard(tx: &Tx<'_>, retest: pool::Model) -> Result {
    let blank = pool::Model { entered: None, entered_by: None, cqs: Json::default(), ..retest };
    tx.revise(pool::Model { cancelled: true, ..blank }).await.map(drop)
}

pub async fn is_released_for(tx: &Tx<'_>, sample: SampleId) -> Result<bool> {
    let released = pool::with(pool::Column::RetestOf.eq(sample)).filter(pool::Column::Call.is_not_null());
    Ok(tx.count(released).await? > 0)
}

/// A pool's retests are released together.
pub async fn check_release(tx: &Tx<'_>, released: &[pool::Model], all_negative_confirmed: bool) -> Result {
    for parent in released.iter().filter_map(|pool| pool.parent) {
        let retests = of(tx, parent).await?;
        if retests.iter().any(|retest| retest.call.is_none() && !released.contains(retest)) {
            return Err(Refusal::RetestsIncomplete.into());
        }
        if !all_negative_confirmed && is_unexplained(&tx.get(pool::Entity, parent).await?, &retests) {
            return Err(Refusal::AllRetestsNegative.into());
        }
    }
    Ok(())
}

pub async fn of(tx: &Tx<'_>, parent: PoolId) -> Result<Vec<pool::Model>> {
    tx.all(pool::with(pool::Column::Parent.eq(parent)).filter(pool::Column::Cancelled.eq(false))).await
}

/// The pool was positive, and yet each of its retests is negative.
pub fn is_unexplained(parent: &pool::Model, retests: &[pool::Model]) -> bool {
    let is_negative =
        |retest: &pool::Model| retest.released().or(retest.awaiting_release()) == Some(Call::Negative);
    parent.released() == Some(Call::Positive) && retests.iter().all(is_negative)
}
