//! Reaching the database, and telling whether it is one that this program and this key can use.

use std::time::Duration;

use sea_orm::sqlx::sqlite::{SqliteJournalMode, SqliteSynchronous};
use sea_orm::{AccessMode, ConnectOptions, ConnectionTrait, DatabaseConnection, DatabaseTransaction};
use sea_orm::{DbBackend, DbErr, EntityTrait, IsolationLevel, QuerySelect};
use sea_orm::{SqliteTransactionMode, TransactionOptions, TransactionTrait};

use super::migrations;
use super::schema::programme;
use crate::{Key, StartError};

const PATIENCE: Duration = Duration::from_secs(10);

pub async fn connect(url: &str, may_create: bool, connections: u32) -> Result<DatabaseConnection, DbErr> {
    let mut options = ConnectOptions::new(url);
    // A PostgreSQL that has restarted leaves dead connections. SQLite has none to lose.
    options
        .max_connections(connections)
        .acquire_timeout(PATIENCE)
        .test_before_acquire(!url.starts_with("sqlite"));
    options.sqlx_logging(false).map_sqlx_sqlite_opts(move |sqlite| {
        sqlite
            .create_if_missing(may_create)
            .journal_mode(SqliteJournalMode::Wal)
            .synchronous(SqliteSynchronous::Full)
            .foreign_keys(true)
            .busy_timeout(PATIENCE)
            .pragma("secure_delete", "on")
    });
    // PgBouncer refuses that option, and in transaction mode it loses a prepared statement.
    let has_chosen_cache = url.contains("statement-cache-capacity=");
    options.map_sqlx_postgres_opts(move |postgres| {
        let postgres = postgres.extra_float_digits(None);
        if has_chosen_cache { postgres } else { postgres.statement_cache_capacity(0) }
    });
    sea_orm::Database::connect(options).await
}

/// Sees the database as it was at one moment.
pub async fn begin_reading(connection: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    match connection.get_database_backend() {
        DbBackend::Sqlite => connection.begin().await,
        _ => {
            connection
                .begin_with_config(Some(IsolationLevel::RepeatableRead), Some(AccessMode::ReadOnly))
                .await
        }
    }
}

/// For reading a database without opening it as the service does.
pub async fn peek(url: &str) -> Result<DatabaseTransaction, DbErr> {
    begin_reading(&connect(url, false, 1).await?).await
}

/// Waits for all other writers, of any instance.
pub async fn begin_alone(connection: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    if connection.get_database_backend() == DbBackend::Sqlite {
        let sqlite_transaction_mode = Some(SqliteTransactionMode::Immediate);
        return connection
            .begin_with_options(TransactionOptions { sqlite_transaction_mode, ..Default::default() })
            .await;
    }
    // At any stricter level, it would see the database as it was before it got the lock.
    let db = connection.begin_with_config(Some(IsolationLevel::ReadCommitted), None).await?;
    // An instance that hangs, or whose machine is gone, must not keep the lock.
    let lock = "SET LOCAL idle_in_transaction_session_timeout = '2min'; SELECT pg_advisory_xact_lock(7007)";
    db.execute_unprepared(lock).await?;
    Ok(db)
}

/// None for an empty database. Fails for another key's, and for a newer release's.
pub async fn applied_migrations(db: &DatabaseTransaction, key: &Key) -> Result<Vec<String>, StartError> {
    if !migrations::has_programme(db).await? {
        return Ok(Vec::new());
    }
    let mut applied = migrations::recorded(db).await?;
    let known = migrations::names();
    applied.sort_by_key(|name| known.iter().position(|one| one == name));
    if !known.starts_with(&applied) {
        return Err(StartError::NewerDatabase);
    }
    // One column only, since the rest of the row may await a migration.
    let check = programme::Entity::find().select_only().column(programme::Column::KeyCheck);
    match check.into_tuple::<String>().one(db).await? == Some(key.check()) {
        true => Ok(applied),
        false => Err(StartError::WrongKey),
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    Empty,
    /// The next start migrates it.
    Older,
    Current,
}

/// Changes nothing.
pub async fn inspect(url: &str, key: &Key) -> Result<Condition, StartError> {
    Ok(match applied_migrations(&peek(url).await?, key).await? {
        applied if applied.is_empty() => Condition::Empty,
        applied if applied == migrations::names() => Condition::Current,
        _ => Condition::Older,
    })
}
