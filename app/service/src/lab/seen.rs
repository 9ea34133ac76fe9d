//! The guard against a stale form.

use crate::testing::schema::test;
use crate::{Refusal, Result, TestId};

/// A pool as a form or a client last saw it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seen {
    pub pool: TestId,
    pub version: i64,
}

impl Seen {
    pub(super) fn of(test: &test::Model) -> Self {
        Self { pool: test.id, version: test.version }
    }

    pub(super) fn require_current(self, test: &test::Model) -> Result {
        let is_current = self == Self::of(test) && test.phase.0 != protocol::Phase::Cancelled;
        if is_current { Ok(()) } else { Err(Refusal::Stale.into()) }
    }
}
