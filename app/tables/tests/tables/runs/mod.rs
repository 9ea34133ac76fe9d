//! Instrument exports and typed tables of results.

mod cut_short;
mod exports;
mod instruments;
mod rdml;
mod typed;

use poolwise_tables::{Note, RunContent, read_run};
use protocol::{Reading, WellRole};

use crate::{fixture, join, summary};

fn export(name: &str) -> Vec<u8> {
    fixture(&format!("qpcr/{name}"))
}

fn export_text(name: &str) -> String {
    String::from_utf8(export(name)).expect("the export is text")
}

#[track_caller]
fn readings(file: impl AsRef<[u8]>) -> Vec<Reading> {
    match read_run(file.as_ref()).map(|run| run.content) {
        Ok(RunContent::Readings(readings)) => readings,
        other => panic!("no readings: {other:?}"),
    }
}

#[track_caller]
fn notes(file: &str) -> Vec<Note> {
    read_run(file.as_bytes()).expect("the file is sound").notes
}

/// Compares a run with `well sample target cq role omitted; ...`, less what is absent or usual, or
/// with `pool call; ...`, or its faults with `row Problem; ...`.
#[track_caller]
fn check(file: &str, expected: &str) {
    let found = match read_run(file.as_bytes()).map(|run| run.content) {
        Ok(RunContent::Readings(readings)) => join(readings.iter().map(describe)),
        Ok(RunContent::Results(results)) => join(results.iter().map(|(pool, call)| format!("{pool} {call}"))),
        Err(faults) => summary(&faults),
    };
    assert_eq!(found, expected, "in {file:?}");
}

fn describe(reading: &Reading) -> String {
    let parts = [
        reading.well.map(String::from),
        Some(reading.sample.clone()).filter(|name| !name.is_empty()),
        Some(reading.target.clone()),
        Some(reading.cq.map_or("-".into(), |cq| cq.to_string())),
        (reading.role != WellRole::Sample).then(|| format!("{:?}", reading.role)),
        reading.omitted.then(|| "omitted".into()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
