//! A run and its file, as they are kept.

use jiff::Timestamp;
use protocol::Assay;
use sea_orm::ColumnTrait;
use tables::RunFile;

use crate::context::ReadTx;
use crate::testing::schema::{run, run_file};
use crate::{Context, Error, Result, RunId};

#[derive(Clone, Debug)]
pub struct Run {
    pub id: RunId,
    pub file_name: String,
    pub assay: Assay,
    pub uploaded_at: Timestamp,
    pub confirmed_at: Option<Timestamp>,
    pub controls_vouched: bool,
}

pub(super) fn describe(tx: &ReadTx, row: run::Model) -> Result<Run> {
    Ok(Run {
        id: row.id,
        file_name: row.file_name.open(tx.key(), row.id)?.0,
        assay: row.assay.0,
        uploaded_at: row.uploaded_at.0,
        confirmed_at: row.confirmed_at.map(|at| at.0),
        controls_vouched: row.controls_vouched,
    })
}

pub(super) async fn content(tx: &ReadTx, id: RunId) -> Result<Vec<u8>> {
    let sealed = tx.get(run_file::by_id(id)).await?.content;
    tx.key()
        .open(&file_label(id), &sealed)
        .ok_or_else(|| Error::internal(format!("the file of run {id} is damaged")))
}

pub(super) fn file_label(id: RunId) -> String {
    format!("run file {id}")
}

/// The run's file, read again.
pub(super) async fn parsed(ctx: &Context, id: RunId) -> Result<RunFile> {
    let content = content(&ctx.read().await?, id).await?;
    Ok(ctx.parsing.run(move || tables::read_run(&content)).await??)
}

/// Frees the hash for a later run of an equal file.
pub(super) fn retired_hash(run: &run::Model) -> String {
    format!("{} {}", run.file_hash, run.id)
}

/// When an equal file was last uploaded before this one.
pub(super) async fn equal_upload(tx: &ReadTx, run: &run::Model) -> Result<Option<Timestamp>> {
    let retired = run::newest(run::Column::FileHash.starts_with(format!("{} ", run.file_hash)));
    Ok(tx.first(retired).await?.map(|earlier| earlier.uploaded_at.0))
}
