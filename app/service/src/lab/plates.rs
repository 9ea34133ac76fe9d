//! Which test goes in which well. A plate is fixed once its layout has been downloaded.

use std::collections::BTreeSet;

use protocol::{AssaySetup, Plate, Well};
use sea_orm::{ColumnTrait, QueryFilter};
use tables::{SetupFault, SetupFile, SetupFormat};

use super::equipment;
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json};
use crate::testing::schema::{plate, test};
use crate::testing::tests;
use crate::{Actor, Context, Error, FieldFault, Permission, PlateId, Result};

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub number: usize,
    /// Until it is, new tests still join it.
    pub is_fixed: bool,
    pub size: Plate,
    /// Row by row, each with the code of its test or the name of its control.
    pub wells: Vec<(Well, String)>,
}

/// Plates for every test that has no result yet.
pub async fn layouts(ctx: &Context, actor: &Actor, assay: &str) -> Result<Vec<Layout>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    lay_out(&tx, assay_named(&tx.settings, assay)?).await
}

/// The plate with this number, or the first. It fixes every plate of [`layouts`].
pub async fn download(ctx: &Context, actor: &Actor, assay: &str, number: Option<usize>) -> Result<Layout> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let layouts = lay_out(&tx, assay_named(&tx.settings, assay)?).await?;
    let wanted = layouts.iter().find(|layout| number.is_none_or(|number| number == layout.number));
    let wanted = Layout { is_fixed: true, ..wanted.ok_or(Error::NotFound)?.clone() };
    for layout in layouts.iter().filter(|layout| !layout.is_fixed) {
        fix(&tx, layout).await?;
    }
    tx.commit().await.map(|()| wanted)
}

/// Gives up every fixed layout, so that all tests without a result share new plates.
pub async fn start_afresh(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let placed = tx.all(tests::without_result().filter(test::Column::Plate.is_not_null())).await?;
    take_off(&tx, placed).await?;
    tx.commit().await
}

/// For plates whose run has been confirmed. What it left without a result needs a new well.
pub(super) async fn finish(tx: &WriteTx, plates: BTreeSet<PlateId>) -> Result {
    take_off(tx, tx.among(tests::without_result(), test::Column::Plate, plates).await?).await
}

async fn take_off(tx: &WriteTx, placed: Vec<test::Model>) -> Result {
    for test in placed {
        tx.update(&test::Model { plate: None, well: None, ..test }).await?;
    }
    Ok(())
}

async fn lay_out(tx: &ReadTx, setup: &AssaySetup) -> Result<Vec<Layout>> {
    let waiting = tx.all(tests::without_result()).await?;
    let in_use: BTreeSet<PlateId> = waiting.iter().filter_map(|test| test.plate).collect();
    let fixed = |plate: plate::Model| Layout {
        number: plate.number as usize,
        is_fixed: true,
        size: plate.size.0,
        wells: plate.wells.0,
    };
    let mut layouts: Vec<Layout> =
        tx.among(plate::all(), plate::Column::Id, in_use).await?.into_iter().map(fixed).collect();

    let first_free = layouts.iter().map(|layout| layout.number).max().unwrap_or(0) + 1;
    let unplaced = waiting.into_iter().filter(|test| test.plate.is_none());
    let codes: Vec<String> = unplaced.map(|test| test.code).collect();
    let plan = equipment::stored(tx).await?.plates;
    let planned = (first_free..).zip(plan.lay_out(&codes, &setup.assay).map_err(Error::internal)?);
    layouts.extend(planned.map(|(number, wells)| Layout {
        number,
        is_fixed: false,
        size: plan.plate,
        wells,
    }));
    Ok(layouts)
}

async fn fix(tx: &WriteTx, layout: &Layout) -> Result {
    let names: BTreeSet<String> = layout.wells.iter().map(|(_, name)| name.clone()).collect();
    let placed = tx.among(tests::without_result(), test::Column::Code, names).await?;
    let plate = plate::Model {
        id: tx.new_id(),
        number: layout.number as i64,
        size: Json(layout.size),
        wells: Json(layout.wells.clone()),
        made_at: At(tx.now),
    };
    tx.insert(&plate).await?;
    for test in placed {
        let well = layout.wells.iter().find(|(_, name)| *name == test.code).map(|&(well, _)| Json(well));
        tx.update(&test::Model { plate: Some(plate.id), well, ..test }).await?;
    }
    Ok(())
}

impl Layout {
    /// What the instrument's software imports.
    pub fn files(&self, format: SetupFormat, setup: &AssaySetup) -> Result<Vec<SetupFile>, SetupFault> {
        format.write(self.size, &self.wells, setup)
    }
}

/// An empty name means the first.
pub fn assay_named<'a>(settings: &'a protocol::Settings, name: &str) -> Result<&'a AssaySetup> {
    settings.assay_named(name).ok_or_else(|| Error::invalid("assay", FieldFault::NotAnOption))
}
