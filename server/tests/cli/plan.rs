//! `poolwise plan`

use std::process::Output;

use serde_json::{Value, json};

use crate::{piped, poolwise, refusal_of, result_of};

/// Ana gains 2, 4 and 3 on the three days, and Ben 1 on the second only.
const ROSTER: &str = "id,utility,p_healthy,tokens_sat,tokens_sun,tokens_mon\nana,9,1,2,4,3\nben,2,0.5,,1,\n";

fn plan(roster: &str, flags: &str) -> Output {
    piped(&format!("plan - {flags}"), roster)
}

fn report(flags: &str) -> Value {
    serde_json::from_str(&result_of(plan(ROSTER, &format!("{flags} --format json")))).unwrap()
}

#[test]
fn the_days_are_planned_together() {
    let report = report("--tests 3 --pool-size 2 --daily-max 1");
    let pools = report["pools"].as_array().unwrap().iter().map(|pool| json!([pool["day"], pool["members"]]));
    assert_eq!(Value::from_iter(pools), json!([["sat", ["ana"]], ["sun", ["ben"]], ["mon", ["ana"]]]));
    assert_eq!((report["welfare"].as_f64(), report["greedy_welfare"].as_f64()), (Some(6.0), Some(4.0)));
    assert!((6.0..6.1).contains(&report["upper_bound"].as_f64().unwrap()));
    assert_eq!(report["prices"][2]["day"], "mon");
}

#[test]
fn greedy_takes_the_best_day_first() {
    assert_eq!(report("--tests 3 --pool-size 2 --algorithm greedy")["welfare"], 5.0);
}

#[test]
fn the_csv_has_a_row_for_each_test_of_a_person() {
    let csv = result_of(plan(ROSTER, "--tests 2 --pool-size 1 --daily-max 1 --format csv"));
    assert!(csv.starts_with("pool,id,day,utility,p_healthy,pool_p_negative\n"), "{csv}");
    assert_eq!(csv.lines().count(), 3);
}

#[test]
fn a_minimum_that_cannot_be_met_gets_a_note() {
    let output = plan(ROSTER, "--tests 6 --pool-size 2 --daily-min 2");
    assert!(String::from_utf8_lossy(&output.stderr).contains("On sat, people are available for only 1 of"));
    assert!(result_of(output).contains("3 of 6 (sat 1, sun 1, mon 1)"));
}

#[test]
fn bad_input_is_refused_with_a_reason() {
    let cases = [
        (ROSTER, "--daily-min 1", "add up to 3 tests, and the week has 2"),
        (ROSTER, "--daily-min 2 --daily-max 1", "is above --daily-max"),
        (ROSTER, "--daily-max -1", "whole number"),
        ("id,p_healthy\nana,1\n", "", "tokens_mon"),
        ("p_healthy,tokens_mon\n1,-2\n", "", "row 2, \"tokens_mon\": -2 is negative"),
    ];
    for (roster, flags, reason) in cases {
        let message = refusal_of(plan(roster, &format!("--tests 2 --pool-size 2 {flags}")));
        assert!(message.contains(reason), "{flags}: {message}");
    }
}

#[test]
fn the_example_in_the_help_works() {
    let help = result_of(poolwise(&["plan", "--help"]));
    let example = help.lines().find_map(|line| line.trim().strip_prefix("poolwise plan benchmark")).unwrap();
    let line = format!("plan benchmark{example}");
    assert!(result_of(poolwise(&line.split(' ').collect::<Vec<_>>())).contains("Proven gap"));
}
