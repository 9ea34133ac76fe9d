//! What every use case needs: the database, the key and the clock.

mod document_cache;
mod name_index;
mod read;
mod write;

use std::sync::Arc;

use jiff::Timestamp;
use tokio::sync::{Mutex, Notify, RwLock, Semaphore};
use url::Url;

pub(crate) use name_index::NameIndex;
pub(crate) use read::ReadTx;
pub(crate) use write::WriteTx;

use crate::db::Database;
use crate::transport::Transport;
use crate::{Clock, Error, Key, Result, StartError};
use document_cache::DocumentCache;

pub struct Config {
    /// `sqlite:PATH` or `postgres://...`
    pub database_url: String,
    pub key: Key,
    pub clock: Clock,
    /// Where users reach the service. Links in mail start with it.
    pub public_url: Url,
    pub transport: Transport,
}

#[derive(Clone)]
pub struct Context(Arc<Shared>);

pub struct Shared {
    pub clock: Clock,
    pub public_url: Url,
    pub transport: Transport,
    pub(crate) key: Key,
    pub(crate) database: Database,
    pub(crate) name_index: Mutex<NameIndex>,
    pub(crate) documents: DocumentCache,
    pub(crate) mail_queued: Notify,
    /// Held from the claiming of a mail until its outcome is recorded.
    pub(crate) sending: Mutex<()>,
    /// Each password hash takes 19 MB, so only a few run at once.
    pub(crate) hashing: Semaphore,
    /// A solve uses nearly every core, so drafts take turns.
    pub(crate) solving: Mutex<()>,
    /// Check-ins wait while a day's pools are chosen, or a busy desk would outdate every choice.
    pub(crate) pooling: RwLock<()>,
}

impl std::ops::Deref for Context {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Context {
    pub(crate) async fn open(config: Config) -> Result<Self, StartError> {
        let Config { database_url, key, clock, public_url, transport } = config;
        Ok(Self(Arc::new(Shared {
            database: Database::open(&database_url, &key).await?,
            clock,
            public_url,
            transport,
            key,
            name_index: Mutex::default(),
            documents: DocumentCache::default(),
            mail_queued: Notify::new(),
            sending: Mutex::default(),
            hashing: Semaphore::new(4),
            solving: Mutex::default(),
            pooling: RwLock::default(),
        })))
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

    pub(crate) async fn read(&self) -> Result<ReadTx> {
        Ok(ReadTx::new(self, self.database.begin_reading().await?).await?.0)
    }

    /// Writers take turns, so what one has read stays true until it commits. Every other change
    /// waits meanwhile: solve, parse and hash before it.
    pub(crate) async fn write(&self) -> Result<WriteTx> {
        WriteTx::begin(self).await
    }

    /// Solves, parses or hashes on a thread of its own.
    pub(crate) async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        tokio::task::spawn_blocking(work).await.map_err(Error::internal)
    }
}
