//! Taking a run's files in, and discarding them.

use protocol::{AssaySetup, Call};
use sea_orm::ColumnTrait;
use tables::{ColumnChoice, Import, RunFile};

use super::exports::{self, Export};
use super::review::{self, Effect};
use super::{known_layouts, stored};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{At, Json, Sealed};
use crate::lab::plates::assay_named;
use crate::people::checked_line;
use crate::testing::schema::{Remark, run, run_file, test};
use crate::{Actor, Context, Permission, Refusal, Result, RunId};

pub(super) struct Parsed {
    pub files: Vec<Export>,
    pub hash: String,
    pub columns: Option<ColumnChoice>,
    pub setup: AssaySetup,
    pub run: RunFile,
    /// Someone has said that it is a new run, or will see a warning if it equals an older one.
    pub may_be_repeat: bool,
}

/// Files that were uploaded before give their run again, which takes the assay until it is confirmed.
/// Only if one of its pools needs a result again are they a new run: a repeat's table can equal the first.
///
/// A lab's own system may send a file twice, which must not bring back a result that was corrected
/// to invalid. So it gets a new run only for invalid calls, unless it uses [`upload_repeat`].
pub async fn upload(ctx: &Context, actor: &Actor, files: Vec<Export>, assay: &str) -> Result<RunId> {
    take_in(ctx, actor, files, assay, actor.staff_id().is_ok()).await
}

pub async fn upload_repeat(ctx: &Context, actor: &Actor, files: Vec<Export>, assay: &str) -> Result<RunId> {
    take_in(ctx, actor, files, assay, true).await
}

async fn take_in(
    ctx: &Context,
    actor: &Actor,
    files: Vec<Export>,
    assay: &str,
    may_be_repeat: bool,
) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let parsed = Parsed { may_be_repeat, ..parse(ctx, files, assay).await? };
    let tx = ctx.write().await?;
    let id = store(&tx, actor, parsed).await?;
    tx.commit().await.map(|()| id)
}

/// Replaces a run that waits to be confirmed by one that also has this file.
pub async fn add_file(
    ctx: &Context,
    actor: &Actor,
    id: RunId,
    file: Export,
    may_be_repeat: bool,
) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let row = tx.get(run::by_id(id)).await?;
    let files = [stored::files(&tx, &row).await?, vec![file]].concat();
    drop(tx);
    let parsed = Parsed { may_be_repeat, ..parse(ctx, files, &row.assay.0.assay.name).await? };
    let tx = ctx.write().await?;
    delete(&tx, id).await?;
    let id = store(&tx, actor, parsed).await?;
    tx.commit().await.map(|()| id)
}

/// Deletes an upload that has not been confirmed, as if it had not been made.
pub async fn discard(ctx: &Context, actor: &Actor, id: RunId) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    delete(&tx, id).await?;
    audit::record(&tx, actor, Event::RunDiscarded, Some(id.0)).await?;
    tx.commit().await
}

async fn delete(tx: &WriteTx, id: RunId) -> Result {
    if tx.get(run::by_id(id)).await?.confirmed_at.is_some() {
        return Err(Refusal::AlreadyConfirmed.into());
    }
    tx.delete(run_file::Entity, run_file::Column::Run.eq(id)).await?;
    tx.delete(run::Entity, run::Column::Id.eq(id)).await
}

async fn parse(ctx: &Context, files: Vec<Export>, assay: &str) -> Result<Parsed> {
    exports::check(&files)?;
    let key = ctx.key.clone();
    let (hash, mut files) = ctx.parsing.run(move || (exports::hash(&key, &files), files)).await?;
    let tx = ctx.read().await?;
    if let Some(known) = tx.find(run::by_file_hash(&hash)).await? {
        keep_targets(&mut files, &stored::files(&tx, &known).await?);
    }
    let (setup, choices) = (assay_named(&tx.settings, assay)?.clone(), known_layouts::choices(&tx).await?);
    drop(tx);
    let read = move || {
        let columns = known_columns(&files[0], &choices);
        let run = exports::read(&files, columns.as_ref(), &setup)?;
        Ok(Parsed { hash, files, columns, setup, run, may_be_repeat: false })
    };
    ctx.parsing.run(read).await?
}

fn keep_targets(files: &mut [Export], earlier: &[Export]) {
    for file in files.iter_mut().filter(|file| file.target.is_none()) {
        file.target =
            earlier.iter().find(|old| old.content == file.content).and_then(|old| old.target.clone());
    }
}

fn known_columns(file: &Export, choices: &[ColumnChoice]) -> Option<ColumnChoice> {
    choices.first()?;
    let mut chooser = tables::column_chooser(&file.content, Import::Run).ok()?;
    known_layouts::recall(&mut chooser, choices).then(|| chooser.choice().cloned())?
}

async fn has_a_valid_call_to_enter(tx: &WriteTx, known: &run::Model, file: RunFile) -> Result<bool> {
    let proposals = review::of_file(tx, known.id, file, false).await?.proposals;
    Ok(proposals.iter().any(|proposal| proposal.effect == Effect::Enters && proposal.call != Call::Invalid))
}

pub(super) async fn store(tx: &WriteTx, actor: &Actor, parsed: Parsed) -> Result<RunId> {
    let Parsed { files, hash, columns, setup, run, may_be_repeat } = parsed;
    let named = review::tests_named(tx, &run).await?;
    let id = match tx.find(run::by_file_hash(&hash)).await? {
        Some(known) if known.confirmed_at.is_none() => delete(tx, known.id).await.map(|()| known.id)?,
        Some(known) if !named.iter().any(test::Model::lacks_result) => return Ok(known.id),
        Some(known) if !may_be_repeat && has_a_valid_call_to_enter(tx, &known, run).await? => {
            return Ok(known.id);
        }
        known => {
            if let Some(known) = known {
                tx.update(&run::Model { file_hash: stored::retired_hash(&known), ..known }).await?;
            }
            let id: RunId = tx.new_id();
            audit::record(tx, actor, Event::RunUploaded, Some(id.0)).await.map(|()| id)?
        }
    };
    let name = |file: &Export| checked_line(&file.name).unwrap_or_else(|_| format!("run-{id}"));
    let names = Remark(files.iter().map(name).collect::<Vec<_>>().join("\n"));
    tx.insert(&run::Model {
        id,
        file_hash: hash,
        file_name: Sealed::new(tx.key(), id, &names),
        assay: Json(setup),
        uploaded_at: At(tx.now),
        confirmed_at: None,
        controls_vouched: false,
        tests: Json(named.iter().map(|test| test.id).collect()),
        columns: columns.map(Json),
    })
    .await?;
    for Export { content, target, .. } in files {
        let file = tx.new_id();
        let content = tx.key().seal(&stored::file_label(file), &content);
        tx.insert(&run_file::Model { id: file, content, run: id, target }).await?;
    }
    Ok(id)
}
