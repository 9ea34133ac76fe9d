//! The mail queue. It holds ids only: a mail is written when it is sent, from how things stand then.

use jiff::civil::Date;
use jiff::{SignedDuration, Timestamp};
use protocol::Setback;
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
        pub state: Json<MailState>,
        pub attempts: i64,
        pub queued_at: At,
        pub due_at: At,
        /// That of its notice.
        pub priority: i64,
        /// Of its last try. There is none while a try is under way.
        pub setback: Option<Json<Setback>>,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Notice {
    SignIn,
    Welcome,
    EnrolmentReminder,
    /// Goes to the old address, which can confirm the change.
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
    /// The lowest goes first: links that someone is waiting for, then what changes their day.
    fn priority(&self) -> i64 {
        match self {
            Self::SignIn | Self::PasswordReset | Self::StaffInvitation => 0,
            Self::Result { .. }
            | Self::Correction { .. }
            | Self::TubeRejected { .. }
            | Self::Cancelled { .. }
            | Self::Rescheduled { .. } => 1,
            Self::AddressChanged | Self::Invitation { .. } | Self::DayReminder { .. } => 2,
            Self::Welcome
            | Self::EnrolmentReminder
            | Self::Missed { .. }
            | Self::NewConsent { .. }
            | Self::Arm
            | Self::TrialEnded
            | Self::Endline { .. } => 3,
        }
    }

    pub(crate) fn is_for_staff(&self) -> bool {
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
pub(crate) async fn queue(tx: &WriteTx, recipient: impl Into<i64>, notice: Notice) -> Result {
    let recipient = recipient.into();
    // Its state is not in the query, or the database might search all that waits, and not one person's mail.
    let same = mail::with(mail::Column::Recipient.eq(recipient))
        .filter(mail::Column::Notice.eq(Json(notice.clone())));
    if tx.all(same).await?.iter().any(|mail| mail.state.0 == MailState::Queued && mail.attempts == 0) {
        return Ok(());
    }
    tx.wake_mailer();
    tx.insert(&mail::Model {
        id: tx.new_id(),
        recipient,
        priority: notice.priority(),
        notice: Json(notice),
        state: Json(MailState::Queued),
        attempts: 0,
        setback: None,
        queued_at: At(tx.now),
        due_at: At(tx.now),
    })
    .await
}

/// Drops all that has not reached the recipient.
pub(crate) async fn cancel_for(tx: &WriteTx, recipient: impl Into<i64>) -> Result {
    for row in unsent(tx, recipient.into()).await? {
        tx.update(&mail::Model { state: Json(MailState::Dropped), ..row }).await?;
    }
    Ok(())
}

/// For a recipient with a new address: what failed at the old one is tried again, if it is not too old.
pub(crate) async fn readdress(tx: &WriteTx, recipient: impl Into<i64>) -> Result {
    let is_set_back = |row: &mail::Model| row.state.0 == MailState::Failed || row.setback.is_some();
    for row in unsent(tx, recipient.into()).await?.into_iter().filter(is_set_back) {
        let state = Json(if row.is_in_time(tx.now) { MailState::Queued } else { MailState::Dropped });
        tx.update(&mail::Model { state, attempts: 0, setback: None, due_at: At(tx.now), ..row }).await?;
    }
    tx.wake_mailer();
    Ok(())
}

/// For the end of a wait for a retest, during which no mail has asked the person to come.
pub(crate) async fn revive_invitations(tx: &WriteTx, recipient: impl Into<i64>, since: At) -> Result {
    let own =
        mail::with(mail::Column::Recipient.eq(recipient.into())).filter(mail::Column::QueuedAt.gte(since));
    for row in tx.all(own).await? {
        let is_invitation = matches!(row.notice.0, Notice::Invitation { .. } | Notice::Rescheduled { .. });
        if is_invitation && row.state.0 == MailState::Dropped {
            let (state, now) = (Json(MailState::Queued), At(tx.now));
            tx.update(&mail::Model { state, attempts: 0, queued_at: now, due_at: now, ..row }).await?;
        }
    }
    Ok(())
}

async fn unsent(tx: &WriteTx, recipient: i64) -> Result<Vec<mail::Model>> {
    let mut rows = tx.all(mail::with(mail::Column::Recipient.eq(recipient))).await?;
    rows.retain(|row| matches!(row.state.0, MailState::Queued | MailState::Failed));
    Ok(rows)
}

impl mail::Model {
    pub(crate) fn is_in_time(&self, now: Timestamp) -> bool {
        now <= self.queued_at.0 + self.notice.0.patience()
    }
}
