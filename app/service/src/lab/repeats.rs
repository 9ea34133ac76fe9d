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
    let (mut size, mut is_needed) = (0, false);
    for sample in tx.members(&pool).await? {
        if sample.rejected.is_some() {
            tx.update(&sample::Model { pool: None, ..sample }).await?;
        } else {
            size += 1;
            is_needed |= !retests::is_released_for(tx, sample.id).await?;
        }
    }
    match (size, is_needed) {
        (_, true) if size == pool.size => Ok(pool),
        (0, _) | (_, true) => tx.revise(pool::Model { size, cancelled: size == 0, ..pool }).await,
        (_, false) => {
            let call = Some(Json(Call::Invalid));
            tx.revise(pool::Model { size, call, repeats: pool.repeats - 1, ..pool }).await
        }
    }
}
