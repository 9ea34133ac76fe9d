//! `poolwise evaluate`

use std::process::Output;

use serde_json::{Value, json};

use crate::{piped, poolwise, refusal_of, result_of};

const ROSTER: &str = "id,utility,p_healthy\n007,1,0.5\nben,1,0.5\ncai,1,1\ndee,9,1\n";
const POOLS: &str = "pool,id\nA,007\nA,cai\nB,cai\nB,ben\n";

fn evaluate(roster: &str, pools: &str, format: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("roster.csv");
    std::fs::write(&path, roster).unwrap();
    piped(&format!("evaluate {} --pools - --format {format}", path.display()), pools)
}

fn report(roster: &str, pools: &str) -> Value {
    serde_json::from_str(&result_of(evaluate(roster, pools, "json"))).unwrap()
}

#[test]
fn someone_in_two_pools_is_cleared_by_either() {
    let report = report(ROSTER, POOLS);
    assert_eq!(
        json!([report["welfare"], report["standard_error"], report["people_tested"]]),
        json!([1.75, null, 3])
    );
    assert_eq!(
        report["pools"][1],
        json!({ "name": "B", "members": ["cai", "ben"], "p_negative": 0.5, "welfare": 1.0 })
    );
    assert!(result_of(evaluate(ROSTER, POOLS, "table")).contains("1.7500"));
}

#[test]
fn the_csv_gives_everyone_their_chance() {
    let csv = result_of(evaluate(ROSTER, POOLS, "csv"));
    let chances: Vec<&str> = csv.lines().filter_map(|line| line.rsplit(',').next()).collect();
    assert_eq!(chances, ["p_cleared", "0.5", "0.5", "0.75", "0"]);
}

#[test]
fn it_reads_what_allocate_writes() {
    for flags in ["", "--overlap"] {
        let allocate = |format| {
            result_of(piped(&format!("allocate - --tests 2 --pool-size 3 {flags} --format {format}"), ROSTER))
        };
        let allocated: Value = serde_json::from_str(&allocate("json")).unwrap();
        assert_eq!(report(ROSTER, &allocate("csv"))["welfare"], allocated["welfare"]);
    }
}

#[test]
fn a_sampled_welfare_comes_with_its_error() {
    let leaves = || 0..25;
    let roster: String = leaves().map(|leaf| format!("{leaf},0,0.1\n")).collect();
    let pools: String = leaves().map(|leaf| format!("{leaf},ben\n{leaf},dee\n{leaf},{leaf}\n")).collect();
    let report = report(&format!("{ROSTER}{roster}"), &format!("pool,id\n{pools}"));
    let off_by = report["welfare"].as_f64().unwrap() - 10.0 * 0.5 * (1.0 - 0.9f64.powi(25));
    assert!(off_by.abs() < 4.0 * report["standard_error"].as_f64().unwrap());
}

#[test]
fn bad_input_is_refused_with_a_reason() {
    let cases = [("pool,id\n1,7\n", "row 2"), ("pool,id\n1,ben\n1,ben\n", "row 3"), ("id\nben\n", "pool")];
    for (pools, reason) in cases {
        let message = refusal_of(evaluate(ROSTER, pools, "json"));
        assert!(message.contains(reason), "{pools}: {message}");
    }
    assert!(refusal_of(piped("evaluate - --pools -", ROSTER)).contains("only one of"));
}

#[test]
fn the_example_in_the_help_works() {
    let help = result_of(poolwise(&["evaluate", "--help"]));
    let example = help.lines().find(|line| line.contains("examples/pools.csv")).unwrap();
    assert!(result_of(poolwise(&example.split_whitespace().skip(1).collect::<Vec<_>>())).contains("9 of"));
}
