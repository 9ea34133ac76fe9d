//! Limits on tries, counted by mail address, so that a campus behind one IP address is not held up.

use jiff::SignedDuration;
use sea_orm::ColumnTrait;

use super::schema::throttle;
use crate::context::WriteTx;
use crate::db::At;
use crate::{Refusal, Result};

#[derive(Clone, Copy, Debug)]
pub enum Try {
    MailedLink,
    Password,
}

impl Try {
    fn limit(self) -> (i64, SignedDuration) {
        match self {
            Self::MailedLink => (5, SignedDuration::from_mins(30)),
            Self::Password => (10, SignedDuration::from_mins(15)),
        }
    }

    fn id(self, email_hash: &str) -> String {
        format!("{self:?} {email_hash}")
    }

    /// Counts a try, whether or not the address is known.
    pub async fn count(self, tx: &WriteTx, email_hash: &str) -> Result {
        let (most, period) = self.limit();
        let id = self.id(email_hash);
        let earlier = tx.find(throttle::by_id(id.clone())).await?;
        match earlier.filter(|row| row.expires_at.0 > tx.now) {
            Some(row) if row.tries >= most => Err(Refusal::TooManyTries.into()),
            Some(row) => tx.update(&throttle::Model { tries: row.tries + 1, ..row }).await,
            None => {
                self.forget(tx, email_hash).await?;
                tx.insert(&throttle::Model { id, tries: 1, expires_at: At(tx.now + period) }).await
            }
        }
    }

    pub async fn forget(self, tx: &WriteTx, email_hash: &str) -> Result {
        tx.delete(throttle::Entity, throttle::Column::Id.eq(self.id(email_hash))).await
    }
}
