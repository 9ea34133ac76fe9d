//! The database: SQLite or PostgreSQL, through sea-orm.

mod columns;
mod migrations;
pub mod tables;
mod tx;

use std::time::Duration;

use sea_orm::sqlx::sqlite::{SqliteJournalMode, SqliteSynchronous};
use sea_orm::{ActiveModelTrait, ConnectOptions, ConnectionTrait, DatabaseConnection, DbBackend, DbErr};
use sea_orm::{EntityTrait, IntoActiveModel};
use sea_orm_migration::{MigratorTrait, SchemaManager};
use tokio::sync::Mutex;

pub use columns::{At, Json, On, Sealable, Sealed};
pub use tx::Tx;

use crate::{Key, StartError};
use migrations::Migrator;
use tables::programme;

/// Well under both databases' limits on bound values.
pub const IDS_PER_QUERY: usize = 5000;

pub struct Database {
    connection: DatabaseConnection,
    /// Writers queue here, in order, and not in the database's busy loop.
    writer: Mutex<()>,
}

impl Database {
    pub async fn open(url: &str, key: &Key) -> Result<Self, StartError> {
        let connection = connect(url).await?;
        let key_check = key.hash("key check", "");
        let stored_check = stored_key_check(&connection).await?;
        if stored_check.as_ref().is_some_and(|stored| *stored != key_check) {
            return Err(StartError::WrongKey);
        }
        let known: Vec<String> = Migrator::migrations().iter().map(|known| known.name().to_owned()).collect();
        let applied = Migrator::get_migration_models(&connection).await?;
        if applied.iter().any(|migration| !known.contains(&migration.version)) {
            return Err(StartError::NewerDatabase);
        }
        Migrator::up(&connection, None).await?;
        if stored_check.is_none() {
            let row = programme::Model { id: 1, key_check, last_id: 0, settings: Json::default() };
            row.into_active_model().reset_all().insert(&connection).await?;
        }
        Ok(Self { connection, writer: Mutex::new(()) })
    }

    pub async fn is_in_use(url: &str) -> Result<bool, StartError> {
        let connection = connect(url).await?;
        let in_use = stored_key_check(&connection).await?.is_some();
        connection.close().await?;
        Ok(in_use)
    }

    /// Empties SQLite's log, which would otherwise keep old copies of erased rows for a while.
    pub async fn forget_erased(&self) -> Result<(), DbErr> {
        if self.connection.get_database_backend() == DbBackend::Sqlite {
            let _turn = self.writer.lock().await;
            self.connection.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await?;
        }
        Ok(())
    }
}

async fn connect(url: &str) -> Result<DatabaseConnection, DbErr> {
    let mut options = ConnectOptions::new(url);
    options.max_connections(8).sqlx_logging(false).map_sqlx_sqlite_opts(|sqlite| {
        sqlite
            .create_if_missing(true)
            .journal_mode(SqliteJournalMode::Wal)
            .synchronous(SqliteSynchronous::Full)
            .busy_timeout(Duration::from_secs(10))
            .pragma("secure_delete", "on")
    });
    sea_orm::Database::connect(options).await
}

/// Reads one column only, since the rest of the row may await a migration.
async fn stored_key_check(connection: &DatabaseConnection) -> Result<Option<String>, DbErr> {
    use sea_orm::QuerySelect;

    if !SchemaManager::new(connection).has_table("programme").await? {
        return Ok(None);
    }
    let column = programme::Entity::find().select_only().column(programme::Column::KeyCheck);
    column.into_tuple().one(connection).await
}
