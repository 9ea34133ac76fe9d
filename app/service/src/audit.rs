//! Who did what, and when. Entries hold ids only, and are never changed.

use serde::{Deserialize, Serialize};

use crate::context::WriteTx;
use crate::db::{At, Json, table};
use crate::{Actor, Agent, Context, Result};

table! {
    audit_entry = "audit", i64 {
        pub at: At,
        pub agent: Json<Agent>,
        pub event: Json<Event>,
        pub subject: Option<i64>,
    }
}

macro_rules! events {
    ($($event:ident),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub enum Event { $($event),* }

        impl Event {
            pub const ALL: &[Self] = &[$(Self::$event),*];
        }
    };
}

events! {
    SignedIn, SignInFailed, PasswordSet, FirstAdminCreated, StaffInvited, RolesChanged, TokenCreated, TokenRevoked,
    SettingsChanged, RiskChanged, ConsentFormReplaced, SurveyReplaced, AuditExported,
    PersonAdded, PersonChanged, AddressChanged, PersonDeactivated, PersonReactivated, RosterImported,
    RemindersSent, MailRetried,
    ConsentAnswered, SurveySubmitted, DaysChosen, DataDownloaded, Withdrew,
    WeekDrafted, WeekPublished, PopulationExplored, InvitationResent, InvitationDeclined,
    CheckedIn, CheckInUndone, TubeRejected, TubeDestroyed, IntakeClosed, PoolStarted,
    ResultEntered, ResultReleased, ResultCorrected, RunUploaded, RunConfirmed, ControlsVouched,
    TestReported, ReportRetracted, EntryListExported,
    Randomised, EndlineOpened, EndlineClosed, TrialExported, ProgrammeClosed, WithdrawnDeleted,
    SecondFactorAdded, SecondFactorRemoved, AdminRecovered,
    IntakeReopened, RunDiscarded, ClockVouched, AddressConfirmed,
    WeekReplanned, SeatPassedOn, DayChanged, InvitationsResumed,
}

impl Event {
    /// The name under which it is stored and exported.
    pub fn code(self) -> String {
        crate::code_of(self)
    }
}

pub(crate) async fn record(tx: &WriteTx, actor: &Actor, event: Event, subject: Option<i64>) -> Result {
    let (agent, event) = (Json(actor.agent), Json(event));
    tx.insert(&audit_entry::Model { id: tx.new_id(), at: At(tx.now), agent, event, subject }).await
}

/// Under the participant's pseudonym, even if they signed in as staff, whom the log names.
pub(crate) async fn record_own(tx: &WriteTx, actor: &Actor, event: Event) -> Result {
    record(tx, &Actor::participant(actor.own_id()?), event, None).await
}

/// For a use case that changes nothing else, such as an export.
pub(crate) async fn record_reading(
    ctx: &Context,
    actor: &Actor,
    event: Event,
    subject: Option<i64>,
) -> Result {
    let tx = ctx.write().await?;
    record(&tx, actor, event, subject).await?;
    tx.commit().await
}
