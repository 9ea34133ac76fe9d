//! Whether an export is of the plate that was laid out.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

use serde::{Deserialize, Serialize};

use super::{Assay, Reading, Well, WellRole, name_key};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum PlateMismatch {
    /// The export has no reading of this well.
    MissingWell { well: Well, planned: String },
    /// The export has another name here, or none, or a control and a sample have changed places.
    OtherContent { well: Well, planned: String, found: String },
    /// The export has a sample of this plate in a well that the layout gives to something else, or leaves empty.
    Misplaced { sample: String, well: Well, planned: Well },
}

impl fmt::Display for PlateMismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingWell { well, planned } => {
                write!(f, "The export lacks well {well}, where the layout has {planned}.")
            }
            Self::OtherContent { well, planned, found } => {
                write!(
                    f,
                    "The layout has {planned} in well {well}. The export has \"{found}\", or another task."
                )
            }
            Self::Misplaced { sample, well, planned } => {
                write!(f, "The export has {sample} in well {well}, and the layout has it in {planned}.")
            }
        }
    }
}

/// All the ways in which `readings` differ from one plate of a layout. A control may have any name.
/// Readings without wells, as from a rotor, are compared by name alone.
pub fn check_plate(layout: &[(Well, String)], readings: &[Reading], assay: &Assay) -> Vec<PlateMismatch> {
    let mut by_well: BTreeMap<Option<Well>, Vec<&Reading>> = BTreeMap::new();
    readings.iter().for_each(|reading| by_well.entry(reading.well).or_default().push(reading));
    let in_well = |well| by_well.get(&well).map_or(&[][..], Vec::as_slice);
    let unplaced: BTreeSet<Content> =
        in_well(None).iter().map(|reading| Content::read(reading, assay)).collect();

    let mut mismatches = BTreeSet::new();
    let mut planned_wells: BTreeMap<Content, Vec<Well>> = BTreeMap::new();
    for (well, name) in layout {
        let (well, planned, content) = (*well, name.clone(), Content::planned(name, assay));
        let found = in_well(Some(well));
        if found.is_empty() && !unplaced.contains(&content) {
            mismatches.insert(PlateMismatch::MissingWell { well, planned });
        } else if let Some(other) = content.contradicted_by(found, assay) {
            mismatches.insert(PlateMismatch::OtherContent { well, planned, found: other.sample.clone() });
        }
        planned_wells.entry(content).or_default().push(well);
    }
    mismatches.extend(readings.iter().filter_map(|reading| {
        let (well, wells) = (reading.well?, planned_wells.get(&Content::Sample(name_key(&reading.sample)))?);
        let misplaced =
            || PlateMismatch::Misplaced { sample: reading.sample.clone(), well, planned: wells[0] };
        (!wells.contains(&well)).then(misplaced)
    }));
    mismatches.into_iter().collect()
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Content {
    Sample(String),
    NegativeControl,
    PositiveControl,
}

impl Content {
    fn planned(name: &str, assay: &Assay) -> Self {
        Self::of(name, assay.role_of_name(name))
    }

    fn read(reading: &Reading, assay: &Assay) -> Self {
        Self::of(&reading.sample, assay.role_of(reading))
    }

    fn of(name: &str, role: WellRole) -> Self {
        match role {
            WellRole::NoTemplateControl => Self::NegativeControl,
            WellRole::PositiveControl => Self::PositiveControl,
            WellRole::Sample | WellRole::Reference => Self::Sample(name_key(name)),
        }
    }

    /// Labs often set a control's task for one target only, and the internal control's task may
    /// describe that target and not the well.
    fn contradicted_by<'a>(&self, found: &[&'a Reading], assay: &Assay) -> Option<&'a Reading> {
        let agrees = |reading: &Reading| Self::read(reading, assay) == *self;
        let mut found = found.iter().copied();
        match self {
            Self::Sample(name) => found.find(|reading| {
                let is_internal = name_key(&reading.target) == name_key(&assay.internal_control);
                if is_internal { name_key(&reading.sample) != *name } else { !agrees(reading) }
            }),
            _ if found.clone().any(agrees) => None,
            _ => found.next(),
        }
    }
}
