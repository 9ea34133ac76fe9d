//! The mail queue. It holds ids only: a mail is written when it is sent, from how things stand then.

mod delivery;
mod letter;
mod message;
pub mod status;
mod transport;

use jiff::SignedDuration;
use jiff::civil::Date;
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

pub use delivery::{deliver_due, deliver_forever, stop_delivering};
pub use letter::{Body, Letter};
pub use message::{Composed, Composer};
pub use transport::{Kept, Transport};

use crate::db::tables::mail;
use crate::db::{At, Json, Tx};
use crate::{PlanId, PoolId, Result, SampleId};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Notice {
    SignIn,
    Welcome,
    EnrolmentReminder,
    /// Goes to the old address.
    AddressChanged,
    StaffInvitation,
    PasswordReset,
    /// Without a plan, it is a copy that the coordinator sent.
    Invitation {
        week: Date,
        plan: Option<PlanId>,
    },
    DayReminder {
        date: Date,
    },
    Cancelled {
        invitation: i64,
        date: Date,
    },
    Missed {
        date: Date,
    },
    Result {
        sample: SampleId,
        pool: PoolId,
        version: i64,
    },
    Correction {
        sample: SampleId,
        pool: PoolId,
        version: i64,
    },
    TubeRejected {
        sample: SampleId,
    },
    Arm,
    Endline {
        is_reminder: bool,
    },
}

impl Notice {
    /// Someone is waiting for it, so it goes ahead of bulk mail.
    fn is_urgent(&self) -> bool {
        matches!(self, Self::SignIn | Self::PasswordReset | Self::StaffInvitation)
    }

    fn is_for_staff(&self) -> bool {
        matches!(self, Self::StaffInvitation | Self::PasswordReset)
    }

    /// For how long sending is tried.
    fn patience(&self) -> SignedDuration {
        SignedDuration::from_hours(match self {
            Self::SignIn | Self::PasswordReset => 1,
            Self::Missed { .. } => 12,
            _ => 72,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MailState {
    Queued,
    Sent,
    Failed,
    /// It was no longer true, or no longer wanted, when its turn came.
    Dropped,
}

/// Does nothing if the same notice is still waiting for the same recipient.
pub(crate) async fn queue(tx: &Tx<'_>, recipient: impl Into<i64>, notice: Notice) -> Result {
    let recipient = recipient.into();
    let same = mail::with(mail::Column::Recipient.eq(recipient))
        .filter(mail::Column::Notice.eq(Json(notice.clone())))
        .filter(mail::Column::Attempts.eq(0))
        .filter(mail::Column::State.eq(Json(MailState::Queued)));
    if tx.only(same).await?.is_some() {
        return Ok(());
    }
    tx.wake_mailer();
    tx.insert(&mail::Model {
        id: tx.new_id(),
        recipient,
        urgent: notice.is_urgent(),
        notice: Json(notice),
        state: Json(MailState::Queued),
        attempts: 0,
        reply_code: None,
        queued_at: At(tx.now),
        due_at: At(tx.now),
    })
    .await
}

/// Drops all that has not reached the recipient.
pub(crate) async fn cancel_for(tx: &Tx<'_>, recipient: impl Into<i64>) -> Result {
    let unsent = mail::Column::State.is_in([MailState::Queued, MailState::Failed].map(Json));
    for row in tx.all(mail::with(mail::Column::Recipient.eq(recipient.into())).filter(unsent)).await? {
        tx.update(&mail::Model { state: Json(MailState::Dropped), ..row }).await?;
    }
    Ok(())
}
