//! Sorts one sample's readings into replicates of the assay's set of targets, and calls them.

use std::collections::BTreeMap;

use super::{Assay, Call, Reading, name_key};

/// A reading of one of the assay's targets.
#[derive(Clone, Copy)]
pub(super) struct Measure<'a> {
    pub reading: &'a Reading,
    /// The target's place among the viral ones, or `None` for the internal control.
    pub viral: Option<usize>,
    pub detected: bool,
}

impl<'a> Measure<'a> {
    pub fn of(reading: &'a Reading, assay: &Assay) -> Option<Self> {
        let target = name_key(&reading.target);
        let place = assay.targets().position(|name| name_key(name) == target)?;
        let viral = (place < assay.viral_targets.len()).then_some(place);
        Some(Self { reading, viral, detected: assay.detects(reading.cq) })
    }
}

/// At most one reading of each viral target, with the internal controls that go with them.
pub(super) struct Replicate<'a>(pub Vec<Measure<'a>>);

impl Replicate<'_> {
    pub fn call(&self, assay: &Assay) -> Call {
        // Where each well has its own internal control, one that failed leaves that well's target unknown.
        let control_held = self.has(None) && self.0.iter().all(|m| m.viral.is_some() || m.detected);
        match self.viral().filter(|measure| measure.detected).count() {
            0 if self.is_complete(assay) && control_held => Call::Negative,
            0 => Call::Invalid,
            detected if detected >= assay.targets_for_positive => Call::Positive,
            _ => Call::Inconclusive,
        }
    }

    /// Whether it is what an omitted well leaves of a positive replicate: too little to call, all detected.
    pub fn is_positive_remnant(&self, assay: &Assay) -> bool {
        !self.is_complete(assay) && self.viral().all(|measure| measure.detected)
    }

    fn is_complete(&self, assay: &Assay) -> bool {
        self.viral().count() == assay.viral_targets.len()
    }

    fn viral(&self) -> impl Iterator<Item = &Measure<'_>> {
        self.0.iter().filter(|measure| measure.viral.is_some())
    }

    fn has(&self, viral: Option<usize>) -> bool {
        self.0.iter().any(|measure| measure.viral == viral)
    }
}

/// The call of a sample, from all of its readings.
pub(super) fn call_sample(measures: &[Measure], assay: &Assay) -> Call {
    let replicates = replicates(measures);
    let any_positive = replicates.iter().any(|replicate| replicate.call(assay) == Call::Positive);
    let mut valid = replicates
        .iter()
        .filter(|replicate| !(any_positive && replicate.is_positive_remnant(assay)))
        .map(|replicate| replicate.call(assay))
        .filter(|&call| call != Call::Invalid);
    match valid.next() {
        None => Call::Invalid,
        Some(first) if valid.any(|call| call != first) => Call::Inconclusive,
        Some(Call::Negative) if has_lost_readings(measures, assay) => Call::Invalid,
        Some(call) => call,
    }
}

/// If one viral target has fewer rows than another, those that are absent may have been detections.
fn has_lost_readings(measures: &[Measure], assay: &Assay) -> bool {
    let rows = |place| measures.iter().filter(|measure| measure.viral == Some(place)).count();
    (1..assay.viral_targets.len()).any(|place| rows(place) != rows(0))
}

/// Wells that hold the same targets are replicates of each other: the first of each kind go together,
/// then the second, and so on. A well is never split.
pub(super) fn replicates<'a>(measures: &[Measure<'a>]) -> Vec<Replicate<'a>> {
    let mut wells = wells(measures);
    // Fullest first, so that a lone target completes a replicate and does not start one.
    wells.sort_by_key(|well| std::cmp::Reverse(well.viral().count()));
    let mut replicates: Vec<Replicate> = Vec::new();
    let mut first_open: BTreeMap<Vec<Option<usize>>, usize> = BTreeMap::new();
    for well in wells {
        let mut kind: Vec<Option<usize>> = well.viral().map(|measure| measure.viral).collect();
        if kind.is_empty() {
            kind.push(None);
        }
        let is_taken = |replicate: &Replicate| kind.iter().any(|&target| replicate.has(target));
        let place = first_open.entry(kind.clone()).or_default();
        *place += replicates[*place..].iter().take_while(|replicate| is_taken(replicate)).count();
        match replicates.get_mut(*place) {
            Some(replicate) => replicate.0.extend(well.0),
            None => replicates.push(well),
        }
    }
    replicates
}

/// In plate order, or in the file's where it gives no wells.
fn wells<'a>(measures: &[Measure<'a>]) -> Vec<Replicate<'a>> {
    let mut counted: Vec<Measure> = measures.iter().copied().filter(|m| !m.reading.omitted).collect();
    counted.sort_by_key(|measure| measure.reading.well);
    let mut wells: Vec<Replicate> = Vec::new();
    for measure in counted {
        let place = measure.reading.well;
        match wells.last_mut() {
            Some(well) if place.is_some() && well.0[0].reading.well == place && !well.has(measure.viral) => {
                well.0.push(measure);
            }
            _ => wells.push(Replicate(vec![measure])),
        }
    }
    wells
}
