//! Results from a file. It only proposes calls: the lab reviews them, and confirms.

mod confirm;
mod review;
mod stored;

use bytes::Bytes;
use sea_orm::{ColumnTrait, Condition, QuerySelect};

pub use confirm::{Confirmation, Decision, confirm};
pub use review::{Effect, Proposal, Review, review};
pub use stored::Run;

use super::plates::assay_named;
use crate::audit::{self, Event};
use crate::db::{At, Json, Sealed};
use crate::people::checked_line;
use crate::testing::schema::{Remark, run, run_file, test};
use crate::{Actor, Context, Permission, Refusal, Result, RunId};

const RUNS_LISTED: u64 = 20;

/// A file that was uploaded before gives its run again, which takes the assay until it is confirmed.
/// Only if one of its pools needs a result again is it a new run: a repeat's table can equal the first.
pub async fn upload(
    ctx: &Context,
    actor: &Actor,
    file_name: &str,
    content: Bytes,
    assay: &str,
) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let key = ctx.key.clone();
    let (file, file_hash, content) =
        ctx.parsing.run(move || (tables::read_run(&content), key.hash("run", &content), content)).await?;
    let file = file?;
    let tx = ctx.write().await?;
    let assay = Json(assay_named(&tx.settings, assay)?.clone());
    let named = review::tests_named(&tx, &file).await?;
    let tests = Json(named.iter().map(|test| test.id).collect());
    match tx.find(run::by_file_hash(&file_hash)).await? {
        Some(known) if known.confirmed_at.is_none() => {
            let id = known.id;
            tx.update(&run::Model { assay, tests, ..known }).await?;
            return tx.commit().await.map(|()| id);
        }
        Some(known) if !named.iter().any(test::Model::lacks_result) => return Ok(known.id),
        Some(known) => tx.update(&run::Model { file_hash: stored::retired_hash(&known), ..known }).await?,
        None => {}
    }
    let id: RunId = tx.new_id();
    let name = Remark(checked_line(file_name).unwrap_or_else(|_| format!("run-{id}")));
    tx.insert(&run::Model {
        id,
        file_hash,
        file_name: Sealed::new(tx.key(), id, &name),
        assay,
        uploaded_at: At(tx.now),
        confirmed_at: None,
        controls_vouched: false,
        tests,
    })
    .await?;
    tx.insert(&run_file::Model { id, content: tx.key().seal(&stored::file_label(id), &content) }).await?;
    audit::record(&tx, actor, Event::RunUploaded, Some(id.0)).await?;
    tx.commit().await.map(|()| id)
}

/// Deletes an upload that has not been confirmed, as if it had not been made.
pub async fn discard(ctx: &Context, actor: &Actor, id: RunId) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    if tx.get(run::by_id(id)).await?.confirmed_at.is_some() {
        return Err(Refusal::AlreadyConfirmed.into());
    }
    tx.delete(run_file::Entity, run_file::Column::Id.eq(id)).await?;
    tx.delete(run::Entity, run::Column::Id.eq(id)).await?;
    audit::record(&tx, actor, Event::RunDiscarded, Some(id.0)).await?;
    tx.commit().await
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
