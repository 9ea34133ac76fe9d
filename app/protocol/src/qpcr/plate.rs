//! Where the samples and the controls go.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Assay, Plate, Well};

pub const MAX_REPLICATES: usize = 4;

/// How a lab fills its plates. The default is 96 wells, row by row, with the controls last.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct PlatePlan {
    pub plate: Plate,
    pub order: FillOrder,
    /// The wells that each sample gets, one after the other.
    pub replicates: usize,
    /// If there are none, one no-template control follows the last sample.
    pub negative_control_wells: Vec<Well>,
    /// The same for the positive control, which comes last.
    pub positive_control_wells: Vec<Well>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FillOrder {
    ByRow,
    ByColumn,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum PlatePlanFault {
    #[error("The replicates must be from 1 to {MAX_REPLICATES}.")]
    ReplicatesOutOfRange,
    #[error("A plate of {wells} wells has no well {well}. Choose another for the control.")]
    NotOnPlate { well: Well, wells: usize },
    #[error("The well {well} is named twice. Give each control its own well.")]
    RepeatedWell { well: Well },
    #[error("The controls leave no room for a sample. Give them fewer wells.")]
    NoRoom,
}

impl Default for PlatePlan {
    fn default() -> Self {
        Self {
            plate: Plate::Wells96,
            order: FillOrder::ByRow,
            replicates: 1,
            negative_control_wells: Vec::new(),
            positive_control_wells: Vec::new(),
        }
    }
}

impl PlatePlan {
    pub fn check(&self) -> Result<(), PlatePlanFault> {
        let mut seen = BTreeSet::new();
        Err(if !(1..=MAX_REPLICATES).contains(&self.replicates) {
            PlatePlanFault::ReplicatesOutOfRange
        } else if let Some(well) = self.fixed_wells().find(|&well| !self.plate.has(well)) {
            PlatePlanFault::NotOnPlate { well, wells: self.plate.size() }
        } else if let Some(well) = self.fixed_wells().find(|&well| !seen.insert(well)) {
            PlatePlanFault::RepeatedWell { well }
        } else if self.samples_per_plate() == 0 {
            PlatePlanFault::NoRoom
        } else {
            return Ok(());
        })
    }

    pub fn samples_per_plate(&self) -> usize {
        let controls = self.negative_control_wells.len().max(1) + self.positive_control_wells.len().max(1);
        self.plate.size().saturating_sub(controls).checked_div(self.replicates).unwrap_or(0)
    }

    /// As many plates as the samples need, each with its wells row by row. The controls go under the
    /// first name that the assay has for each.
    pub fn lay_out(
        &self,
        samples: &[String],
        assay: &Assay,
    ) -> Result<Vec<Vec<(Well, String)>>, PlatePlanFault> {
        self.check()?;
        Ok(self.fill_plates(samples, assay))
    }

    fn fill_plates(&self, samples: &[String], assay: &Assay) -> Vec<Vec<(Well, String)>> {
        samples.chunks(self.samples_per_plate()).map(|samples| self.fill(samples, assay)).collect()
    }

    fn fill(&self, samples: &[String], assay: &Assay) -> Vec<(Well, String)> {
        let mut names: Vec<&String> =
            samples.iter().flat_map(|sample| std::iter::repeat_n(sample, self.replicates)).collect();
        let mut plate = Vec::new();
        for (wells, control) in [
            (&self.negative_control_wells, assay.negative_controls.first()),
            (&self.positive_control_wells, assay.positive_controls.first()),
        ] {
            names.extend(control.filter(|_| wells.is_empty()));
            plate.extend(wells.iter().filter_map(|&well| Some((well, control?.clone()))));
        }
        plate.extend(self.free_wells().into_iter().zip(names.into_iter().cloned()));
        plate.sort();
        plate
    }

    /// In the order in which they are filled.
    fn free_wells(&self) -> Vec<Well> {
        let is_free = |well: &Well| self.fixed_wells().all(|fixed| fixed != *well);
        let mut wells: Vec<Well> = self.plate.wells().filter(is_free).collect();
        if self.order == FillOrder::ByColumn {
            wells.sort_by_key(|well| (well.column, well.row));
        }
        wells
    }

    fn fixed_wells(&self) -> impl Iterator<Item = Well> {
        self.negative_control_wells.iter().chain(&self.positive_control_wells).copied()
    }
}

/// Fills 96-well plates row by row, and ends each with a no-template and a positive control, under
/// the first name that the assay has for each.
///
/// Exports list wells in this order, so a file that is cut short loses a control before any sample.
pub fn plate_layout(samples: &[String], assay: &Assay) -> Vec<Vec<(Well, String)>> {
    PlatePlan::default().fill_plates(samples, assay)
}
