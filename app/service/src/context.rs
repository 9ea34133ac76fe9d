//! What every use case needs: the database, the key and the clock.

use std::sync::Arc;

use jiff::Timestamp;
use tokio::sync::{Mutex, Notify, Semaphore};
use url::Url;

use crate::db::{Database, Tx};
use crate::mail::Transport;
use crate::people::Directory;
use crate::{Clock, Key, Result};

pub struct Config {
    /// `sqlite:PATH` or `postgres://...`
    pub database_url: String,
    pub key: Key,
    pub clock: Clock,
    /// Where users reach the service. Links in mail start with it.
    pub public_url: Url,
    pub transport: Transport,
}

#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[error("this key is not the one that the database was sealed with")]
    WrongKey,
    #[error("the database was written by a newer Poolwise, and has been left as it is")]
    NewerDatabase,
    #[error("cannot open the database: {0}")]
    Database(#[from] sea_orm::DbErr),
    #[error(transparent)]
    Setup(#[from] crate::Error),
}

#[derive(Clone)]
pub struct Context(Arc<Shared>);

pub struct Shared {
    pub clock: Clock,
    pub public_url: Url,
    pub transport: Transport,
    pub(crate) key: Key,
    pub(crate) database: Database,
    pub(crate) directory: Mutex<Directory>,
    pub(crate) mail_queued: Notify,
    /// Held from the claiming of a mail until its outcome is recorded.
    pub(crate) sending: Mutex<()>,
    /// Each password hash takes 19 MB, so only a few run at once.
    pub(crate) hashing: Semaphore,
    /// A solve uses nearly every core, so drafts take turns.
    pub(crate) solving: Mutex<()>,
}

impl std::ops::Deref for Context {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Context {
    /// Opens the database, checks the key against it, and brings its tables up to date.
    pub async fn start(config: Config) -> Result<Self, StartError> {
        let Config { database_url, key, clock, public_url, transport } = config;
        let ctx = Self(Arc::new(Shared {
            database: Database::open(&database_url, &key).await?,
            clock,
            public_url,
            transport,
            key,
            directory: Mutex::default(),
            mail_queued: Notify::new(),
            sending: Mutex::default(),
            hashing: Semaphore::new(4),
            solving: Mutex::default(),
        }));
        crate::programme::documents::install_defaults(&ctx).await?;
        Ok(ctx)
    }

    /// Whether the database at this address was ever started, and so needs its key.
    pub async fn exists(database_url: &str) -> Result<bool, StartError> {
        Database::is_in_use(database_url).await
    }

    pub async fn is_healthy(&self) -> bool {
        self.read().await.is_ok()
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// The full address of one of the service's paths.
    pub fn link(&self, path: &str) -> String {
        format!("{}{path}", self.public_url.as_str().trim_end_matches('/'))
    }

    pub(crate) async fn read(&self) -> Result<Tx<'_>> {
        Tx::read(self).await
    }

    /// Writers take turns, so what one has read stays true until it commits.
    pub(crate) async fn write(&self) -> Result<Tx<'_>> {
        Tx::write(self).await
    }
}
