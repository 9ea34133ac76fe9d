//! Asking someone to do their next step, without pestering them.

use jiff::SignedDuration;

use crate::Result;
use crate::db::tables::person;
use crate::db::{At, Tx};
use crate::mail::{self, Notice};

const BETWEEN_REMINDERS: SignedDuration = SignedDuration::from_hours(24);

impl person::Model {
    pub(crate) fn can_be_reminded(&self, tx: &Tx) -> bool {
        tx.now >= self.reminded_at.0 + BETWEEN_REMINDERS
    }

    pub(crate) async fn remind(&self, tx: &Tx<'_>, notice: Notice) -> Result {
        tx.update(&Self { reminded_at: At(tx.now), ..self.clone() }).await?;
        mail::queue(tx, self.id, notice).await
    }
}
