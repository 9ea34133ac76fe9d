//! What keeps results, records and mail with the right people.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    // An upload of format 1 has marked its pools as run already.
    execute(db, "ALTER TABLE run ADD COLUMN tests text NOT NULL DEFAULT '[]'").await?;
    create(db, "clock_watch", vec![int("id"), text("state")], &[]).await
}
