//! Results from a file. It only proposes calls: the lab reviews them, and confirms.

mod confirm;
mod review;

use jiff::Timestamp;
use protocol::{Assay, Settings};
use sea_orm::{ColumnTrait, Condition, QuerySelect};
use tables::RunFile;

pub use confirm::{Decision, confirm};
pub use review::{Effect, Proposal, Review, review};

use super::{Remark, pooling};
use crate::audit::{self, Event};
use crate::db::tables::{pool, run, run_file};
use crate::db::{At, Json, Sealed, Tx};
use crate::people::checked_line;
use crate::{Actor, Context, Error, FieldFault, Permission, Result, RunId};

const RUNS_LISTED: u64 = 20;

#[derive(Clone, Debug)]
pub struct Run {
    pub id: RunId,
    pub file_name: String,
    pub assay: Assay,
    pub uploaded_at: Timestamp,
    pub confirmed_at: Option<Timestamp>,
    pub controls_vouched: bool,
}

/// A file that was uploaded before gives its run again. Until that is confirmed, it takes the assay.
pub async fn upload(
    ctx: &Context,
    actor: &Actor,
    file_name: &str,
    content: Vec<u8>,
    assay: &str,
) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let (file, content) = parse(content).await?;
    let tx = ctx.write().await?;
    let (file_hash, assay) =
        (tx.key().hash("run", &content), Json(assay_named(&tx.settings, assay)?.clone()));
    let id = match tx.only(run::with(run::Column::FileHash.eq(&file_hash))).await? {
        Some(known) if known.confirmed_at.is_some() => known.id,
        Some(known) => tx.update(&run::Model { assay, ..known.clone() }).await.map(|()| known.id)?,
        None => {
            let id: RunId = tx.new_id();
            let name = Remark(checked_line(file_name).unwrap_or_else(|_| format!("run-{id}")));
            let (file_name, uploaded_at) = (Sealed::new(tx.key(), id, &name), At(tx.now));
            let run = run::Model {
                id,
                file_hash,
                file_name,
                assay,
                uploaded_at,
                confirmed_at: None,
                controls_vouched: false,
            };
            tx.insert(&run).await?;
            tx.insert(&run_file::Model { id, content: tx.key().seal(&file_label(id), &content) }).await?;
            audit::record(&tx, actor, Event::RunUploaded, Some(id.0)).await?;
            id
        }
    };
    // They have been run, so no late tube may join one and share its result.
    for proposal in review::of_file(&tx, id, file, false).await?.proposals {
        pooling::mark_run(&tx, actor, tx.get(pool::Entity, proposal.seen.pool).await?).await?;
    }
    tx.commit().await?;
    Ok(id)
}

/// Newest first.
pub async fn latest(ctx: &Context, actor: &Actor) -> Result<Vec<Run>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    tx.all(run::newest(Condition::all()).limit(RUNS_LISTED))
        .await?
        .into_iter()
        .map(|row| describe(&tx, row))
        .collect()
}

/// The file's name and content, as uploaded.
pub async fn original(ctx: &Context, actor: &Actor, id: RunId) -> Result<(String, Vec<u8>)> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    Ok((describe(&tx, tx.get(run::Entity, id).await?)?.file_name, content(&tx, id).await?))
}

/// An empty name means the first.
pub(super) fn assay_named<'a>(settings: &'a Settings, name: &str) -> Result<&'a Assay> {
    let assay = settings.assays.iter().find(|assay| name.is_empty() || assay.name == name);
    assay.ok_or_else(|| Error::invalid("assay", FieldFault::NotAnOption))
}

fn describe(tx: &Tx, row: run::Model) -> Result<Run> {
    Ok(Run {
        id: row.id,
        file_name: row.file_name.open(tx.key(), row.id)?.0,
        assay: row.assay.0,
        uploaded_at: row.uploaded_at.0,
        confirmed_at: row.confirmed_at.map(|at| at.0),
        controls_vouched: row.controls_vouched,
    })
}

async fn content(tx: &Tx<'_>, id: RunId) -> Result<Vec<u8>> {
    let sealed = tx.get(run_file::Entity, id).await?.content;
    tx.key()
        .open(&file_label(id), &sealed)
        .ok_or_else(|| Error::Internal(format!("the file of run {id} is damaged")))
}

fn file_label(id: RunId) -> String {
    format!("run file {id}")
}

async fn parse(content: Vec<u8>) -> Result<(RunFile, Vec<u8>)> {
    let read = move || Ok((tables::read_run(&content)?, content));
    tokio::task::spawn_blocking(read).await.map_err(Error::internal)?
}
