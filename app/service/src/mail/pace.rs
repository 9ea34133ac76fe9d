//! Keeps the [`MailPace`] in the database, where all instances see it.

use protocol::{MailPace, Outage};
use sea_orm::EntityTrait;

use crate::context::{ReadTx, WriteTx};
use crate::db::{self, Json, table};
use crate::{Result, StartError};

const THE_PACE: i64 = 1;

table! {
    /// It has one row, once mail has had to wait.
    pace = "mail_pace", i64 {
        pub state: Json<MailPace>,
    }
}

pub(super) async fn get(tx: &ReadTx) -> Result<MailPace> {
    Ok(tx.find(pace::by_id(THE_PACE)).await?.map(|row| row.state.0).unwrap_or_default())
}

pub(super) async fn change(tx: &WriteTx, change: impl FnOnce(MailPace) -> MailPace) -> Result {
    let old = get(tx).await?;
    let new = change(old);
    if new == old {
        return Ok(());
    }
    tx.delete(pace::Entity, sea_orm::Condition::all()).await?;
    tx.insert(&pace::Model { id: THE_PACE, state: Json(new) }).await
}

/// For a database that is up to date, without starting the service on it.
pub async fn stored_outage(database_url: &str) -> Result<Option<Outage>, StartError> {
    let row = pace::Entity::find_by_id(THE_PACE).one(&db::peek(database_url).await?).await?;
    Ok(row.and_then(|row| row.state.0.outage))
}
