//! Loading a roster: previewed first, applied whole or not at all, and harmless to repeat.

mod compare;
mod identify;
mod preview;

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};
use tables::{CsvWriter, Fault, Faults, Field, Problem};

pub use compare::{Change, Comparison, Doubt};
pub use identify::Shared;
pub use preview::{List, Preview, preview, preview_again};

use super::edit;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::people::Details;
use crate::people::schema::person;
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Result, tickets};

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

/// To the questions of a preview.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    /// Whether each row in doubt is the person whom it matches.
    pub by_row: BTreeMap<usize, bool>,
    /// For the rows that the preview had doubts about, and that have no answer of their own.
    pub otherwise: Option<bool>,
    /// For those whom the preview showed as absent from the list.
    pub deactivate_absent: bool,
    /// For those whom the preview showed as listed and deactivated.
    pub reactivate_listed: bool,
}

/// What becomes of people whom no row means.
pub enum Absent {
    Stay,
    AreDeactivated,
    /// Only these are, if they are still absent.
    AsShown(HashSet<PersonId>),
}

const TICKET: &str = "import";

pub fn template() -> Vec<u8> {
    let mut csv = CsvWriter::new();
    csv.row(["name", "email", "institutional_id", "group", "language"].map(Field::text));
    csv.row(["Made-up Person", "made.up@example.org", "A-001", "Physics", "en"].map(Field::text));
    csv.finish()
}

#[derive(Serialize, Deserialize)]
struct Ticket {
    rows: Vec<Row>,
    /// The numbers of the rows that the preview asked about, in order.
    asked: Vec<usize>,
    absent: HashSet<PersonId>,
    /// The numbers of their rows.
    inactive: HashSet<usize>,
}

impl Ticket {
    fn issue(ctx: &Context, rows: Vec<Row>, comparison: &Comparison) -> Result<String> {
        let asked = comparison.doubts.iter().map(|doubt| doubt.row.number).collect();
        let absent = comparison.absent.iter().copied().collect();
        let inactive = comparison.inactive.iter().map(|&(number, _)| number).collect();
        tickets::issue(ctx, TICKET, &Self { rows, asked, absent, inactive })
    }
}

pub async fn apply(ctx: &Context, actor: &Actor, ticket: &str, answers: &Answers) -> Result<Comparison> {
    actor.require(Permission::KeepRoster)?;
    let Ticket { mut rows, asked, absent, inactive } = tickets::read(ctx, TICKET, ticket)?;
    for row in rows.iter_mut().filter(|row| answers.reactivate_listed && inactive.contains(&row.number)) {
        row.active = Some(true);
    }
    for row in rows.iter_mut().filter(|row| asked.binary_search(&row.number).is_ok()) {
        row.is_same_person = answers.by_row.get(&row.number).copied().or(answers.otherwise);
    }
    sync(
        ctx,
        actor,
        rows,
        if answers.deactivate_absent { Absent::AsShown(absent) } else { Absent::Stay },
        false,
    )
    .await
}

/// Brings the roster in line with the rows.
pub async fn sync(
    ctx: &Context,
    actor: &Actor,
    mut rows: Vec<Row>,
    absent: Absent,
    dry_run: bool,
) -> Result<Comparison> {
    actor.require(Permission::KeepRoster)?;
    check(&mut rows)?;
    if rows.is_empty() && matches!(absent, Absent::AreDeactivated) {
        return Err(Error::invalid("people", FieldFault::Required));
    }
    if dry_run {
        return compare_faultless(&ctx.read().await?, &rows, &absent).await;
    }
    let tx = ctx.write().await?;
    let comparison = compare_faultless(&tx, &rows, &absent).await?;
    if comparison.has_changes() {
        write(&tx, actor, &comparison).await?;
        tx.commit().await?;
    }
    Ok(comparison)
}

async fn compare_faultless(tx: &ReadTx, rows: &[Row], absent: &Absent) -> Result<Comparison> {
    edit::check_not_closed(tx).await?;
    let mut comparison = compare::compare(tx, rows, Faults::default()).await?;
    for Doubt { row, known, .. } in std::mem::take(&mut comparison.doubts) {
        comparison.faults.push(Fault::in_row(row.number, Problem::MayBeAnother { name: known.name }));
    }
    comparison.deactivated = match absent {
        Absent::Stay => Vec::new(),
        Absent::AreDeactivated => comparison.absent.clone(),
        Absent::AsShown(shown) => comparison.absent.iter().copied().filter(|id| shown.contains(id)).collect(),
    };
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
    for &id in &comparison.deactivated {
        edit::switch(tx, actor, tx.get(person::by_id(id)).await?, false).await?;
    }
    for row in &comparison.new {
        edit::enrol(tx, actor, &row.details).await?;
    }
    audit::record(tx, actor, Event::RosterImported, None).await
}
