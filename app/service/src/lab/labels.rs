//! What the bench prints: codes for new tubes, and the plate layout.

use protocol::{Well, plate_layout};
use sea_orm::{ColumnTrait, QueryFilter};
use tables::{CsvWriter, Field};

use super::runs::assay_named;
use super::worksheet::open_tests;
use crate::db::tables::pool;
use crate::keys::random_code;
use crate::{Actor, Context, Permission, Result};

pub const MAX_LABELS: usize = 480;

/// Random, so that sheets printed at different times do not clash. Check-in refuses one that does.
pub fn new_tube_codes(actor: &Actor, count: usize) -> Result<Vec<String>> {
    actor.require(Permission::RunLab)?;
    Ok((0..count.min(MAX_LABELS)).map(|_| format!("T{}", random_code::<8>())).collect())
}

/// Plates for every test that has no result yet, each with the assay's controls.
pub async fn plates(ctx: &Context, actor: &Actor, assay: &str) -> Result<Vec<Vec<(Well, String)>>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let pools = tx.all(open_tests().filter(pool::Column::Entered.is_null())).await?;
    let codes: Vec<String> = pools.into_iter().map(|pool| pool.code).collect();
    Ok(plate_layout(&codes, assay_named(&tx.settings, assay)?))
}

pub fn plate_as_csv(plate: &[(Well, String)]) -> Vec<u8> {
    let mut csv = CsvWriter::plain();
    csv.row(["Well", "Sample Name"].map(Field::text));
    for (well, name) in plate {
        csv.row([well.to_string(), name.clone()].map(Field::text));
    }
    csv.finish()
}
