//! Who is in the repeat of a pool whose test was invalid.

use protocol::Call;

use super::retests;
use crate::Result;
use crate::db::tables::{pool, sample};
use crate::db::{Json, Tx};

/// A rejected tube cannot go into the repeat, so it must not share its result. And if all the others
/// have results of their own, there is no repeat. Gives the pool as it then is.
pub(super) async fn narrow(tx: &Tx<'_>, pool: pool::Model) -> Result<pool::Model> {
    if !pool.awaits_repeat() || pool.cancelled || pool.parent.is_some() {
        return Ok(pool);
    }
    let (rejected, usable): (Vec<_>, Vec<_>) =
        tx.members(&pool).await?.into_iter().partition(|sample| sample.rejected.is_some());
    if !any_lacks_a_result(tx, &usable).await? {
        return tx
            .revise(pool::Model { call: Some(Json(Call::Invalid)), repeats: pool.repeats - 1, ..pool })
            .await;
    }
    if rejected.is_empty() {
        return Ok(pool);
    }
    for sample in rejected {
        tx.update(&sample::Model { pool: None, ..sample }).await?;
    }
    tx.revise(pool::Model { size: usable.len() as i64, ..pool }).await
}

async fn any_lacks_a_result(tx: &Tx<'_>, samples: &[sample::Model]) -> Result<bool> {
    for sample in samples {
        if !retests::is_released_for(tx, sample.id).await? {
            return Ok(true);
        }
    }
    Ok(false)
}
