//! Retests, tests that err and required people, in `allocate`, `plan` and `evaluate`.

use serde_json::{Value, json};

use crate::{piped, refusal_of, result_of};

const ALIKE: &str = "id,p_healthy\na,0.9\nb,0.9\nc,0.9\nd,0.9\n";
const ASSAY: &str = "--sensitivity 95% --specificity 0.995 --dilution 2% --harm 5";

fn report(line: &str, input: &str) -> Value {
    serde_json::from_str(&result_of(piped(&format!("{line} --format json"), input))).unwrap()
}

#[track_caller]
fn assert_near(value: &Value, expected: f64) {
    assert!((value.as_f64().unwrap() - expected).abs() < 1e-9, "{value} is not {expected}");
}

#[test]
fn testing_everyone_needs_no_budget_and_reports_the_spread() {
    let found = report("allocate - --pool-size 4 --retests all --test-everyone", ALIKE);
    assert_near(&found["expected_reactions"], 1.0 + 4.0 * (1.0 - 0.9f64.powi(4)));
    assert_eq!((&found["reactions_p95"], &found["has_fewest_reactions"]), (&json!(5), &json!(true)));
    let with_budget = report("allocate - --pool-size 4 --retests all --test-everyone --tests 3", ALIKE);
    assert_near(&with_budget["p_overspending"], 1.0 - 0.9f64.powi(4));

    assert_eq!(report("allocate - --pool-size 3 --test-everyone", ALIKE)["tests"], 2);
    assert!(refusal_of(piped("allocate - --pool-size 4 --retests all", ALIKE)).contains("--tests"));
}

#[test]
fn a_test_that_errs_enters_the_welfare_with_its_harm() {
    let found = report(&format!("allocate - --pool-size 2 --test-everyone {ASSAY}"), "p_healthy\n0.9\n0.9\n");
    let healthy_cleared = 0.995 * 0.81 + 0.07 * (0.9 - 0.81);
    assert_near(&found["expected_infected_cleared"], 2.0 * 0.1 * 0.07);
    assert_near(&found["welfare"], 2.0 * (healthy_cleared - 5.0 * 0.1 * 0.07));
    assert_near(&found["harm"], 5.0);
}

#[test]
fn evaluate_reads_back_the_parts_that_allocate_chose() {
    let lab = format!("--retests split {ASSAY}");
    let line = format!("allocate benchmark/outbreak.csv --tests 8 --pool-size 10 {lab}");
    let (chosen, csv) = (report(&line, ""), result_of(piped(&format!("{line} --format csv"), "")));
    assert!(
        csv.starts_with("pool,id,utility,p_healthy,pool_p_negative,part") && chosen["upper_bound"].is_null()
    );

    let evaluated = report(&format!("evaluate benchmark/outbreak.csv --pools - {lab}"), &csv);
    for figure in ["welfare", "expected_reactions", "reactions_p95", "expected_infected_cleared"] {
        assert_near(&evaluated[figure], chosen[figure].as_f64().unwrap());
    }
    assert_eq!(evaluated["pools"][0]["parts"], chosen["pools"][0]["parts"]);
}

#[test]
fn required_people_are_pooled_or_refused_by_name_and_number() {
    let roster = "id,p_healthy,required,alone,tokens_mon,tokens_wed\nsafe,1,,,1,1\nrisky,0.1,sí,,1,0\nsolo,0.2,,1,0,1\n";
    for command in ["allocate", "plan"] {
        let found = report(&format!("{command} - --tests 2 --pool-size 2"), roster);
        let mut members: Vec<String> =
            found["pools"].as_array().unwrap().iter().map(|pool| pool["members"].to_string()).collect();
        members.sort();
        assert_eq!(members, [r#"["safe","risky"]"#, r#"["solo"]"#]);
        let message = refusal_of(piped(&format!("{command} - --tests 1 --pool-size 2"), roster));
        assert!(message.contains("need 2 tests, and the budget is 1"), "{message}");
    }
    assert!(
        refusal_of(piped("plan - --tests 2 --pool-size 2 --daily-max 0", roster))
            .contains("\"solo\" must be tested")
    );
}

#[test]
fn flags_that_are_wrong_or_cannot_be_combined_say_so() {
    for (flags, expected) in [
        ("--retests all --overlap", "overlap cannot be combined with retests"),
        ("--sensitivity 90% --algorithm fptas", "fptas cannot be combined with a test that errs"),
        ("--retests split --write-lp -", "the MILP cannot be combined with retests"),
        ("--sensitivity 95", "write 95%"),
        ("--specificity 101%", "from 0% to 100%"),
        ("--dilution -2%", "from 0% to 100%"),
        ("--sensitivity 90% --harm -1", "a harm of -1 is out of range"),
        ("--sensitivity 40% --specificity 50%", "the test tells nothing"),
    ] {
        let message = refusal_of(piped(&format!("allocate - --tests 2 --pool-size 2 {flags}"), ALIKE));
        assert!(message.contains(expected), "{flags}: {message}");
    }
    let overlapping = "pool,id\n1,example-001\n2,example-001\n";
    let message = refusal_of(piped("evaluate examples/roster.csv --pools - --retests all", overlapping));
    assert!(message.contains("\"example-001\" is in several pools"), "{message}");
}
