//! The list from which a pipetting robot makes the pools.

use serde::{Deserialize, Serialize};

use crate::writer::{CsvWriter, Field};

const MAX_MICROLITRES: f64 = 50_000.0;
const LEAST_MICROLITRES: f64 = 0.1;

/// In microlitres.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Volume {
    FromEachTube(f64),
    /// Shared equally among the pool's tubes.
    InEachPool(f64),
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("Each transfer must be from {LEAST_MICROLITRES} to {MAX_MICROLITRES} µl. Change the volume.")]
pub struct VolumeOutOfRange;

/// A row for each tube of each pool, with the volume to a tenth of a microlitre.
pub fn write_transfers(pools: &[(String, Vec<String>)], volume: Volume) -> Result<Vec<u8>, VolumeOutOfRange> {
    let mut csv = CsvWriter::plain();
    csv.row(["tube", "pool", "volume_ul"].map(Field::text));
    for (pool, tubes) in pools {
        let microlitres = match volume {
            Volume::FromEachTube(each) => each,
            Volume::InEachPool(total) => total / tubes.len() as f64,
        };
        for tube in tubes {
            if !(LEAST_MICROLITRES..=MAX_MICROLITRES).contains(&microlitres) {
                return Err(VolumeOutOfRange);
            }
            csv.row([
                Field::text(tube),
                Field::text(pool),
                Field::number((microlitres * 10.0).round() / 10.0),
            ]);
        }
    }
    Ok(csv.finish())
}
