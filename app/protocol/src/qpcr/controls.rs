//! Whether a run's controls held.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{
    Assay, Call, Well,
    replicates::{Measure, Replicate, replicates},
};

/// Why no call of a run can be trusted.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum RunFailure {
    NoNegativeControl,
    /// There is a no-template control, but none for this viral target.
    NoNegativeControlFor {
        target: String,
    },
    NoPositiveControl,
    /// A viral target was detected in a no-template control.
    Contaminated {
        well: Option<Well>,
        target: String,
        cq: f64,
    },
    PositiveControlFailed {
        well: Option<Well>,
    },
}

impl RunFailure {
    /// Whether a control is not in the file, which the lab may vouch for.
    pub fn is_absence(&self) -> bool {
        matches!(self, Self::NoNegativeControl | Self::NoNegativeControlFor { .. } | Self::NoPositiveControl)
    }
}

impl fmt::Display for RunFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = |well: &Option<Well>| well.map(|well| format!(" in {well}")).unwrap_or_default();
        match self {
            Self::NoNegativeControl => write!(f, "The run has no no-template control."),
            Self::NoNegativeControlFor { target } => {
                write!(f, "No no-template control has a reading of {target}.")
            }
            Self::NoPositiveControl => write!(f, "The run has no positive control."),
            Self::Contaminated { well, target, cq } => {
                write!(f, "The no-template control{} shows {target} at Cq {cq:.2}.", place(well))
            }
            Self::PositiveControlFailed { well } => {
                write!(f, "The positive control{} is not positive.", place(well))
            }
        }
    }
}

pub(super) fn check_negative(measures: &[Measure], assay: &Assay) -> Vec<RunFailure> {
    let viral = || measures.iter().filter(|measure| measure.viral.is_some() && !measure.reading.omitted);
    if viral().next().is_none() {
        return vec![RunFailure::NoNegativeControl];
    }
    let contaminated =
        viral().filter(|measure| measure.detected).filter_map(|&Measure { reading, .. }| {
            Some(RunFailure::Contaminated {
                well: reading.well,
                target: reading.target.clone(),
                cq: reading.cq?,
            })
        });
    let targets = assay.viral_targets.iter().enumerate();
    let unmeasured = targets.filter(|&(place, _)| viral().all(|measure| measure.viral != Some(place)));
    contaminated
        .chain(unmeasured.map(|(_, target)| RunFailure::NoNegativeControlFor { target: target.clone() }))
        .collect()
}

/// Every replicate must be positive: unlike a sample's, one in which nothing amplified is not set aside.
pub(super) fn check_positive(measures: &[Measure], assay: &Assay) -> Vec<RunFailure> {
    let replicates = replicates(measures);
    if replicates.is_empty() {
        return vec![RunFailure::NoPositiveControl];
    }
    let is_positive = |replicate: &Replicate| replicate.call(assay) == Call::Positive;
    let any_positive = replicates.iter().any(is_positive);
    let holds = |replicate| is_positive(replicate) || (any_positive && replicate.is_positive_remnant(assay));
    let failure = |replicate: &Replicate| {
        let culprit = replicate.0.iter().find(|measure| measure.viral.is_some() && !measure.detected);
        let well = culprit.or(replicate.0.first()).and_then(|measure| measure.reading.well);
        RunFailure::PositiveControlFailed { well }
    };
    replicates.iter().filter(|&replicate| !holds(replicate)).map(failure).collect()
}
