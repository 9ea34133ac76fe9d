use poolwise_tables::{MAX_UTILITY, RunContent, read_people, read_roster, read_run};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};
use protocol::{Assay, MAX_CQ, call_run};

use crate::{fixture, workbooks::edited};

/// The same cases on every run.
pub fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(37), failure_persistence: None, ..ProptestConfig::default() }
}

fn changes() -> impl Strategy<Value = Vec<(Index, u8)>> {
    let byte = prop_oneof![any::<u8>(), select(b"\0\xff\"\n,;.%-09<>".as_slice())];
    prop::collection::vec((any::<Index>(), byte), 1..6)
}

fn changed(mut bytes: Vec<u8>, changes: &[(Index, u8)]) -> Vec<u8> {
    for (place, byte) in changes {
        *place.get_mut(&mut bytes) = *byte;
    }
    bytes
}

fn assert_valid_or_refused(file: &[u8]) {
    match read_roster(file) {
        Ok(roster) => assert!(roster.people.iter().all(|person| {
            (0.0..=MAX_UTILITY).contains(&person.utility) && (0.0..=1.0).contains(&person.p_healthy)
        })),
        Err(faults) => assert!(!faults.is_empty()),
    }
    if let Err(faults) = read_people(file, &[protocol::Language::ENGLISH]) {
        assert!(!faults.is_empty());
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn damaged_files_never_panic(
        name in select(&["excel-spanish.csv", "percent.csv", "unicode-text.txt", "percent.xls", "faulty.xls", "workbook.xlsx"]),
        changes in changes(),
        cut: Index,
    ) {
        let file = changed(fixture(name), &changes);
        assert_valid_or_refused(&file);
        assert_valid_or_refused(&file[..cut.index(file.len())]);
    }

    #[test]
    fn damaged_exports_never_panic(
        name in select(&["cfx.csv", "cfx-semicolon.csv", "quantstudio.txt", "design-and-analysis.csv"]),
        changes in changes(),
    ) {
        match read_run(&changed(fixture(&format!("qpcr/{name}")), &changes)).map(|run| run.content) {
            Ok(RunContent::Readings(readings)) => {
                assert!(readings.iter().filter_map(|reading| reading.cq).all(|cq| (0.0..=MAX_CQ).contains(&cq)));
                call_run(&readings, &Assay::default(), true);
            }
            other => assert!(other.is_err_and(|faults| !faults.is_empty())),
        }
    }

    #[test]
    fn damage_inside_a_sound_zip_never_panics(
        (name, part) in select(&[("percent.ods", "content.xml"), ("percent.xlsx", "xl/worksheets/sheet1.xml")]),
        changes in changes(),
    ) {
        assert_valid_or_refused(&edited(name, part, |content| changed(content, &changes)));
    }
}
