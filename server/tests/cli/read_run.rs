use std::fs;

use serde_json::{Value, json};

use crate::{poolwise, refusal_of, result_of};

const EXPORTS: &str = "app/tables/tests/files/qpcr";
const ASSAY: &[&str] = &["--viral", "E,N", "--control", "IC", "--cutoff", "40"];

fn read(path: &str, flags: &[&str], format: &str) -> String {
    result_of(poolwise(&[&["read-run", path, "--format", format], flags].concat()))
}

fn report(name: &str, flags: &[&str]) -> Value {
    serde_json::from_str(&read(&format!("{EXPORTS}/{name}"), flags, "json")).expect("the result is JSON")
}

/// By sample, as in `expected.json`.
fn calls(report: &Value) -> Value {
    let calls = report["calls"].as_array().into_iter().flatten();
    calls.filter_map(|called| Some((called["sample"].as_str()?, called["call"].clone()))).collect()
}

#[test]
fn without_an_assay_there_are_readings_and_no_calls() {
    let report = report("cfx.csv", &[]);
    assert_eq!(
        report["readings"][0],
        json!({"well": "A1", "sample": "pool-07", "target": "E", "cq": 34.189, "role": "sample", "omitted": false})
    );
    assert_eq!(report["readings"][6].get("cq"), Some(&Value::Null));
    assert_eq!((report.get("valid"), report.get("calls")), (None, None));
}

#[test]
fn every_layout_gives_the_expected_calls() {
    let expected: Value =
        serde_json::from_str(include_str!("../../../app/tables/tests/files/qpcr/expected.json")).unwrap();
    for name in ["cfx.csv", "quantstudio.txt", "design-and-analysis.csv", "abi7500.xlsx"] {
        let report = report(name, ASSAY);
        assert_eq!(report["readings"].as_array().unwrap().len(), 30);
        assert_eq!((&report["valid"], calls(&report)), (&json!(true), expected.clone()), "{name}");
    }
}

#[test]
fn vouching_excuses_absent_controls_and_not_a_contaminated_one() {
    assert_eq!(report("cfx-no-controls.csv", ASSAY)["valid"], false);
    assert_eq!(report("cfx-no-controls.csv", &["--vouch-for-controls"])["valid"], true);
    let contaminated = report("cfx-contaminated.csv", &["--vouch-for-controls"]);
    assert_eq!(contaminated["failures"], json!(["The no-template control in A9 shows E at Cq 33.10."]));
    assert_eq!(calls(&contaminated)["pool-01"], "invalid");
}

#[test]
fn flags_change_the_assay() {
    let call = |flags: &[&str], sample: &str| calls(&report("cfx.csv", flags))[sample].clone();
    assert_eq!(call(&["--cutoff", "45"], "pool-06"), "inconclusive");
    assert_eq!(call(&["--viral", "N"], "pool-03"), "positive");
    assert_eq!(call(&["--targets-for-positive", "1"], "pool-03"), "positive");
    let named = ["--negative-controls", "pool-04", "--positive-controls", "pool-02,pool-05"];
    assert_eq!(
        calls(&report("cfx-no-controls.csv", &named)),
        json!({"pool-01": "negative", "pool-03": "inconclusive", "pool-06": "negative", "pool-07": "inconclusive"})
    );
}

#[test]
fn a_target_that_the_file_lacks_is_named() {
    let output = poolwise(&["read-run", "examples/run.csv", "--control", "RP"]);
    assert!(String::from_utf8_lossy(&output.stderr).contains("no target \"RP\". It has: E, IC, N."));
    assert!(!result_of(output).contains("negative"));
}

#[test]
fn the_table_shows_readings_calls_and_the_layout() {
    let table = read("examples/run.csv", ASSAY, "table");
    let lines: Vec<String> =
        table.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for line in ["A1 pool-07 E 34.189", "pool-02 positive", "Layout Bio-Rad CFX", "Run valid"] {
        assert!(lines.iter().any(|found| found == line), "{line} in {table}");
    }
}

#[test]
fn both_kinds_of_csv_can_be_read_again() {
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("copy.csv");
    for (flags, start) in [(ASSAY, "sample,call\npool-01,negative\n"), (&[], "well,sample,target,cq,")] {
        let csv = read("examples/run.csv", flags, "csv");
        assert!(csv.starts_with(start), "{csv}");
        fs::write(&copy, &csv).unwrap();
        assert_eq!(read(copy.to_str().unwrap(), &[], "csv"), csv);
    }
}

#[test]
fn bad_input_is_refused_with_the_cause() {
    let refusal = |args: &[&str]| refusal_of(poolwise(&[&["read-run"], args].concat()));
    assert!(refusal(&["examples/roster.csv"]).contains("examples/roster.csv: No column is headed Cq"));
    assert!(refusal(&["absent.csv"]).contains("cannot read absent.csv"));
    assert!(refusal(&["examples/run.csv", "--cutoff", "-1"]).contains("cutoff must be"));
    assert!(refusal(&["examples/run.csv", "--control", "E"]).contains("named twice"));
}

#[test]
fn the_files_of_a_plates_channels_are_read_as_one_run() {
    let folder = tempfile::tempdir().unwrap();
    let write = |(name, [pool, positive]): (&str, [&str; 2])| {
        let path = folder.path().join(name);
        std::fs::write(&path, format!("Pos\tName\tCp\nA1\tP1\t{pool}\nA2\tNTC\t\nA3\tPC\t{positive}\n"))
            .unwrap();
        path.display().to_string()
    };
    let files = [("a", ["", "27.5"]), ("b", ["", "28.5"]), ("c", ["25.5", "25.5"])].map(write);
    let read =
        |flags: &[&str]| crate::poolwise(&[&["read-run", &files[0], &files[1], &files[2]], flags].concat());
    assert!(crate::refusal_of(read(&[])).contains("Two files have readings"));
    let calls = crate::result_of(read(&["--targets", "E,N,IC", "--cutoff", "40", "--format", "csv"]));
    assert_eq!(calls.lines().nth(1), Some("P1,negative"));
}
