//! `poolwise allocate`

use std::collections::{HashMap, HashSet};
use std::io::{BufRead, BufReader};
use std::process::{Output, Stdio};

use serde::Deserialize;

use crate::{command, piped, poolwise, refusal_of, result_of};

const FILES: &str = "app/tables/tests/files";
const TWELVE: &str = "app/tables/tests/files/clean.csv --tests 3 --pool-size 3";
const EXAMPLE: &str = "examples/roster.csv --tests 16 --pool-size 5";

/// The fields that outside scripts rely on.
#[derive(Deserialize)]
struct Report {
    welfare: f64,
    upper_bound: f64,
    pools: Vec<Pool>,
}

#[derive(Deserialize)]
struct Pool {
    members: Vec<String>,
    p_negative: f64,
    welfare: f64,
}

impl Report {
    fn members(&self) -> Vec<&str> {
        self.pools.iter().flat_map(|pool| &pool.members).map(String::as_str).collect()
    }
}

fn words(line: &str) -> Vec<&str> {
    ["allocate"].into_iter().chain(line.split_whitespace()).collect()
}

fn allocate(line: &str) -> Output {
    poolwise(&words(line))
}

fn allocate_piped(roster: &str, flags: &str) -> Output {
    piped(&format!("allocate - {flags}"), roster)
}

fn report(line: &str) -> Report {
    serde_json::from_str(&result_of(allocate(&format!("{line} --format json")))).unwrap()
}

#[test]
fn the_json_holds_disjoint_pools_whose_figures_follow_from_the_roster() {
    let roster = tables::read_roster(include_bytes!("../../../examples/roster.csv")).unwrap();
    let people: HashMap<_, _> = roster.people.iter().map(|person| (&person.id, person)).collect();
    let report = report(EXAMPLE);

    assert_eq!(report.pools.len(), 16);
    assert_eq!(report.members().len(), HashSet::<_>::from_iter(report.members()).len());
    for pool in &report.pools {
        let p_negative: f64 = pool.members.iter().map(|id| people[id].p_healthy).product();
        let utility: f64 = pool.members.iter().map(|id| people[id].utility).sum();
        assert!(pool.members.len() <= 5);
        assert!((pool.p_negative - p_negative).abs() < 1e-12);
        assert!((pool.welfare - utility * p_negative).abs() < 1e-9);
    }
    assert!((report.welfare - report.pools.iter().map(|pool| pool.welfare).sum::<f64>()).abs() < 1e-9);
    assert!((report.welfare..report.welfare * 1.001).contains(&report.upper_bound));
}

#[test]
fn the_csv_has_a_row_for_each_tested_person() {
    let csv = result_of(allocate(&format!("{EXAMPLE} --format csv")));
    let rows: Vec<_> = csv.lines().map(|row| row.split(',').take(2).collect::<Vec<_>>().join(",")).collect();

    let mut expected = vec!["pool,id".to_owned()];
    for (number, pool) in (1..).zip(report(EXAMPLE).pools) {
        expected.extend(pool.members.iter().map(|id| format!("{number},{id}")));
    }
    assert_eq!(rows, expected);
}

#[test]
fn the_table_shows_the_pools_and_the_headline_figures() {
    let (table, report) = (result_of(allocate(TWELVE)), report(TWELVE));
    let pools = report.pools.iter().map(|pool| pool.members.join(", "));
    let figures = ["People expected to be cleared", "Gain over greedy", "Proven gap"].map(String::from);
    for text in pools.chain(figures).chain([format!("{:.4}", report.welfare)]) {
        assert!(table.contains(&text), "no {text} in\n{table}");
    }
}

#[test]
fn one_seed_gives_one_output_on_any_number_of_threads() {
    let on = |threads| result_of(allocate(&format!("{EXAMPLE} --seed 7 --format json --threads {threads}")));
    assert_eq!(on(1), on(3));
}

#[test]
fn every_way_of_saving_a_roster_gives_the_same_pools() {
    let expected = report(TWELVE);
    for file in ["excel-spanish.csv", "percent.csv", "unicode-text.txt", "workbook.xlsx"] {
        let report = report(&format!("{FILES}/{file} --tests 3 --pool-size 3"));
        assert_eq!(report.members(), expected.members(), "{file}");
    }
}

#[test]
fn greedy_falls_short_of_the_default() {
    let question = "benchmark/equal.csv --tests 20 --pool-size 10";
    let (greedy, auto) = (report(&format!("{question} --algorithm greedy")), report(question));
    assert!((greedy.welfare - 56.862_441).abs() < 1e-6);
    assert!(auto.welfare > 72.0 && auto.welfare <= greedy.upper_bound);
}

#[test]
fn test_everyone_leaves_nobody_out_or_says_what_it_takes() {
    let roster = "id,p_healthy\nwell,0.99\nill,0.01\n";
    let csv =
        |flags| result_of(allocate_piped(roster, &format!("--tests 1 --pool-size 2 --format csv {flags}")));
    assert!(!csv("").contains("1,ill"));
    assert!(csv("--test-everyone").contains("1,ill"));
    assert!(refusal_of(allocate(&format!("{TWELVE} --test-everyone"))).contains("Raise the tests to 4"));
}

#[test]
fn a_time_limit_ends_the_search_with_pools_and_a_true_bound() {
    let output = allocate("benchmark/campus.csv --tests 300 --pool-size 10 --time-limit 0 --format json");
    assert!(String::from_utf8_lossy(&output.stderr).contains("Stopped early"));
    let report: Report = serde_json::from_str(&result_of(output)).unwrap();
    let best_known = 7_418.233_568;
    assert_eq!(report.pools.len(), 300);
    assert!(report.upper_bound >= best_known);
}

#[test]
fn notes_stay_out_of_the_result() {
    let output = allocate_piped("p_infected\n0.5\n", "--tests 1 --pool-size 1 --format csv");
    assert!(String::from_utf8_lossy(&output.stderr).contains("no utility column"));
    assert_eq!(result_of(output), "pool,id,utility,p_healthy,pool_p_negative\n1,2,1,0.5,0.5\n");
}

#[test]
fn the_csv_keeps_ids_as_text_and_runs_no_formula() {
    let roster = "id,utility,p_healthy\n007,2,1\n=1+1,1,1\n";
    let csv = result_of(allocate_piped(roster, "--tests 1 --pool-size 2 --format csv"));
    assert!(csv.ends_with("\n1,007,2,1,1\n1,'=1+1,1,1,1\n"), "{csv}");
}

#[test]
fn no_tests_or_no_people_give_no_pools() {
    let nobody = allocate_piped("id,utility,p_healthy\n", "--tests 2 --pool-size 2 --format json");
    let nobody: Report = serde_json::from_str(&result_of(nobody)).unwrap();
    for report in [nobody, report("examples/roster.csv --tests 0 --pool-size 5")] {
        assert_eq!((report.pools.len(), report.welfare, report.upper_bound), (0, 0.0, 0.0));
    }
}

#[test]
fn one_refusal_cites_every_faulty_row() {
    let message = refusal_of(allocate(&format!("{FILES}/faulty.csv --tests 2 --pool-size 2")));
    let cited: Vec<_> = (1..=12).filter(|row| message.contains(&format!("faulty.csv, row {row},"))).collect();
    assert_eq!(cited, [4, 6, 7, 8, 9], "{message}");
}

#[test]
fn bad_arguments_are_refused_with_a_reason() {
    let cases = [
        ("nowhere.csv --tests 2 --pool-size 2", "cannot read nowhere.csv"),
        ("examples --tests 2 --pool-size 2", "cannot read examples"),
        ("Cargo.toml --tests 2 --pool-size 2", "p_healthy"),
        ("examples/roster.csv --pool-size 2", "--tests"),
        ("examples/roster.csv --tests -1 --pool-size 2", "whole number"),
        ("examples/roster.csv --tests 2.5 --pool-size 2", "whole number"),
        ("examples/roster.csv --tests 200001 --pool-size 2", "limit of 200000"),
        ("examples/roster.csv --tests 2 --pool-size 0", "from 1 to 64"),
        ("examples/roster.csv --tests 2 --pool-size 65", "from 1 to 64"),
        ("examples/roster.csv --tests 2 --pool-size 2 --time-limit -1", "seconds"),
        ("examples/roster.csv --tests 2 --pool-size 2 --time-limit NaN", "seconds"),
        ("examples/roster.csv --tests 2 --pool-size 2 --format xml", "json"),
    ];
    for (line, reason) in cases {
        let message = refusal_of(allocate(line));
        assert!(message.contains(reason), "{line}: {message}");
    }
}

#[test]
fn a_file_past_the_size_limit_is_refused() {
    let roster = "1".repeat(tables::MAX_FILE_BYTES + 1);
    assert!(refusal_of(allocate_piped(&roster, "--tests 1 --pool-size 1")).contains("50 MB"));
}

#[test]
fn a_reader_that_leaves_early_is_no_error() {
    // More output than a pipe holds.
    let line = "benchmark/campus.csv --tests 5000 --pool-size 1 --format json";
    let mut child = command(&words(line)).stdout(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_example_in_the_help_works() {
    let help = result_of(allocate("--help"));
    let example = help.lines().find_map(|line| line.strip_prefix("  poolwise allocate ")).unwrap();
    assert!(result_of(allocate(example)).contains("Proven gap"));
}
