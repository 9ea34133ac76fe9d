//! The database: SQLite or PostgreSQL, through sea-orm.

pub mod backup;
mod columns;
mod connection;
mod migrations;
pub mod tables;
mod tx;

use sea_orm::{ActiveModelTrait, ConnectionTrait, DatabaseConnection, DbBackend, DbErr, IntoActiveModel};
use sea_orm_migration::MigratorTrait;
use tokio::sync::Mutex;

pub use columns::{At, Json, On, Sealable, Sealed};
pub use connection::{Condition, inspect};
pub use tx::Tx;

use crate::{Key, StartError};
use migrations::Migrator;
use tables::programme;

/// Well under both databases' limits on bound values.
pub const IDS_PER_QUERY: usize = 5000;
const READERS: u32 = 8;

pub struct Database {
    readers: DatabaseConnection,
    /// Writers queue here, in order, and not in the database's busy loop. They have a connection of
    /// their own, so that none spends its turn waiting behind readers.
    writer: Mutex<DatabaseConnection>,
}

impl Database {
    /// Migrates wholly or not at all, and while other instances wait.
    pub async fn open(url: &str, key: &Key) -> Result<Self, StartError> {
        let connection = connection::connect(url, true, 1).await?;
        let db = connection::begin_alone(&connection).await?;
        let is_new = connection::applied_migrations(&db, key).await?.is_empty();
        Migrator::up(&db, None).await?;
        if is_new {
            let row =
                programme::Model { id: 1, key_check: key.check(), last_id: 0, settings: Json::default() };
            row.into_active_model().reset_all().insert(&db).await?;
        }
        db.commit().await?;
        Ok(Self { readers: connection::connect(url, false, READERS).await?, writer: Mutex::new(connection) })
    }

    pub async fn is_in_use(url: &str) -> Result<bool, StartError> {
        let connection = connection::connect(url, true, 1).await?;
        let in_use = sea_orm_migration::SchemaManager::new(&connection).has_table("programme").await?;
        connection.close().await?;
        Ok(in_use)
    }

    /// Empties SQLite's log, which would otherwise keep old copies of erased rows for a while.
    pub async fn forget_erased(&self) -> Result<(), DbErr> {
        if self.readers.get_database_backend() == DbBackend::Sqlite {
            self.writer.lock().await.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await?;
        }
        Ok(())
    }
}
