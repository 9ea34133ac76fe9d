//! Emptying SQLite's log, which keeps old copies of erased rows until it is.

use std::time::Duration;

use sea_orm::{ConnectionTrait, DatabaseConnection, DbErr, Statement};

use super::connection;

/// Writers wait while the log is emptied, so this waits for short reads only.
const PATIENCE_MS: u32 = 100;
const TRY_AGAIN_AFTER: Duration = Duration::from_secs(2);

/// If a long read still needs the log, this returns, and goes on trying in the background.
pub async fn empty_log(url: &str) -> Result<(), DbErr> {
    let connection = connection::connect(url, false, 1).await?;
    if !try_to_empty(&connection).await? {
        tokio::spawn(async move {
            loop {
                tokio::time::sleep(TRY_AGAIN_AFTER).await;
                match try_to_empty(&connection).await {
                    Ok(false) => {}
                    Ok(true) => break,
                    Err(error) => break tracing::error!("cannot empty the database's log: {error}"),
                }
            }
        });
    }
    Ok(())
}

async fn try_to_empty(connection: &DatabaseConnection) -> Result<bool, DbErr> {
    connection.execute_unprepared(&format!("PRAGMA busy_timeout = {PATIENCE_MS}")).await?;
    let checkpoint =
        Statement::from_string(connection.get_database_backend(), "PRAGMA wal_checkpoint(TRUNCATE)");
    let was_blocked = connection.query_one_raw(checkpoint).await?.map(|row| row.try_get_by_index::<i64>(0));
    Ok(was_blocked.transpose()? == Some(0))
}
