//! What an instrument reports.

use serde::{Deserialize, Serialize};

use super::Well;

/// No run has this many cycles.
pub const MAX_CQ: f64 = 100.0;

/// One target in one well.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub well: Option<Well>,
    /// Empty if the well has no name, as is usual for controls.
    pub sample: String,
    pub target: String,
    /// `None` if the target was measured and did not amplify.
    pub cq: Option<f64>,
    /// As the file gives it. An assay can also name its controls.
    pub role: WellRole,
    pub omitted: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WellRole {
    Sample,
    NoTemplateControl,
    PositiveControl,
    /// A standard, or a control that says nothing about the run. It gets no call.
    Reference,
}

/// Names of samples and of targets are the same if their keys are: case and outer spaces do not count.
pub fn name_key(name: &str) -> String {
    name.trim().to_lowercase()
}
