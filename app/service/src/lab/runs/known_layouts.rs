//! The columns that the lab has pointed at. They serve every later export with the same header.

use sea_orm::ColumnTrait;
use tables::{Chooser, ColumnChoice, HeaderRow};

use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, Sealed};
use crate::testing::schema::{Remark, known_layout};
use crate::{Actor, Context, Permission, Result};

const HEADINGS_KEPT: usize = 8;

pub struct KnownLayout {
    pub id: i64,
    /// The first few of its header.
    pub headings: String,
}

pub async fn list(ctx: &Context, actor: &Actor) -> Result<Vec<KnownLayout>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let describe = |row: known_layout::Model| {
        Ok(KnownLayout { id: row.id, headings: row.headings.open(tx.key(), row.id)?.0 })
    };
    tx.all(known_layout::all()).await?.into_iter().map(describe).collect()
}

/// Runs that were read by it stay as they are.
pub async fn forget(ctx: &Context, actor: &Actor, id: i64) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    tx.delete(known_layout::Entity, known_layout::Column::Id.eq(id)).await?;
    audit::record(&tx, actor, Event::SettingsChanged, None).await?;
    tx.commit().await
}

pub(super) async fn choices(tx: &ReadTx) -> Result<Vec<ColumnChoice>> {
    Ok(tx.all(known_layout::all()).await?.into_iter().map(|row| row.choice.0).collect())
}

/// Gives whether one of the choices was made for the chooser's file.
pub(super) fn recall(chooser: &mut Chooser, choices: &[ColumnChoice]) -> bool {
    choices.iter().any(|choice| chooser.recall(choice))
}

/// In place of any other choice for its header.
pub(super) async fn remember(tx: &WriteTx, table: &HeaderRow) -> Result {
    let signature = table.choice.signature.clone();
    tx.delete(known_layout::Entity, known_layout::Column::Signature.eq(&signature)).await?;
    let id: i64 = tx.new_id();
    let first: Vec<_> = table.headings.iter().take(HEADINGS_KEPT).map(|heading| &*heading.text).collect();
    let headings = Sealed::new(tx.key(), id, &Remark(first.join(", ")));
    tx.insert(&known_layout::Model { id, signature, choice: Json(table.choice.clone()), headings }).await
}
