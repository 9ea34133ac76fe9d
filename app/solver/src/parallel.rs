//! Independent jobs on several threads.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};
use std::thread;

/// The number of threads to use when the caller asks for `wanted`.
pub(crate) fn thread_count(wanted: Option<NonZeroUsize>) -> usize {
    if cfg!(target_family = "wasm") {
        return 1;
    }
    let count = wanted.or_else(|| thread::available_parallelism().ok());
    count.map_or(1, NonZeroUsize::get)
}

/// Does `job` to every item, on up to `threads` threads, of which the caller's is one.
pub(crate) fn for_each<T: Send>(items: &mut [T], threads: usize, job: impl Fn(&mut T) + Sync) {
    let threads = threads.min(items.len());
    if threads <= 1 {
        return items.iter_mut().for_each(job);
    }
    let queue = Mutex::new(items.iter_mut());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = || std::iter::from_fn(next).for_each(&job);
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system refuses a thread, the others take over its share.
            let _ = thread::Builder::new().spawn_scoped(scope, drain);
        }
        drain();
    });
}
