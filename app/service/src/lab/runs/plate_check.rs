//! Holding an export against the layout that the lab downloaded for its pools.

use std::collections::{BTreeMap, BTreeSet};

use protocol::{Assay, PlateMismatch, Reading, check_plate, name_key};

use crate::Result;
use crate::context::ReadTx;
use crate::testing::schema::{plate, test};

/// `codes` has the pool that each name in the export stands for, since a single test may go by its tube's code.
/// None for pools that were never laid out, and for a table of results.
pub(super) async fn mismatches(
    tx: &ReadTx,
    pools: &[test::Model],
    codes: &[(&String, &String)],
    readings: &[Reading],
    assay: &Assay,
) -> Result<Vec<PlateMismatch>> {
    let plates: BTreeSet<_> = pools.iter().filter_map(|pool| pool.plate).collect();
    if plates.is_empty() || readings.is_empty() {
        return Ok(Vec::new());
    }
    let codes: BTreeMap<_, _> = codes.iter().map(|&(sample, code)| (name_key(sample), code)).collect();
    let by_code = |reading: &Reading| {
        let sample = codes.get(&name_key(&reading.sample)).copied().unwrap_or(&reading.sample).clone();
        Reading { sample, ..reading.clone() }
    };
    let readings: Vec<Reading> = readings.iter().map(by_code).collect();
    let plates = tx.among(plate::all(), plate::Column::Id, plates).await?;
    Ok(plates.iter().flat_map(|plate| check_plate(&plate.wells.0, &readings, assay)).collect())
}
