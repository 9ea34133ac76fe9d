//! Calls every sample of a run.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{
    Assay, Call, Reading, RunFailure, WellRole, controls, name_key,
    replicates::{Measure, call_sample},
};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct CalledRun {
    /// If there is any, every call is invalid.
    pub failures: Vec<RunFailure>,
    /// One for each named sample, sorted by name. Controls get none.
    pub calls: Vec<(String, Call)>,
    /// The assay's targets that no reading has, often because the file names them differently.
    /// If there is any, no call is negative.
    pub missing_targets: Vec<String>,
    /// Targets that amplified in a sample and play no part in the calls, since the assay lacks them.
    pub unused_targets: Vec<String>,
}

impl CalledRun {
    /// Whether the run's controls held.
    pub fn is_valid(&self) -> bool {
        self.failures.is_empty()
    }
}

/// Proposes the calls. `controls_vouched` excuses controls that are absent, never ones that failed.
pub fn call_run(readings: &[Reading], assay: &Assay, controls_vouched: bool) -> CalledRun {
    let (mut negative_controls, mut positive_controls) = (Vec::new(), Vec::new());
    let mut samples: BTreeMap<String, (&str, Vec<Measure>)> = BTreeMap::new();
    let mut unused = BTreeSet::new();
    for (reading, role) in readings.iter().zip(roles(readings, assay)) {
        let name = reading.sample.trim();
        let measures = match role {
            WellRole::NoTemplateControl => &mut negative_controls,
            WellRole::PositiveControl => &mut positive_controls,
            WellRole::Sample if !name.is_empty() => {
                &mut samples.entry(name_key(name)).or_insert((name, Vec::new())).1
            }
            WellRole::Sample | WellRole::Reference => continue,
        };
        match Measure::of(reading, assay) {
            Some(measure) => measures.push(measure),
            None if role == WellRole::Sample && !reading.omitted && assay.detects(reading.cq) => {
                unused.insert(reading.target.clone());
            }
            None => {}
        }
    }

    let mut failures = controls::check_negative(&negative_controls, assay);
    failures.extend(controls::check_positive(&positive_controls, assay));
    failures.retain(|failure| !(controls_vouched && failure.is_absence()));

    let is_callable = failures.is_empty() && !assay.viral_targets.is_empty();
    let call = |measures| if is_callable { call_sample(measures, assay) } else { Call::Invalid };
    let calls = samples.values().map(|(name, measures)| (name.to_string(), call(measures))).collect();
    CalledRun {
        failures,
        calls,
        missing_targets: missing_targets(readings, assay),
        unused_targets: Vec::from_iter(unused),
    }
}

/// Instruments set a task for each target, and labs often set only one. So a well has the role that
/// its viral targets give it. The internal control's task may describe that target, not the well.
fn roles(readings: &[Reading], assay: &Assay) -> Vec<WellRole> {
    let place = |reading: &Reading| Some((reading.well?, name_key(&reading.sample)));
    let is_viral = |reading: &&Reading| Measure::of(reading, assay).is_some_and(|m| m.viral.is_some());
    let mut of_wells = BTreeMap::new();
    for reading in readings.iter().filter(is_viral) {
        if let Some(place) = place(reading) {
            let role = of_wells.entry(place).or_insert(WellRole::Sample);
            if *role == WellRole::Sample {
                *role = assay.role_of(reading);
            }
        }
    }
    let role = |reading| {
        let own = assay.role_of(reading);
        let of_well = place(reading).and_then(|place| of_wells.get(&place).copied());
        if own != WellRole::Sample && is_viral(&reading) { own } else { of_well.unwrap_or(own) }
    };
    readings.iter().map(role).collect()
}

fn missing_targets(readings: &[Reading], assay: &Assay) -> Vec<String> {
    let present: BTreeSet<String> = readings.iter().map(|reading| name_key(&reading.target)).collect();
    assay.targets().filter(|target| !present.contains(&name_key(target))).cloned().collect()
}
