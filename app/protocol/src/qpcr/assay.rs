//! What a test kit measures, and how its values are judged.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{MAX_CQ, Reading, WellRole, name_key};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Assay {
    pub name: String,
    pub viral_targets: Vec<String>,
    pub internal_control: String,
    /// A target is detected at a Cq above 0 and below this.
    pub cutoff: f64,
    pub targets_for_positive: usize,
    /// Sample names that mark a no-template control whose task was left unset.
    pub negative_controls: Vec<String>,
    /// The same for positive controls.
    pub positive_controls: Vec<String>,
}

impl Default for Assay {
    fn default() -> Self {
        Self {
            name: "SARS-CoV-2".into(),
            viral_targets: vec!["E".into(), "N".into()],
            internal_control: "IC".into(),
            cutoff: 40.0,
            targets_for_positive: 2,
            negative_controls: vec!["NTC".into()],
            positive_controls: vec!["PC".into()],
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum AssayFault {
    #[error("The assay has no name. Give it one.")]
    NoName,
    #[error("The assay has no viral target. Name at least one.")]
    NoViralTarget,
    #[error("The assay has no internal control. Name its target.")]
    NoInternalControl,
    #[error("A name in the list of targets or controls is empty. Fill it in or remove it.")]
    BlankName,
    #[error("The target \"{name}\" is named twice. Name each once, as viral or as the internal control.")]
    RepeatedTarget { name: String },
    #[error("The cutoff must be a Cq above 0 and at most {MAX_CQ}.")]
    CutoffOutOfRange,
    #[error("The targets needed for a positive must be from 1 to {most}, the number of viral targets.")]
    TargetsForPositiveOutOfRange { most: usize },
    #[error("The assay needs a sample name for its negative control and one for its positive control.")]
    UnnamedControl,
    #[error("The control \"{name}\" is named twice. Name each once, as negative or as positive.")]
    RepeatedControl { name: String },
}

impl Assay {
    pub fn check(&self) -> Result<(), AssayFault> {
        let controls = || self.negative_controls.iter().chain(&self.positive_controls);
        let most = self.viral_targets.len();
        Err(if self.name.trim().is_empty() {
            AssayFault::NoName
        } else if most == 0 {
            AssayFault::NoViralTarget
        } else if self.internal_control.trim().is_empty() {
            AssayFault::NoInternalControl
        } else if self.targets().chain(controls()).any(|name| name.trim().is_empty()) {
            AssayFault::BlankName
        } else if let Some(name) = repeated(self.targets()) {
            AssayFault::RepeatedTarget { name }
        } else if !(self.cutoff > 0.0 && self.cutoff <= MAX_CQ) {
            AssayFault::CutoffOutOfRange
        } else if !(1..=most).contains(&self.targets_for_positive) {
            AssayFault::TargetsForPositiveOutOfRange { most }
        } else if self.negative_controls.is_empty() || self.positive_controls.is_empty() {
            AssayFault::UnnamedControl
        } else if let Some(name) = repeated(controls()) {
            AssayFault::RepeatedControl { name }
        } else {
            return Ok(());
        })
    }

    /// The viral targets, then the internal control.
    pub fn targets(&self) -> impl Iterator<Item = &String> {
        self.viral_targets.iter().chain([&self.internal_control])
    }

    pub fn detects(&self, cq: Option<f64>) -> bool {
        cq.is_some_and(|cq| cq > 0.0 && cq < self.cutoff)
    }

    /// Whether this Cq of this target speaks of virus.
    pub fn finds_virus(&self, target: &str, cq: f64) -> bool {
        self.detects(Some(cq)) && self.viral_targets.iter().any(|viral| name_key(viral) == name_key(target))
    }

    /// The role that the file gives a reading or, failing that, the one that its sample's name implies.
    pub fn role_of(&self, reading: &Reading) -> WellRole {
        match (reading.role, self.role_of_name(&reading.sample)) {
            (own @ (WellRole::NoTemplateControl | WellRole::PositiveControl), _)
            | (own, WellRole::Sample) => own,
            (_, by_name) => by_name,
        }
    }

    /// The control that a sample's name stands for, if any.
    pub fn role_of_name(&self, sample: &str) -> WellRole {
        let sample = name_key(sample);
        let is_among = |names: &[String]| names.iter().any(|name| name_key(name) == sample);
        if is_among(&self.negative_controls) {
            WellRole::NoTemplateControl
        } else if is_among(&self.positive_controls) {
            WellRole::PositiveControl
        } else {
            WellRole::Sample
        }
    }
}

fn repeated<'a>(mut names: impl Iterator<Item = &'a String>) -> Option<String> {
    let mut seen = BTreeSet::new();
    names.find(|name| !seen.insert(name_key(name))).cloned()
}
