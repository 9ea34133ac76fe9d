//! A thread for one kind of heavy work, and the queue before it.
//!
//! One job runs at a time, so the memory that a kind can take is that of one job. The thread stays
//! the same, since the allocator gives freed memory only to the thread that had it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};

use crate::{Error, Refusal, Result};

/// How long a request waits for its turn before it is told that the server is busy.
const PATIENCE: Duration = Duration::from_secs(3);

type Job = Box<dyn FnOnce() + Send>;

pub struct Worker {
    turn: Arc<Semaphore>,
    jobs: mpsc::Sender<Job>,
}

impl Worker {
    pub fn start(name: &str) -> Result<Self> {
        let (jobs, queue) = mpsc::channel::<Job>();
        let work = move || queue.into_iter().for_each(|job| _ = catch_unwind(AssertUnwindSafe(job)));
        std::thread::Builder::new().name(name.into()).spawn(work).map_err(Error::internal)?;
        Ok(Self { turn: Arc::new(Semaphore::new(1)), jobs })
    }

    /// Refuses with [`Refusal::Busy`] if the turn does not come soon.
    pub async fn run<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
        self.run_in(share_of(&self.turn, 1).await?, work).await
    }

    /// Waits for the turn, however long that takes.
    pub async fn run_patiently<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        self.run_in(self.turn.clone().acquire_owned().await.map_err(Error::internal)?, work).await
    }

    async fn run_in<T: Send + 'static>(
        &self,
        turn: OwnedSemaphorePermit,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let (answer, answered) = oneshot::channel();
        // The job holds the turn, since it goes on even if its request is given up.
        let job = move || {
            _ = answer.send(work());
            drop(turn);
        };
        self.jobs.send(Box::new(job)).map_err(|_| Error::internal("a worker has stopped"))?;
        answered.await.map_err(|_| Error::internal("a job has panicked"))
    }
}

pub async fn share_of(whole: &Arc<Semaphore>, share: u32) -> Result<OwnedSemaphorePermit> {
    let waiting = tokio::time::timeout(PATIENCE, whole.clone().acquire_many_owned(share));
    waiting.await.map_err(|_| Refusal::Busy)?.map_err(Error::internal)
}
