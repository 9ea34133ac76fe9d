//! The mail queue. It holds ids only: a mail is written when it is sent, from how things stand then.

use jiff::civil::Date;
use jiff::{SignedDuration, Timestamp};
use protocol::{Setback, days_after};
use sea_orm::sea_query::IntoCondition;
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, table};
use crate::{InvitationId, MailId, PersonId, PlanId, Result, SampleId, TestId};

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
    /// Without a plan, it is a copy that the coordinator sent, or for a day that was added later.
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
    /// In place of the last of too many `Missed`.
    Paused,
    /// The day's place or hours have changed, or the invitation holds again. `change` tells two apart.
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
            | Self::Paused
            | Self::NewConsent { .. }
            | Self::Arm
            | Self::TrialEnded
            | Self::Endline { .. } => 3,
        }
    }

    pub(crate) fn is_for_staff(&self) -> bool {
        matches!(self, Self::StaffInvitation | Self::PasswordReset)
    }

    /// One a day is enough of these. What calls an invitation off, or changes it, cannot wait.
    fn is_about_invitations(&self) -> bool {
        matches!(
            self,
            Self::Invitation { .. } | Self::DayReminder { .. } | Self::Missed { .. } | Self::Paused
        )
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
    queue_at(tx, recipient.into(), notice, tx.now).await
}

/// For someone who has had a mail about invitations today, an invitation waits until tomorrow, and
/// a reminder is left out.
pub(crate) async fn queue_once_a_day(tx: &WriteTx, person: PersonId, notice: Notice) -> Result {
    let told = about_invitations_today(tx, mail::Column::Recipient.eq(person.0)).await?;
    let Notice::Invitation { week, .. } = notice else {
        return if told.is_empty() { queue(tx, person, notice).await } else { Ok(()) };
    };
    // It will name all the days that they have in that week by then.
    let is_waiting = |mail: &mail::Model| {
        let is_of_week = matches!(mail.notice.0, Notice::Invitation { week: other, .. } if other == week);
        is_of_week && mail.state.0 == MailState::Queued && mail.attempts == 0
    };
    match &told[..] {
        [] => queue(tx, person, notice).await,
        _ if told.iter().any(is_waiting) => Ok(()),
        _ => queue_at(tx, person.0, notice, tx.calendar().intake_opens(days_after(tx.today(), 1))).await,
    }
}

/// Those sent today, or waiting. There are none under the paper's rules, which set no limit.
pub(crate) async fn about_invitations_today(
    tx: &ReadTx,
    recipients: impl IntoCondition,
) -> Result<Vec<mail::Model>> {
    if !tx.settings.rules.choose_invitees() {
        return Ok(Vec::new());
    }
    let today = mail::Column::QueuedAt.gte(At(tx.calendar().start_of(tx.today())));
    let mut mails = tx.all(mail::with(recipients).filter(today)).await?;
    mails.retain(|mail| mail.notice.0.is_about_invitations() && mail.state.0 != MailState::Dropped);
    Ok(mails)
}

async fn queue_at(tx: &WriteTx, recipient: i64, notice: Notice, at: Timestamp) -> Result {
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
        queued_at: At(at),
        due_at: At(at),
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
