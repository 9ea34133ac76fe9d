//! Results from a file. It only proposes calls: the lab reviews them, and confirms.

mod confirm;
mod review;
mod stored;

use sea_orm::{Condition, QuerySelect};

pub use confirm::{Decision, confirm};
pub use review::{Effect, Proposal, Review, review};
pub use stored::Run;

use super::plates::assay_named;
use super::pooling;
use crate::audit::{self, Event};
use crate::db::{At, Json, Sealed};
use crate::people::checked_line;
use crate::testing::schema::{Remark, run, run_file, test};
use crate::{Actor, Context, Permission, Result, RunId};

const RUNS_LISTED: u64 = 20;

/// A file that was uploaded before gives its run again. Until that is confirmed, it takes the assay.
pub async fn upload(
    ctx: &Context,
    actor: &Actor,
    file_name: &str,
    content: Vec<u8>,
    assay: &str,
) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let key = ctx.key.clone();
    let (file, file_hash, content) =
        ctx.compute(move || (tables::read_run(&content), key.hash("run", &content), content)).await?;
    let file = file?;
    let tx = ctx.write().await?;
    let assay = Json(assay_named(&tx.settings, assay)?.clone());
    let id = match tx.find(run::by_file_hash(&file_hash)).await? {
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
            tx.insert(&run_file::Model { id, content: tx.key().seal(&stored::file_label(id), &content) })
                .await?;
            audit::record(&tx, actor, Event::RunUploaded, Some(id.0)).await?;
            id
        }
    };
    // They have been run, so no late tube may join one and share its result.
    for proposal in review::of_file(&tx, id, file, false).await?.proposals {
        pooling::mark_run(&tx, actor, tx.get(test::by_id(proposal.seen.pool)).await?).await?;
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
        .map(|row| stored::describe(&tx, row))
        .collect()
}

/// The file's name and content, as uploaded.
pub async fn original(ctx: &Context, actor: &Actor, id: RunId) -> Result<(String, Vec<u8>)> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    Ok((stored::describe(&tx, tx.get(run::by_id(id)).await?)?.file_name, stored::content(&tx, id).await?))
}
