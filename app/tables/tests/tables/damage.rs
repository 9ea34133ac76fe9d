use poolwise_tables::{
    Asked, Given, Import, MAX_UTILITY, NamedTable, RunContent, column_chooser, read_answers, read_people,
    read_people_as, read_roster, read_run, read_run_as,
};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};
use protocol::{Assay, MAX_CQ, call_run};

use crate::{fixture, ordinary, workbooks::edited};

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

/// Every reader, and those that take a choice with each one that is offered.
fn read_in_every_way(file: &[u8]) {
    assert_valid_or_refused(file);
    let asked =
        [Asked { key: "age", given: Given::Number }, Asked { key: "team_time", given: Given::Percentage }];
    if let Err(faults) = read_answers(file, &asked, |_, text| Ok(text.into())) {
        assert!(!faults.is_empty());
    }
    if let Ok(table) = NamedTable::find(file, &["id", "age", "Well"], &["id"]) {
        assert!(table.repeats(&["id"]).faults.len() <= table.rows().count());
    }
    let choices = |import| column_chooser(file, import).into_iter().flat_map(|chooser| chooser.tables);
    for table in choices(Import::People).take(2) {
        let faults = read_people_as(file, &table.choice, &[]).err().unwrap_or_default();
        assert!(!crate::summary(&faults).contains("OtherHeader"), "an offered header is found again");
    }
    for run in
        choices(Import::Run).take(2).map(|table| read_run_as(file, &table.choice)).chain([read_run(file)])
    {
        if let Ok(RunContent::Readings(readings)) = run.map(|run| run.content) {
            assert!(readings.iter().filter_map(|reading| reading.cq).all(|cq| (0.0..=MAX_CQ).contains(&cq)));
            call_run(&readings, &Assay::default(), true);
        }
    }
}

fn ordinary_names() -> Vec<String> {
    ordinary::entries("").into_iter().map(|(name, _)| format!("ordinary/{name}")).collect()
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
    fn damaged_and_spliced_ordinary_files_never_panic(
        names in [select(ordinary_names()), select(ordinary_names())],
        changes in changes(),
        cuts: [Index; 2],
    ) {
        let [first, second] = names.map(|name| fixture(&name));
        read_in_every_way(&changed(first.clone(), &changes));
        read_in_every_way(&[&first[..cuts[0].index(first.len())], &second[cuts[1].index(second.len())..]].concat());
    }

    #[test]
    fn damage_to_any_part_of_an_archive_never_panics(
        (name, part) in select(&[
            ("ordinary/qpcr/run.rdml", "rdml_data.xml"),
            ("workbook.xlsx", "xl/workbook.xml"),
            ("workbook.xlsx", "xl/_rels/workbook.xml.rels"),
            ("percent.xlsx", "xl/styles.xml"),
        ]),
        changes in changes(),
    ) {
        read_in_every_way(&edited(name, part, |content| changed(content, &changes)));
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
