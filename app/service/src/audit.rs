//! Who did what, and when. Entries hold ids only, and are never changed.

use std::collections::HashMap;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, Condition, ExprTrait, QuerySelect, Select};
use serde::{Deserialize, Serialize};
use tables::{CsvWriter, Field};

use crate::db::tables::{api_token, audit, staff};
use crate::db::{At, Json, Tx};
use crate::{Actor, ApiTokenId, Context, Listing, Permission, PersonId, Result, StaffId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Agent {
    Stranger,
    /// The service, in one of its automatic steps.
    System,
    Person(PersonId),
    Staff(StaffId),
    Token(ApiTokenId),
}

impl Agent {
    fn kind_and_id(self) -> (&'static str, Option<i64>) {
        match self {
            Self::Stranger => ("stranger", None),
            Self::System => ("system", None),
            Self::Person(id) => ("person", Some(id.0)),
            Self::Staff(id) => ("staff", Some(id.0)),
            Self::Token(id) => ("token", Some(id.0)),
        }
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
}

impl Event {
    /// The name under which it is stored and exported.
    pub fn code(self) -> String {
        crate::code_of(self)
    }
}

pub(crate) async fn record(tx: &Tx<'_>, actor: &Actor, event: Event, subject: Option<i64>) -> Result {
    let (agent, event) = (Json(actor.agent), Json(event));
    tx.insert(&audit::Model { id: tx.new_id(), at: At(tx.now), agent, event, subject }).await
}

/// Under the participant's pseudonym, even if they signed in as staff, whom the log names.
pub(crate) async fn record_own(tx: &Tx<'_>, actor: &Actor, event: Event) -> Result {
    record(tx, &Actor::participant(actor.own_id()?), event, None).await
}

#[derive(Clone, Debug, Default)]
pub struct Filter {
    pub event: Option<Event>,
    /// Entries by or about this id.
    pub id: Option<i64>,
    pub from: Option<Date>,
    pub to: Option<Date>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub at: Timestamp,
    pub agent: Agent,
    /// Only staff and API tokens are named.
    pub agent_name: Option<String>,
    pub event: Event,
    pub subject: Option<i64>,
}

/// Newest first.
pub async fn list(ctx: &Context, actor: &Actor, filter: &Filter, page: usize) -> Result<Listing<Entry>> {
    actor.require(Permission::Administer)?;
    let tx = ctx.read().await?;
    let total = tx.count(query(&tx, filter)).await?;
    let rows = Listing::rows(page, total);
    let entries = entries(&tx, query(&tx, filter).offset(rows.start as u64).limit(rows.len() as u64)).await?;
    Ok(Listing::new(entries, page, total))
}

pub async fn export(ctx: &Context, actor: &Actor, filter: &Filter) -> Result<Vec<u8>> {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    record(&tx, actor, Event::AuditExported, None).await?;
    tx.commit().await?;

    let tx = ctx.read().await?;
    let mut csv = CsvWriter::new();
    csv.row(["time", "actor_kind", "actor_id", "actor_name", "event", "subject_id"].map(Field::text));
    for entry in entries(&tx, query(&tx, filter)).await? {
        let (kind, id) = entry.agent.kind_and_id();
        let number = |id: Option<i64>| id.map(|id| id.to_string()).unwrap_or_default();
        let name = entry.agent_name.unwrap_or_default();
        let fields =
            [entry.at.to_string(), kind.into(), number(id), name, entry.event.code(), number(entry.subject)];
        csv.row(fields.map(Field::text));
    }
    Ok(csv.finish())
}

fn query(tx: &Tx, filter: &Filter) -> Select<audit::Entity> {
    let start_of = |date| At(tx.calendar().start_of(date));
    let involves = |id: i64| {
        let agents = [Agent::Person(id.into()), Agent::Staff(id.into()), Agent::Token(id.into())];
        audit::Column::Agent.is_in(agents.map(Json)).or(audit::Column::Subject.eq(id))
    };
    audit::newest(
        Condition::all()
            .add_option(filter.event.map(|event| audit::Column::Event.eq(Json(event))))
            .add_option(filter.id.map(involves))
            .add_option(filter.from.map(|date| audit::Column::At.gte(start_of(date))))
            .add_option(filter.to.map(|date| audit::Column::At.lt(start_of(days_after(date, 1))))),
    )
}

async fn entries(tx: &Tx<'_>, query: Select<audit::Entity>) -> Result<Vec<Entry>> {
    let names = agent_names(tx).await?;
    let entry = |row: audit::Model| Entry {
        at: row.at.0,
        agent: row.agent.0,
        agent_name: names.get(&row.agent.0).cloned(),
        event: row.event.0,
        subject: row.subject,
    };
    Ok(tx.all(query).await?.into_iter().map(entry).collect())
}

pub(crate) async fn agent_names(tx: &Tx<'_>) -> Result<HashMap<Agent, String>> {
    let tokens = tx.all(api_token::all()).await?;
    let mut names: HashMap<_, _> =
        tokens.into_iter().map(|token| (Agent::Token(token.id), token.name)).collect();
    for member in tx.all(staff::all()).await? {
        names.insert(Agent::Staff(member.id), member.identity.open(tx.key(), member.id)?.name);
    }
    Ok(names)
}
