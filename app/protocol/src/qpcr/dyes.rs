//! The dyes that an assay's targets are measured with.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Assay, Reading, name_key};

/// An assay with what an instrument must know of it. It is stored as the assay's own fields and two
/// more, so a stored [`Assay`] opens as one without dyes.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct AssaySetup {
    #[serde(flatten)]
    pub assay: Assay,
    /// By the target's name. There is no default: a wrong guess would swap targets.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub dyes: BTreeMap<String, Dye>,
    /// The dye that the master mix holds for normalising, such as ROX.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub passive_reference: Option<String>,
}

/// Both names are spelt as the instrument's software spells them.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Dye {
    pub reporter: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quencher: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum DyeFault {
    #[error("The target \"{target}\" has no dye. Give it one in the assay.")]
    NoDye { target: String },
    #[error(
        "The dye \"{dye}\" is used twice. Targets in one well, and the passive reference, each need their own."
    )]
    RepeatedDye { dye: String },
    #[error("\"{text}\" does not give one of the assay's targets a dye. Write it as in E=FAM.")]
    Unreadable { text: String },
}

impl From<Assay> for AssaySetup {
    fn from(assay: Assay) -> Self {
        Self { assay, dyes: BTreeMap::new(), passive_reference: None }
    }
}

impl AssaySetup {
    /// From a list such as `E=FAM, N=VIC/NFQ-MGB`, in which a quencher follows the slash. It names
    /// all of the targets, or none.
    pub fn with_dyes(mut self, list: &str) -> Result<Self, DyeFault> {
        self.dyes.clear();
        for entry in list.split([',', ';']).map(str::trim).filter(|entry| !entry.is_empty()) {
            let unreadable = || DyeFault::Unreadable { text: entry.to_owned() };
            let (name, dye) = entry.split_once(['=', ':']).ok_or_else(unreadable)?;
            let target = self.assay.targets().find(|target| name_key(target) == name_key(name));
            let (reporter, quencher) =
                dye.split_once('/').map_or((dye, None), |(dye, rest)| (dye, Some(rest)));
            let dye =
                Dye { reporter: reporter.trim().into(), quencher: quencher.map(|name| name.trim().into()) };
            if self.dyes.insert(target.ok_or_else(unreadable)?.clone(), dye).is_some() {
                return Err(unreadable());
            }
        }
        if !self.dyes.is_empty() {
            self.channels()?;
        }
        Ok(self)
    }

    /// As [`Self::with_dyes`] reads it.
    pub fn dye_list(&self) -> String {
        let entry = |target: &String| {
            let Dye { reporter, quencher } = self.dye_of(target)?;
            Some(format!(
                "{target}={reporter}{}",
                quencher.as_ref().map(|name| format!("/{name}")).unwrap_or_default()
            ))
        };
        self.assay.targets().filter_map(entry).collect::<Vec<_>>().join(", ")
    }

    /// Each target with its dye, if all can share a well.
    pub fn channels(&self) -> Result<Vec<(&str, &Dye)>, DyeFault> {
        let mut used: Vec<String> = self.passive_reference.iter().map(|dye| name_key(dye)).collect();
        let mut channels = Vec::new();
        for target in self.assay.targets() {
            let dye = self.dye_of(target).ok_or_else(|| DyeFault::NoDye { target: target.clone() })?;
            if used.contains(&name_key(&dye.reporter)) {
                return Err(DyeFault::RepeatedDye { dye: dye.reporter.clone() });
            }
            used.push(name_key(&dye.reporter));
            channels.push((target.as_str(), dye));
        }
        Ok(channels)
    }

    /// Gives readings that are named after a dye the name of the one target that has this dye.
    pub fn name_targets(&self, readings: &mut [Reading]) {
        for reading in readings {
            let name = name_key(&reading.target);
            let has_dye =
                |target: &&String| self.dye_of(target).is_some_and(|dye| name_key(&dye.reporter) == name);
            let is_target = self.assay.targets().any(|target| name_key(target) == name);
            if let ([target], false) =
                (&self.assay.targets().filter(has_dye).collect::<Vec<_>>()[..], is_target)
            {
                reading.target.clone_from(target);
            }
        }
    }

    fn dye_of(&self, target: &str) -> Option<&Dye> {
        let found = self.dyes.iter().find(|(name, _)| name_key(name) == name_key(target));
        found.map(|(_, dye)| dye).filter(|dye| !dye.reporter.trim().is_empty())
    }
}
