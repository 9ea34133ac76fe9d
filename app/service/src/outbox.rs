//! The mail queue. It holds ids only: a mail is written when it is sent, from how things stand then.

use jiff::SignedDuration;
use jiff::civil::Date;
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::context::WriteTx;
use crate::db::{At, Json, table};
use crate::{InvitationId, MailId, PlanId, Result, SampleId, TestId};

table! {
    mail = "mail", MailId {
        /// A person or a member of staff, as the notice implies.
        pub recipient: i64,
        pub notice: Json<Notice>,
        pub urgent: bool,
        pub state: Json<MailState>,
        pub attempts: i64,
        /// The mail server's status code. Its words may quote the address, so they are not kept.
        pub reply_code: Option<i64>,
        pub queued_at: At,
        pub due_at: At,
    }
}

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
        invitation: InvitationId,
        date: Date,
    },
    Missed {
        date: Date,
    },
    /// The day's place or hours have changed, or its intake is open again. `change` tells two apart.
    Rescheduled {
        date: Date,
        change: i64,
    },
    Result {
        sample: SampleId,
        pool: TestId,
        version: i64,
    },
    Correction {
        sample: SampleId,
        pool: TestId,
        version: i64,
    },
    TubeRejected {
        sample: SampleId,
    },
    /// The consent form has a new version, which they have yet to answer.
    NewConsent {
        version: i64,
    },
    Arm,
    /// To the control arm, who now need tests like everyone else.
    TrialEnded,
    Endline {
        is_reminder: bool,
    },
}

impl Notice {
    /// Someone is waiting for it, so it goes ahead of bulk mail.
    fn is_urgent(&self) -> bool {
        matches!(self, Self::SignIn | Self::PasswordReset | Self::StaffInvitation)
    }

    pub(crate) fn is_for_staff(&self) -> bool {
        matches!(self, Self::StaffInvitation | Self::PasswordReset)
    }

    /// For how long sending is tried.
    pub(crate) fn patience(&self) -> SignedDuration {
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
pub(crate) async fn queue(tx: &WriteTx, recipient: impl Into<i64>, notice: Notice) -> Result {
    let recipient = recipient.into();
    let same = mail::with(mail::Column::Recipient.eq(recipient))
        .filter(mail::Column::Notice.eq(Json(notice.clone())))
        .filter(mail::Column::Attempts.eq(0))
        .filter(mail::Column::State.eq(Json(MailState::Queued)));
    if !tx.all(same).await?.is_empty() {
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
pub(crate) async fn cancel_for(tx: &WriteTx, recipient: impl Into<i64>) -> Result {
    let unsent = mail::Column::State.is_in([MailState::Queued, MailState::Failed].map(Json));
    for row in tx.all(mail::with(mail::Column::Recipient.eq(recipient.into())).filter(unsent)).await? {
        tx.update(&mail::Model { state: Json(MailState::Dropped), ..row }).await?;
    }
    Ok(())
}
