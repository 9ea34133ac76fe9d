//! What every use case needs: the database, the key and the clock.

mod document_cache;
mod name_index;
mod read;
mod worker;
mod write;

use std::sync::Arc;

use jiff::Timestamp;
use tokio::sync::{Mutex, Notify, OwnedSemaphorePermit, RwLock, Semaphore};
use url::Url;

pub(crate) use name_index::NameIndex;
pub(crate) use read::ReadTx;
pub(crate) use write::WriteTx;

use crate::db::Database;
use crate::transport::Transport;
use crate::{Clock, Error, Key, Result, StartError};
use document_cache::DocumentCache;
use worker::Worker;

/// For all large requests that are in memory at once: one of the largest files, and a little more.
const UPLOAD_BYTES: usize = tables::MAX_FILE_BYTES + 10_000_000;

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
    /// Read from the claiming of a mail until its outcome is recorded.
    pub(crate) sending: RwLock<()>,
    pub(crate) hashing: Worker,
    /// Reads uploaded files.
    pub(crate) parsing: Worker,
    /// Drafts weeks, each on nearly every core.
    pub(crate) solving: Worker,
    upload_room: Arc<Semaphore>,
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
            sending: RwLock::default(),
            hashing: Worker::start("hashing")?,
            parsing: Worker::start("parsing")?,
            solving: Worker::start("solving")?,
            upload_room: Arc::new(Semaphore::new(UPLOAD_BYTES)),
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

    /// Waits for room to hold a request of this size, which lasts until the permit is dropped.
    pub async fn room_for_upload(&self, bytes: usize) -> Result<OwnedSemaphorePermit> {
        worker::share_of(&self.upload_room, bytes.min(UPLOAD_BYTES) as u32).await
    }

    pub(crate) async fn read(&self) -> Result<ReadTx> {
        Ok(ReadTx::new(self, self.database.begin_reading().await?).await?.0)
    }

    /// Writers take turns, so what one has read stays true until it commits. Every other change
    /// waits meanwhile: solve, parse and hash before it.
    pub(crate) async fn write(&self) -> Result<WriteTx> {
        WriteTx::begin(self).await
    }

    /// For short work that must not wait behind a worker's.
    pub(crate) async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        tokio::task::spawn_blocking(work).await.map_err(Error::internal)
    }
}
