//! Tells which software wrote a table of readings. All are read alike, so this only informs the user.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::columns::{DYE, POSITION, SAMPLE, TASK, WELL};
use crate::{Table, fold};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    Cfx,
    QuantStudio,
    DesignAndAnalysis,
    Abi7500,
    PlainReadings,
    PlainResults,
}

impl Layout {
    pub(super) fn of_readings(table: &Table) -> Self {
        let is_headed = |column, name| table.header_of(column).is_some_and(|header| fold(header) == name);
        let is_instrument =
            |model| table.preamble().any(|line| line.contains("instrument type") && line.contains(model));
        if is_headed(DYE, "fluor") && table.has(WELL) {
            Self::Cfx
        } else if !table.has(TASK) || !(table.has(WELL) || table.has(POSITION)) {
            Self::PlainReadings
        } else if table.has(POSITION) && is_headed(SAMPLE, "sample") {
            Self::DesignAndAnalysis
        } else if is_instrument("7500") {
            Self::Abi7500
        } else if table.has(POSITION) || is_instrument("quantstudio") {
            Self::QuantStudio
        } else if is_headed(SAMPLE, "sample name") {
            Self::Abi7500
        } else {
            Self::PlainReadings
        }
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Cfx => "Bio-Rad CFX",
            Self::QuantStudio => "QuantStudio",
            Self::DesignAndAnalysis => "Design & Analysis",
            Self::Abi7500 => "ABI 7500",
            Self::PlainReadings => "Table of sample, target and Cq",
            Self::PlainResults => "Table of pool and result",
        })
    }
}
