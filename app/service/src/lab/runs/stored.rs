//! A run and its files, as they are kept.

use jiff::Timestamp;
use protocol::Assay;
use sea_orm::{ColumnTrait, Condition, QuerySelect};
use tables::{ColumnChoice, HeaderRow, Import, RunFile};

use super::exports::{self, Export};
use crate::context::ReadTx;
use crate::testing::schema::{run, run_file};
use crate::{Actor, Context, Error, Permission, Result, RunId};

const RUNS_LISTED: u64 = 20;

#[derive(Clone, Debug)]
pub struct Run {
    pub id: RunId,
    pub file_names: Vec<String>,
    /// The lab has pointed at its columns.
    pub is_read_by_choice: bool,
    pub assay: Assay,
    pub uploaded_at: Timestamp,
    pub confirmed_at: Option<Timestamp>,
    pub controls_vouched: bool,
}

pub(super) fn describe(tx: &ReadTx, row: run::Model) -> Result<Run> {
    Ok(Run {
        id: row.id,
        file_names: names(tx, &row)?,
        is_read_by_choice: row.columns.is_some(),
        assay: row.assay.0.assay,
        uploaded_at: row.uploaded_at.0,
        confirmed_at: row.confirmed_at.map(|at| at.0),
        controls_vouched: row.controls_vouched,
    })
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

/// One of the run's files, counted from 0, as it was uploaded.
pub async fn original(ctx: &Context, actor: &Actor, id: RunId, place: usize) -> Result<Export> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    files(&tx, &tx.get(run::by_id(id)).await?).await?.into_iter().nth(place).ok_or(Error::NotFound)
}

fn names(tx: &ReadTx, run: &run::Model) -> Result<Vec<String>> {
    Ok(run.file_name.open(tx.key(), run.id)?.0.lines().map(str::to_owned).collect())
}

pub(super) async fn files(tx: &ReadTx, run: &run::Model) -> Result<Vec<Export>> {
    let open = |(row, name): (run_file::Model, String)| {
        let content = tx.key().open(&file_label(row.id), &row.content);
        let content =
            content.ok_or_else(|| Error::internal(format!("a file of run {} is damaged", run.id)))?;
        Ok(Export { name, content: content.into(), target: row.target })
    };
    tx.all(run_file::with(run_file::Column::Run.eq(run.id)))
        .await?
        .into_iter()
        .zip(names(tx, run)?)
        .map(open)
        .collect()
}

pub(super) fn file_label(id: i64) -> String {
    format!("run file {id}")
}

/// The run's files, read again.
pub(super) async fn parsed(ctx: &Context, id: RunId) -> Result<RunFile> {
    let tx = ctx.read().await?;
    let run = tx.get(run::by_id(id)).await?;
    let files = files(&tx, &run).await?;
    drop(tx);
    let read = move || {
        exports::read(&files, run.columns.as_ref().map(|choice| &choice.0), &run.assay.0).or_else(|faults| {
            let columns = files.first().and_then(columns_of_format_1);
            exports::read(&files, columns.as_ref(), &run.assay.0).map_err(|_| faults)
        })
    };
    Ok(ctx.parsing.run(read).await??)
}

/// Format 1 passed over columns such as `Excluded` and `Include`, so its runs may hold anything there.
fn columns_of_format_1(file: &Export) -> Option<ColumnChoice> {
    let HeaderRow { headings, mut choice, .. } =
        tables::column_chooser(&file.content, Import::Run).ok()?.table()?.clone();
    choice.columns.retain(|chosen| match &*chosen.field {
        "include" => false,
        "omit" => {
            headings.get(chosen.place).is_some_and(|heading| tables::fold(&heading.text).starts_with("omit"))
        }
        _ => true,
    });
    Some(choice)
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
