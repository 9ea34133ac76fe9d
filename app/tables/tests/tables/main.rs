//! The crate as its callers see it. Most tests are tables of files and what they must give.

mod chooser;
mod damage;
mod encodings;
mod ordinary;
mod people;
mod pool_lists;
mod refusals;
mod rosters;
mod runs;
mod setup;
mod week_rosters;
mod workbooks;
mod writing;

use poolwise_tables::{Faults, read_roster};

fn fixture(name: &str) -> Vec<u8> {
    let path = format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// Compares a roster with `id utility p_healthy; ...`, or its faults with `row Problem; ...`.
/// Floats print their shortest exact form, so equal text means equal bits.
#[track_caller]
fn check(file: impl AsRef<[u8]>, expected: &str) {
    let file = file.as_ref();
    let found = match read_roster(file) {
        Ok(roster) => join(roster.people.iter().map(|p| format!("{} {} {}", p.id, p.utility, p.p_healthy))),
        Err(faults) => summary(&faults),
    };
    assert_eq!(found, expected, "in {:?}", String::from_utf8_lossy(&file[..file.len().min(200)]));
}

fn summary(faults: &Faults) -> String {
    join(faults.faults.iter().map(|fault| {
        let variant: String =
            format!("{:?}", fault.problem).chars().take_while(|c| c.is_alphabetic()).collect();
        fault.row.map_or(variant.clone(), |row| format!("{row} {variant}"))
    }))
}

fn join(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<_>>().join("; ")
}

/// The people of `clean.csv`, which most other fixtures hold too.
const TWELVE: &str = "007 2.11 0.969; 0412 3.12 0.851; Núñez-1 2.69 0.889; Peña-2 2.94 0.957; \
    p5 2.05 0.806; p6 3.24 0.886; p7 3.12 0.8; p8 2.61 0.944; p9 2.27 0.988; p10 3.34 0.806; \
    p11 1.94 0.908; p12 3.4 0.876";

fn languages(codes: &[&str]) -> Vec<protocol::Language> {
    codes.iter().filter_map(|code| protocol::Language::from_code(code)).collect()
}
