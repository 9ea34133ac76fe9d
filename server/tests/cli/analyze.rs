//! `poolwise analyze`, and the report that it writes.

use std::fs;
use std::process::Output;

use serde_json::Value;
use tempfile::TempDir;

use crate::{command, poolwise, refusal_of, result_of};

const DATA: &str = include_str!("../../../examples/trial.csv");
const PLAN: &str = include_str!("../../../examples/trial.toml");
const EXAMPLE: [&str; 4] = ["analyze", "examples/trial.csv", "--plan", "examples/trial.toml"];

/// Runs in a new folder, on `data.csv` and `plan.toml`.
fn analyze(data: &str, plan: &str, flags: &[&str]) -> (Output, TempDir) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("data.csv"), data).unwrap();
    fs::write(folder.path().join("plan.toml"), plan).unwrap();
    let mut command = command(&["analyze", "data.csv", "--plan", "plan.toml"]);
    (command.args(flags).current_dir(&folder).output().unwrap(), folder)
}

fn report(data: &str, plan: &str, language: &str) -> String {
    let (output, folder) = analyze(data, plan, &["--report", "report.html", "--language", language]);
    result_of(output);
    fs::read_to_string(folder.path().join("report.html")).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part} is not in {text}");
    }
}

#[test]
fn the_csv_and_the_json_hold_the_results_of_r() {
    let print = |format| result_of(poolwise(&[&EXAMPLE[..], &["--format", format]].concat()));
    let csv = print("csv");
    assert!(csv.starts_with("outcome,analysis,term,value\n"));
    for line in include_str!("../../../app/trial/tests/files/expected.csv").lines().skip(1) {
        let (key, expected) = line.split_at(line.rfind(',').unwrap() + 1);
        let found: f64 = csv.lines().find_map(|line| line.strip_prefix(key)).unwrap().parse().unwrap();
        let tolerance = if key.contains("ordered_logit") { 1e-3 } else { 1e-5 };
        assert!((found / expected.parse::<f64>().unwrap() - 1.0).abs() < tolerance, "{line}: {found}");
    }
    let json: Value = serde_json::from_str(&print("json")).unwrap();
    assert_eq!(json["results"].as_array().unwrap().len(), csv.lines().count() - 1);
    assert_eq!(print("csv"), csv);
}

#[test]
fn the_table_shows_the_main_figures() {
    let table = result_of(poolwise(&EXAMPLE));
    let words: Vec<&str> = table.split_whitespace().collect();
    assert_has(
        &words.join(" "),
        &["stress ancova 119 -0.164 -0.522 to 0.194 0.351 0.101 0.708", "0.344 0.109 not shown"],
    );
}

#[test]
fn faults_name_their_file() {
    let refusal = |data: &str, plan: &str| refusal_of(analyze(data, plan, &[]).0);
    let misspelt = refusal(DATA, &PLAN.replace("household", "houshold"));
    assert_has(&misspelt, &["plan.toml: The data has no column \"houshold\". Did you mean \"household\"?"]);
    assert_has(&refusal(&DATA.replacen(",33,", ",3o,", 1), PLAN), &["data.csv, row 2, \"age\""]);
    assert_has(&refusal(PLAN, DATA), &["plan.toml: Line 1"]);
}

#[test]
fn a_report_never_replaces_an_input_or_fails_silently() {
    let (output, folder) = analyze(DATA, PLAN, &["--report", "./data.csv"]);
    assert_has(&refusal_of(output), &["would overwrite"]);
    assert_eq!(fs::read_to_string(folder.path().join("data.csv")).unwrap(), DATA);
    assert_has(
        &refusal_of(analyze(DATA, PLAN, &["--report", "no/such.html"]).0),
        &["cannot write no/such.html"],
    );
}

#[test]
fn what_cannot_be_estimated_is_explained_in_every_output() {
    let data = DATA.replace("control", "treatment");
    let (output, _) = analyze(&data, PLAN, &["--format", "json"]);
    assert_has(
        &String::from_utf8_lossy(&output.stderr),
        &["stress, ancova was not estimated. The control arm is empty"],
    );
    let json: Value = serde_json::from_str(&result_of(output)).unwrap();
    assert_has(json["not_estimated"][0]["reason"].as_str().unwrap(), &["control arm is empty"]);
    let html = report(&data, PLAN, "en");
    assert_has(&html, &["The effect could not be estimated. Nobody in the control arm"]);
    assert!(!html.contains("NaN") && !html.contains("<svg"));
}

#[test]
fn the_report_words_each_outcome_by_the_direction_of_its_scale() {
    let sentences = [
        "0.16 below the control arm, which on this scale is better (95% interval: −0.52 to 0.19). That could be chance. Equivalence was not shown",
        "0.16 below the control arm, which on this scale is worse (95% interval: −0.90 to 0.59). That could be chance. The arms are equivalent",
        "0.20 above the control arm, which on this scale is worse (95% interval: −0.07 to 0.46). That could be chance. The plain means pass",
    ];
    assert_has(&report(DATA, PLAN, "en"), &sentences);
    let spanish =
        ["<html lang=\"es\"", "Estrés", "0.16 por debajo del de control, lo que en esta escala es mejor"];
    assert_has(&report(DATA, PLAN, "es"), &spanish);
}

#[test]
fn a_difference_that_rests_on_one_cluster_is_not_headlined() {
    // The first eleven people have one treated group, whose productivity is far worse.
    let html = report(&DATA.lines().take(12).collect::<Vec<_>>().join("\n"), PLAN, "en");
    assert_has(&html, &["unlikely to be chance", "could not allow for clusters"]);
    assert!(!html.contains("Worse with treatment"));
}

#[test]
fn the_report_stands_alone_and_keeps_text_as_text() {
    let label = "<script>&";
    let plan = format!("{PLAN}\nlabels.stress = {{ en = '{label}', es = '{label}' }}");
    let html = report(&DATA.replace("other", "<img>"), &plan, "en");
    assert_has(&html, &["<svg", "<h3>&lt;script&gt;&amp;</h3>", "&lt;img&gt;"]);
    for outside in ["<script", "<img", "<link", "url(", "@import", " style="] {
        assert!(!html.contains(outside), "{outside}");
    }
}
