//! A sample's way through the lab: check-in, pooling, results, retests and corrections.

pub mod bench;
pub mod check_in;
pub mod corrections;
mod events;
pub mod labels;
pub mod pooling;
pub mod release;
mod repeats;
pub mod results;
mod retests;
pub mod runs;
pub mod tubes;
pub mod worksheet;
mod worth;

use protocol::Call;
use sea_orm::ColumnTrait;

pub use events::{Remark, Step};
pub use results::Cqs;
pub use tubes::Rejection;

use crate::db::Tx;
use crate::db::tables::{pool, sample};
use crate::{PoolId, Refusal, Result};

/// A pool as a form or a client last saw it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seen {
    pub pool: PoolId,
    pub version: i64,
}

impl pool::Model {
    pub(crate) fn released(&self) -> Option<Call> {
        self.call.as_ref().map(|call| call.0)
    }

    fn awaiting_release(&self) -> Option<Call> {
        self.entered.as_ref().map(|call| call.0)
    }

    /// Its test was invalid, and the next has no result yet.
    fn awaits_repeat(&self) -> bool {
        self.repeats > 0 && self.call.is_none() && self.entered.is_none()
    }

    fn is_as_seen(&self, seen: Seen) -> Result {
        if self.version == seen.version && !self.cancelled { Ok(()) } else { Err(Refusal::Stale.into()) }
    }
}

impl Tx<'_> {
    async fn members(&self, pool: &pool::Model) -> Result<Vec<sample::Model>> {
        self.all(sample::with(match pool.retest_of {
            Some(sample) => sample::Column::Id.eq(sample),
            None => sample::Column::Pool.eq(pool.id),
        }))
        .await
    }

    async fn pool_of(&self, sample: &sample::Model) -> Result<Option<pool::Model>> {
        let Some(id) = sample.pool else { return Ok(None) };
        self.get(pool::Entity, id).await.map(Some)
    }

    /// Stores the pool as its next version, and gives that.
    async fn revise(&self, pool: pool::Model) -> Result<pool::Model> {
        let pool = pool::Model { version: pool.version + 1, ..pool };
        self.update(&pool).await?;
        Ok(pool)
    }
}
