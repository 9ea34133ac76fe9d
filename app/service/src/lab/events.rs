//! A pool's history. Nothing in it is ever changed.

use protocol::Call;
use serde::{Deserialize, Serialize};

use crate::db::tables::pool_event;
use crate::db::{At, Json, Sealable, Sealed, Tx};
use crate::people::checked_line;
use crate::{Actor, Error, PoolId, Result, RunId};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    Entered,
    /// The lab did not accept the call that a file proposed.
    Overruled,
    Released,
    Corrected,
}

/// Free text, sealed because it may name someone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark(pub String);

impl Sealable for Remark {
    const LABEL: &'static str = "remark";
}

impl Remark {
    pub(super) fn checked(field: &str, text: &str) -> Result<Self> {
        checked_line(text).map(Self).map_err(|fault| Error::invalid(field, fault))
    }
}

/// Who changes a result, why, and from which file.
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
        tx: &Tx<'_>,
        pool: PoolId,
        step: Step,
        before: Option<Call>,
        after: Option<Call>,
    ) -> Result {
        let id: i64 = tx.new_id();
        tx.insert(&pool_event::Model {
            id,
            pool,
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
