//! What happens once in a programme's life, and is never undone.

use jiff::Timestamp;

use crate::Result;
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, table};

table! {
    milestone = "milestone", String {
        pub at: At,
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Milestone {
    EndlineOpened,
    EndlineClosed,
    Closed,
    WithdrawnDeleted,
}

impl Milestone {
    fn id(self) -> &'static str {
        ["endline_opened", "endline_closed", "closed", "withdrawn_deleted"][self as usize]
    }

    pub async fn when(self, tx: &ReadTx) -> Result<Option<Timestamp>> {
        Ok(tx.find(milestone::by_id(self.id().into())).await?.map(|row| row.at.0))
    }

    pub async fn is_reached(self, tx: &ReadTx) -> Result<bool> {
        Ok(self.when(tx).await?.is_some())
    }

    /// Gives whether this was the first time.
    pub async fn reach(self, tx: &WriteTx) -> Result<bool> {
        let is_new = !self.is_reached(tx).await?;
        if is_new {
            tx.insert(&milestone::Model { id: self.id().into(), at: At(tx.now) }).await?;
        }
        Ok(is_new)
    }
}
