//! What the lab works with: its plates, its instrument, its pipetting robot and its labels.

use protocol::{PlatePlan, SettingFault};
use serde::{Deserialize, Serialize};
use tables::{SetupFormat, Volume};

use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::db::{Json, table};
use crate::{Actor, Context, Error, Permission, Result, fingerprint};

const THE_EQUIPMENT: i64 = 1;
/// In microlitres. The least still gives each of 64 tubes a volume that can be written.
pub const VOLUMES: std::ops::RangeInclusive<u32> = 10..=50_000;

table! {
    /// It has one row, once the lab has changed anything.
    equipment = "equipment", i64 {
        pub state: Json<Equipment>,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Equipment {
    pub plates: PlatePlan,
    pub instrument: SetupFormat,
    pub volume: Volume,
    pub labels: LabelStock,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LabelStock {
    A4,
    Letter,
    /// One label at a time, from a label printer.
    Roll,
}

impl Default for Equipment {
    fn default() -> Self {
        Self {
            plates: PlatePlan::default(),
            instrument: SetupFormat::Plain,
            volume: Volume::FromEachTube(200.0),
            labels: LabelStock::A4,
        }
    }
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Equipment> {
    actor.require(Permission::RunLab)?;
    stored(&ctx.read().await?).await
}

pub(super) async fn stored(tx: &ReadTx) -> Result<Equipment> {
    Ok(tx.find(equipment::by_id(THE_EQUIPMENT)).await?.map(|row| row.state.0).unwrap_or_default())
}

/// Plates whose wells are fixed stay as they are. `based_on` is the fingerprint of what the form showed.
pub async fn set(ctx: &Context, actor: &Actor, based_on: Option<&str>, wanted: Equipment) -> Result {
    actor.require(Permission::RunLab)?;
    wanted.plates.check().map_err(|fault| Error::invalid("plates", fault))?;
    let (Volume::FromEachTube(microlitres) | Volume::InEachPool(microlitres)) = wanted.volume;
    let (min, max) = VOLUMES.into_inner();
    if !(f64::from(min)..=f64::from(max)).contains(&microlitres) {
        return Err(Error::invalid("microlitres", SettingFault::OutOfRange { min, max }));
    }
    let tx = ctx.write().await?;
    let old = stored(&tx).await?;
    if old == wanted {
        return Ok(());
    }
    fingerprint::require_unchanged(ctx, based_on, &old)?;
    tx.delete(equipment::Entity, sea_orm::Condition::all()).await?;
    tx.insert(&equipment::Model { id: THE_EQUIPMENT, state: Json(wanted) }).await?;
    audit::record(&tx, actor, Event::SettingsChanged, None).await?;
    tx.commit().await
}
