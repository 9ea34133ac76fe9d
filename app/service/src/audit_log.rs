//! Reading the audit log.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, Condition, ExprTrait, QuerySelect, Select};
use tables::{CsvWriter, Field};

use crate::audit::{self, Event, audit_entry};
use crate::context::ReadTx;
use crate::db::{At, Json};
use crate::{Actor, Agent, Context, Listing, Permission, Result, accounts};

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
    audit::record_reading(ctx, actor, Event::AuditExported, None).await?;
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

fn query(tx: &ReadTx, filter: &Filter) -> Select<audit_entry::Entity> {
    let start_of = |date| At(tx.calendar().start_of(date));
    let involves = |id: i64| {
        let agents = [Agent::Person(id.into()), Agent::Staff(id.into()), Agent::Token(id.into())];
        audit_entry::Column::Agent.is_in(agents.map(Json)).or(audit_entry::Column::Subject.eq(id))
    };
    audit_entry::newest(
        Condition::all()
            .add_option(filter.event.map(|event| audit_entry::Column::Event.eq(Json(event))))
            .add_option(filter.id.map(involves))
            .add_option(filter.from.map(|date| audit_entry::Column::At.gte(start_of(date))))
            .add_option(filter.to.map(|date| audit_entry::Column::At.lt(start_of(days_after(date, 1))))),
    )
}

async fn entries(tx: &ReadTx, query: Select<audit_entry::Entity>) -> Result<Vec<Entry>> {
    let names = accounts::agent_names(tx).await?;
    let entry = |row: audit_entry::Model| Entry {
        at: row.at.0,
        agent: row.agent.0,
        agent_name: names.get(&row.agent.0).cloned(),
        event: row.event.0,
        subject: row.subject,
    };
    Ok(tx.all(query).await?.into_iter().map(entry).collect())
}
