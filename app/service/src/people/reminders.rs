//! Asking someone to do their next step, without pestering them.

use jiff::SignedDuration;

use super::schema::person;
use crate::Result;
use crate::context::{ReadTx, WriteTx};
use crate::db::At;
use crate::outbox::{self, Notice};

const BETWEEN_REMINDERS: SignedDuration = SignedDuration::from_hours(24);

impl person::Model {
    pub(crate) fn can_be_reminded(&self, tx: &ReadTx) -> bool {
        tx.now >= self.reminded_at.0 + BETWEEN_REMINDERS
    }

    pub(crate) async fn remind(&self, tx: &WriteTx, notice: Notice) -> Result {
        tx.update(&Self { reminded_at: At(tx.now), ..self.clone() }).await?;
        outbox::queue(tx, self.id, notice).await
    }
}
