//! Holding an export against the layout that the lab downloaded for its pools.

use std::collections::{BTreeMap, BTreeSet};

use protocol::{Assay, PlateMismatch, Reading, check_plate, name_key};

use crate::Result;
use crate::context::ReadTx;
use crate::testing::schema::{plate, test};

#[derive(Debug, Default)]
pub struct PlateCheck {
    pub mismatches: Vec<PlateMismatch>,
    /// Not if no layout was downloaded, or if the export names no wells.
    pub has_compared_wells: bool,
}

/// `codes` has the pool that each name in the export stands for, since a single test may go by its tube's code.
pub(super) async fn of(
    tx: &ReadTx,
    pools: &[test::Model],
    codes: &[(&String, &String)],
    readings: &[Reading],
    assay: &Assay,
) -> Result<PlateCheck> {
    let plates: BTreeSet<_> = pools.iter().filter_map(|pool| pool.plate).collect();
    if plates.is_empty() || readings.is_empty() {
        return Ok(PlateCheck::default());
    }
    let codes: BTreeMap<_, _> = codes.iter().map(|&(sample, code)| (name_key(sample), code)).collect();
    let by_code = |reading: &Reading| {
        let sample = codes.get(&name_key(&reading.sample)).copied().unwrap_or(&reading.sample).clone();
        Reading { sample, ..reading.clone() }
    };
    let readings: Vec<Reading> = readings.iter().map(by_code).collect();
    let plates = tx.among(plate::all(), plate::Column::Id, plates).await?;
    Ok(PlateCheck {
        mismatches: plates.iter().flat_map(|plate| check_plate(&plate.wells.0, &readings, assay)).collect(),
        has_compared_wells: readings.iter().any(|reading| reading.well.is_some()),
    })
}
