//! The methods of `poolwise allocate`.

use std::process::Output;

use serde_json::Value;

use crate::{piped, refusal_of, result_of};

/// Together the two are worth 1.125, and apart 1.5.
const TWINS: &str = "id,utility,p_healthy\nana,1,0.75\nben,1,0.75\n";

fn allocate(roster: &str, flags: &str) -> Output {
    piped(&format!("allocate - --tests 2 --pool-size 3 {flags}"), roster)
}

fn report(roster: &str, flags: &str) -> Value {
    serde_json::from_str(&result_of(allocate(roster, &format!("{flags} --format json")))).unwrap()
}

#[test]
fn each_algorithm_can_be_chosen() {
    let cases = [
        ("auto", 1.5),
        ("search", 1.5),
        ("exact", 1.5),
        ("greedy", 1.125),
        ("fptas", 1.125),
        ("ordered", 1.125),
    ];
    for (algorithm, welfare) in cases {
        let report = report(TWINS, &format!("--algorithm {algorithm}"));
        assert_eq!(
            (report["algorithm"].as_str(), report["welfare"].as_f64()),
            (Some(algorithm), Some(welfare))
        );
        assert!(report["upper_bound"].as_f64() >= Some(1.5));
    }
}

#[test]
fn the_milp_is_solved_or_says_how_to_get_highs() {
    if cfg!(feature = "highs") {
        let report = report(TWINS, "--algorithm milp --segments 5");
        assert_eq!(report["welfare"], 1.5);
        assert!(report["milp_guarantee"].is_number());
    } else {
        assert!(refusal_of(allocate(TWINS, "--algorithm milp")).contains("--features highs"));
    }
}

#[test]
fn the_milp_can_be_written_as_an_lp_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("twins.lp");
    assert_eq!(result_of(allocate(TWINS, &format!("--segments 3 --write-lp {}", path.display()))), "");
    let clustered = std::fs::read_to_string(path).unwrap();
    assert!(clustered.contains("d_2_3") && !clustered.contains("d_2_4") && !clustered.contains("x_1_2"));
    assert!(result_of(allocate(TWINS, "--no-clusters --write-lp -")).contains("x_1_2"));
}

#[test]
fn overlap_is_compared_with_disjoint_pools() {
    let roster = "id,utility,p_healthy\nana,1,0.5\nben,1,0.5\ncai,1,1\n";
    let report = report(roster, "--overlap");
    for (field, value) in [("welfare", 1.75), ("disjoint_welfare", 1.5), ("overlap_gain_bound", 2.0)] {
        assert_eq!(report[field], value, "{field}");
    }
    assert!(result_of(allocate(roster, "--overlap")).contains("+16.667%"));
}

#[test]
fn the_prices_in_the_json_prove_the_bound() {
    let people = [("a", 3.0, 0.9), ("b", 1.0, 0.95), ("c", 4.0, 0.7), ("d", 2.0, 0.8), ("e", 2.5, 0.85)];
    let rows: String = people.iter().map(|(id, u, q)| format!("{id},{u},{q}\n")).collect();
    let report = report(&format!("id,utility,p_healthy\n{rows}"), "--algorithm search");
    let price = |id: &str| report["prices"]["people"][id].as_f64().unwrap();
    let surplus = report["prices"]["surplus"].as_f64().unwrap();
    for pool in (1..32u32).filter(|pool| pool.count_ones() <= 3) {
        let members = || (0..5).filter(|bit| pool >> bit & 1 == 1).map(|bit| people[bit]);
        let welfare = members().map(|m| m.1).sum::<f64>() * members().map(|m| m.2).product::<f64>();
        assert!(welfare - members().map(|m| price(m.0)).sum::<f64>() <= surplus);
    }
    let bound = people.iter().map(|person| price(person.0)).sum::<f64>() + 2.0 * surplus;
    assert!(Some(bound) <= report["upper_bound"].as_f64());
}

#[test]
fn a_flag_of_another_algorithm_gets_a_note() {
    let output = allocate(TWINS, "--epsilon 0.5");
    assert!(String::from_utf8_lossy(&output.stderr).contains("without --algorithm fptas"));
}

#[test]
fn what_a_method_cannot_do_is_refused_with_a_reason() {
    let cases = [
        ("--algorithm exact", "would take too long"),
        ("--algorithm exact --overlap", "with overlap would take too long"),
        ("--algorithm ordered", "equal utilities"),
        ("--algorithm fptas --epsilon 1", "above 0 and below 1"),
        ("--algorithm fptas --epsilon 1e-9", "Raise epsilon"),
        ("--algorithm milp --segments 0", "from 1 to 1000"),
        ("--algorithm greedy --overlap", "only auto"),
        ("--write-lp examples", "cannot write examples"),
    ];
    for (flags, reason) in cases {
        let message =
            refusal_of(piped(&format!("allocate examples/roster.csv --tests 16 --pool-size 5 {flags}"), ""));
        assert!(message.contains(reason), "{flags}: {message}");
    }
}

#[test]
fn the_lp_file_does_not_replace_the_roster() {
    let roster = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&roster, TWINS).unwrap();
    let path = roster.path().to_str().unwrap();
    let output = crate::poolwise(&["allocate", path, "--tests", "1", "--pool-size", "2", "--write-lp", path]);
    assert!(refusal_of(output).contains("would overwrite"));
    assert_eq!(std::fs::read_to_string(path).unwrap(), TWINS);
}
