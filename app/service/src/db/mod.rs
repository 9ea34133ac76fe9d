//! The database: SQLite or PostgreSQL, through sea-orm.

pub mod backup;
mod columns;
mod connection;
mod migrations;
pub mod schema;
mod scrubbing;
mod table;

use std::sync::Arc;

use sea_orm::{ActiveModelTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, IntoActiveModel};
use tokio::sync::{Mutex, OwnedMutexGuard};

pub use columns::{At, Json, On, Sealable, Sealed, in_week};
pub use connection::{Condition, inspect, peek};
pub(crate) use table::table;
pub use table::{Row, UniqueKey};

use crate::{Key, StartError};
use schema::{THE_PROGRAMME, programme};

/// Well under both databases' limits on bound values.
pub const IDS_PER_QUERY: usize = 5000;
const READERS: u32 = 8;

pub struct Database {
    url: String,
    readers: DatabaseConnection,
    /// Writers queue here, in order, and not in the database's busy loop. They have a connection of
    /// their own, so that none spends its turn waiting behind readers.
    writer: Arc<Mutex<DatabaseConnection>>,
}

/// No other write of this instance begins while it is held.
pub type Turn = OwnedMutexGuard<DatabaseConnection>;

impl Database {
    /// Migrates wholly or not at all, and while other instances wait.
    pub async fn open(url: &str, key: &Key) -> Result<Self, StartError> {
        let connection = connection::connect(url, true, 1).await?;
        let db = connection::begin_alone(&connection).await?;
        let applied = connection::applied_migrations(&db, key).await?.len();
        migrations::run(&db, applied..migrations::COUNT).await?;
        if applied == 0 {
            let row = programme::Model {
                id: THE_PROGRAMME,
                key_check: key.check(),
                last_id: 0,
                settings: Json(protocol::Settings::of_a_new_programme()),
            };
            row.into_active_model().reset_all().insert(&db).await?;
        }
        db.commit().await?;
        let database = Self {
            url: url.into(),
            readers: connection::connect(url, false, READERS).await?,
            writer: Arc::new(Mutex::new(connection)),
        };
        // The last instance may have stopped before it got to.
        database.forget_erased().await?;
        Ok(database)
    }

    pub async fn begin_reading(&self) -> Result<DatabaseTransaction, DbErr> {
        connection::begin_reading(&self.readers).await
    }

    pub async fn begin_writing(&self) -> Result<(DatabaseTransaction, Turn), DbErr> {
        let turn = self.writer.clone().lock_owned().await;
        Ok((connection::begin_alone(&turn).await?, turn))
    }

    pub async fn is_in_use(url: &str) -> Result<bool, StartError> {
        let connection = connection::connect(url, true, 1).await?;
        let in_use = migrations::has_programme(&connection::begin_reading(&connection).await?).await?;
        connection.close().await?;
        Ok(in_use)
    }

    /// Removes the old copies of erased rows, as far as the database lets us.
    pub async fn forget_erased(&self) -> Result<(), DbErr> {
        match self.readers.get_database_backend() {
            DbBackend::Sqlite => scrubbing::empty_log(&self.url).await,
            _ => Ok(()),
        }
    }
}
