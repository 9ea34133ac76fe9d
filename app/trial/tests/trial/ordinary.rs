//! One made-up trial, as statistics programs save it. `expected.json` gives each file's reading.

use std::collections::BTreeMap;

use poolwise_trial::{Figures, Plan};
use serde_json::Value;

use crate::{analysis, assert_close, assert_refused, try_analysis};

fn file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/files/ordinary/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn figures(data: &str, more_plan: &str) -> Figures {
    analysis(data, &(file("plan.toml") + more_plan)).figures()
}

#[test]
fn every_file_gives_the_clean_results_or_its_refusal() {
    let entries: BTreeMap<String, Value> = serde_json::from_str(&file("expected.json")).unwrap();
    let clean = figures(&file("clean.csv"), "");
    for (place, value) in entries["clean.csv"]["results"].as_object().unwrap() {
        let found =
            clean.results.iter().find(|f| format!("{},{},{}", f.outcome, f.analysis, f.term) == *place);
        assert_close(found.unwrap().value, value.as_f64().unwrap(), 1e-7);
    }
    for (name, entry) in &entries {
        match entry["refusal"][0].as_str() {
            Some(word) => assert_refused(&file(name), &file("plan.toml"), word),
            None => assert_eq!(figures(&file(name), ""), clean, "{name}"),
        }
    }
}

#[test]
fn other_gaps_and_separators_of_the_same_programs() {
    let clean = figures(&file("clean.csv"), "");
    for gap in [".Z", "._", "None", "\\N"] {
        assert_eq!(figures(&file("missing-code.csv").replace("-99", gap), ""), clean, "{gap}");
    }
    let padded =
        file("r-write-table.txt").replace('\n', "  \n ").replacen("  \n", "   \n", 1).replace("\" ", "\"  ");
    assert_eq!(figures(&padded, ""), clean);
    for separator in ["\t", ",", ";"] {
        let table = file("r-write-table.txt").replace("team ", "team_").replace(' ', separator);
        assert_eq!(figures(&table.replace("team_", "team "), ""), clean, "{separator}");
    }
}

#[test]
fn a_decimal_comma_in_every_row_is_not_taken_for_row_names() {
    assert_refused("id,arm,y_baseline,y_endline\n1,1,2,3,5\n2,0,2,4,5\n", "outcomes = ['y']", "more cells");
}

#[test]
fn the_plan_says_whether_a_code_is_missing() {
    let (coded, clean) = (file("missing-code.csv"), figures(&file("clean.csv"), ""));
    assert_eq!(figures(&coded, "missing = [-99]"), clean);
    assert_ne!(figures(&coded, "not_missing = [-99]"), clean);
    assert!(Plan::read(b"outcomes = ['y']\nmissing = [9]\nnot_missing = [9]").is_err());
}

#[test]
fn only_a_code_that_stands_apart_stops_the_analysis() {
    for (values, stops) in [
        ([1, 5, 99], true),
        ([20, 60, 999], true),
        ([20, 9_000, -9], true),
        ([20, 60, -1], true),
        ([20, 80, 99], false),
        ([0, 2, -1], false),
        ([-80, 70, -99], false),
    ] {
        let rows: String =
            values.iter().zip([0, 1, 1]).map(|(value, arm)| format!("{arm},1,{value}\n")).collect();
        let result = try_analysis(&format!("arm,y_baseline,y_endline\n{rows}"), "outcomes = ['y']");
        assert_eq!(result.is_err_and(|message| message.contains("looks like a code")), stops, "{values:?}");
    }
}
