//! Loading a roster: previewed first, applied whole or not at all, and harmless to repeat.

mod compare;
mod identify;

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use bytes::Bytes;
use protocol::Language;
use serde::{Deserialize, Serialize};
use tables::{CsvWriter, Fault, Faults, Field, Note, Problem};

pub use compare::{Change, Comparison, Doubt};
pub use identify::Shared;

use super::edit;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::people::Details;
use crate::people::schema::person;
use crate::{Actor, Context, Error, Permission, Refusal, Result};

/// A person as a file or a directory gives them. What it leaves out stays as it is.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Row {
    /// As the spreadsheet numbers it.
    pub number: usize,
    pub details: Details,
    pub active: Option<bool>,
    /// The answer to a [`Doubt`] about this row.
    pub is_same_person: Option<bool>,
}

/// Whether each row in doubt is the person whom it matches.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    pub by_row: BTreeMap<usize, bool>,
    /// For the rows that the preview had doubts about, and that have no answer of their own.
    pub otherwise: Option<bool>,
}

pub struct Preview {
    pub comparison: Comparison,
    pub notes: Vec<Note>,
    /// The rows, sealed, to hand to [`apply`]. There is none while any row is faulty.
    pub ticket: Option<String>,
}

const TICKET: &str = "import";

pub fn template() -> Vec<u8> {
    let mut csv = CsvWriter::new();
    csv.row(["name", "email", "institutional_id", "group", "language"].map(Field::text));
    csv.row(["Made-up Person", "made.up@example.org", "A-001", "Physics", "en"].map(Field::text));
    csv.finish()
}

pub async fn preview(ctx: &Context, actor: &Actor, file: Bytes, languages: &[Language]) -> Result<Preview> {
    actor.require(Permission::KeepRoster)?;
    let languages = languages.to_vec();
    let read = ctx.parsing.run(move || tables::read_people(&file, &languages)).await??;
    let row = |row: tables::PersonRow| Row {
        number: row.row,
        details: Details {
            name: row.name,
            email: row.email,
            institutional_id: row.institutional_id,
            group: row.group,
            language: row.language.as_deref().and_then(Language::from_code),
        },
        active: None,
        is_same_person: None,
    };
    let rows: Vec<Row> = read.rows.into_iter().map(row).collect();
    let comparison = compare::compare(&ctx.read().await?, &rows, read.faults).await?;
    let ticket = comparison.faults.is_empty().then(|| ticket(ctx, rows, &comparison)).transpose()?;
    Ok(Preview { comparison, notes: read.notes, ticket })
}

#[derive(Serialize, Deserialize)]
struct Ticket {
    rows: Vec<Row>,
    /// The numbers of the rows that the preview asked about, in order.
    asked: Vec<usize>,
}

fn ticket(ctx: &Context, rows: Vec<Row>, comparison: &Comparison) -> Result<String> {
    let asked = comparison.doubts.iter().map(|doubt| doubt.row.number).collect();
    let sealed = ctx.key.seal(TICKET, &serde_json::to_vec(&Ticket { rows, asked }).map_err(Error::internal)?);
    Ok(URL_SAFE_NO_PAD.encode(sealed))
}

pub async fn apply(ctx: &Context, actor: &Actor, ticket: &str, answers: &Answers) -> Result<Comparison> {
    actor.require(Permission::KeepRoster)?;
    let plain = URL_SAFE_NO_PAD.decode(ticket).ok().and_then(|sealed| ctx.key.open(TICKET, &sealed));
    let Ticket { mut rows, asked } =
        plain.and_then(|plain| serde_json::from_slice(&plain).ok()).ok_or(Refusal::Stale)?;
    for row in rows.iter_mut().filter(|row| asked.binary_search(&row.number).is_ok()) {
        row.is_same_person = answers.by_row.get(&row.number).copied().or(answers.otherwise);
    }
    sync(ctx, actor, rows, false).await
}

/// Brings the roster in line with the rows. People who are not among them are left alone.
pub async fn sync(ctx: &Context, actor: &Actor, mut rows: Vec<Row>, dry_run: bool) -> Result<Comparison> {
    actor.require(Permission::KeepRoster)?;
    check(&mut rows)?;
    if dry_run {
        return compare_faultless(&ctx.read().await?, &rows).await;
    }
    let tx = ctx.write().await?;
    let comparison = compare_faultless(&tx, &rows).await?;
    if comparison.has_changes() {
        write(&tx, actor, &comparison).await?;
        tx.commit().await?;
    }
    Ok(comparison)
}

async fn compare_faultless(tx: &ReadTx, rows: &[Row]) -> Result<Comparison> {
    edit::check_not_closed(tx).await?;
    let mut comparison = compare::compare(tx, rows, Faults::default()).await?;
    for Doubt { row, known, .. } in std::mem::take(&mut comparison.doubts) {
        comparison.faults.push(Fault::in_row(row.number, Problem::MayBeAnother { name: known.name }));
    }
    if comparison.faults.is_empty() { Ok(comparison) } else { Err(comparison.faults.into()) }
}

fn check(rows: &mut [Row]) -> Result {
    let mut faults = Vec::new();
    for row in rows {
        match row.details.checked() {
            Ok(details) => row.details = details,
            Err(Error::Invalid(found)) => {
                faults.extend(
                    found.into_iter().map(|(field, fault)| (format!("row {}, {field}", row.number), fault)),
                );
            }
            Err(other) => return Err(other),
        }
    }
    Error::unless_empty(faults)
}

async fn write(tx: &WriteTx, actor: &Actor, comparison: &Comparison) -> Result {
    // An address has one holder at any moment, so those that change hands are freed first.
    for change in comparison.changed.iter().filter(|change| change.before.email != change.row.details.email) {
        tx.update(&person::Model { email_hash: None, ..tx.get(person::by_id(change.id)).await? }).await?;
    }
    for Change { id, before, row } in &comparison.changed {
        if *before != row.details {
            edit::change(tx, actor, tx.get(person::by_id(*id)).await?, &row.details).await?;
        }
        if let Some(active) = row.active {
            edit::switch(tx, actor, tx.get(person::by_id(*id)).await?, active).await?;
        }
    }
    for row in &comparison.new {
        edit::enrol(tx, actor, &row.details).await?;
    }
    audit::record(tx, actor, Event::RosterImported, None).await
}
