//! `poolwise simulate`

use serde_json::{Value, json};

use crate::{piped, refusal_of, result_of};

fn roster(people: usize) -> String {
    "id,p_healthy,tokens_mon\n".to_owned()
        + &(0..people).map(|id| format!("{id},0.999,1\n")).collect::<String>()
}

fn report(flags: &str, roster: &str) -> Value {
    serde_json::from_str(&result_of(piped(&format!("simulate - {flags} --format json"), roster))).unwrap()
}

#[test]
fn healthy_people_who_all_come_fill_every_pool_in_turn() {
    let found =
        report("--tests 3 --pool-size 4 --weeks 8 --attendance 100% --prevalence 0% --runs 2", &roster(48));
    for week in found["weeks"].as_array().unwrap() {
        let figures = ["reactions", "invited", "tested", "cleared", "infected_found", "infected_cleared"];
        assert_eq!(figures.map(|name| week[name].as_f64().unwrap()), [3.0, 12.0, 12.0, 12.0, 0.0, 0.0]);
    }
    let figures = ["cleared_per_reaction", "longest_wait_weeks", "never_invited"].map(|name| &found[name]);
    assert_eq!(json!(figures), json!([4.0, 4.0, 0.0]));
}

#[test]
fn the_last_prevalence_repeats_and_threads_change_nothing() {
    let flags = "--tests 20 --pool-size 8 --retests all --weeks 3 --prevalence 0%,10% --runs 6";
    let found = report(&format!("{flags} --threads 1"), &roster(100));
    assert_eq!(found, report(&format!("{flags} --threads 3"), &roster(100)));
    let cases = [0, 1, 2].map(|week| found["weeks"][week]["infected_found"].as_f64().unwrap() > 0.0);
    assert_eq!(cases, [false, true, true]);
}

#[test]
fn it_says_what_it_assumes_and_refuses_what_it_cannot_play() {
    let output = piped("simulate - --tests 2 --pool-size 2 --weeks 1 --runs 1", "id,p_healthy\na,1\n");
    let notes = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(notes.contains("quicker search") && notes.contains("Monday to Friday"), "{notes}");
    assert!(result_of(output).contains("Cleared for each reaction"));
    assert_eq!(report("--tests 0 --pool-size 2 --weeks 2", &roster(3))["never_invited"], 3.0);
    assert_eq!(
        report("--tests 5 --pool-size 2 --weeks 2 --retests all", &roster(0))["cleared_per_reaction"],
        0.0
    );
    for flag in ["--weeks 0", "--weeks 105", "--runs 0", "--attendance 75", "--prevalence 1%,x"] {
        let message = refusal_of(piped(&format!("simulate - --tests 2 --pool-size 2 {flag}"), &roster(3)));
        assert!(message.contains(flag.split(' ').next().unwrap()), "{message}");
    }
}
