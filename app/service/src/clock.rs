//! The only source of the time, so that tests and the demo can move it.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use jiff::{SignedDuration, Timestamp};

/// The default follows the system's clock. Clones share their time.
#[derive(Clone, Debug, Default)]
pub struct Clock {
    offset_seconds: Arc<AtomicI64>,
    stopped_at: Option<Timestamp>,
}

impl Clock {
    /// A clock that moves only when told to.
    pub fn stopped_at(instant: Timestamp) -> Self {
        Self { stopped_at: Some(instant), ..Self::default() }
    }

    /// In whole seconds, as the database keeps them.
    pub fn now(&self) -> Timestamp {
        let base = self.unmoved();
        Timestamp::from_second(base.as_second() + self.offset_seconds.load(Ordering::Relaxed)).unwrap_or(base)
    }

    /// Without the moves that were made on purpose.
    pub(crate) fn unmoved(&self) -> Timestamp {
        self.stopped_at.unwrap_or_else(Timestamp::now)
    }

    pub fn advance(&self, by: SignedDuration) {
        self.offset_seconds.fetch_add(by.as_secs(), Ordering::Relaxed);
    }

    pub fn set(&self, to: Timestamp) {
        self.advance(to.duration_since(self.now()));
    }
}
