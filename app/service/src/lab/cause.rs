//! Who changes a result, why, and from which file: what a test's history keeps of each step.

use protocol::Call;

use crate::context::WriteTx;
use crate::db::{At, Json, Sealed};
use crate::people::checked_line;
use crate::testing::schema::{Remark, Step, test_event};
use crate::{Actor, Error, Result, RunId, TestId};

#[derive(Clone, Copy)]
pub(super) struct Cause<'a> {
    pub actor: &'a Actor,
    pub reason: Option<&'a Remark>,
    pub run: Option<RunId>,
}

impl<'a> Cause<'a> {
    pub fn by(actor: &'a Actor) -> Self {
        Self { actor, reason: None, run: None }
    }

    pub async fn record(
        self,
        tx: &WriteTx,
        test: TestId,
        step: Step,
        before: Option<Call>,
        after: Option<Call>,
    ) -> Result {
        let id: i64 = tx.new_id();
        tx.insert(&test_event::Model {
            id,
            test,
            at: At(tx.now),
            agent: Json(self.actor.agent),
            step: Json(step),
            before: before.map(Json),
            after: after.map(Json),
            reason: self.reason.map(|reason| Sealed::new(tx.key(), id, reason)),
            run: self.run,
        })
        .await
    }
}

pub(super) fn checked_reason(field: &str, text: &str) -> Result<Remark> {
    checked_line(text).map(Remark).map_err(|fault| Error::invalid(field, fault))
}
