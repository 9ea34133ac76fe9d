use poolwise_protocol::{Assay, Call, RunFailure, call_run};

use super::{CONTROLS, plate};

const NTC: &str = "B1 NTC E=- N=- IC=-";
const PC: &str = "C1 PC E=24 N=25 IC=28";

/// `unvouched` and `vouched` are the messages of the failures.
#[track_caller]
fn check(controls: &[&str], unvouched: &str, vouched: &str) {
    let readings = plate(&format!("A1 a E=- N=- IC=28; A2 b E=30 N=30 IC=28; {}", controls.join(";")));
    for (is_vouched, expected) in [(false, unvouched), (true, vouched)] {
        let run = call_run(&readings, &Assay::default(), is_vouched);
        let failures: Vec<String> = run.failures.iter().map(RunFailure::to_string).collect();
        assert_eq!(failures.join(" "), expected);
        assert_eq!(run.is_valid(), expected.is_empty());
        let calls: Vec<Call> = run.calls.iter().map(|(_, call)| *call).collect();
        assert_eq!(calls, if run.is_valid() { [Call::Negative, Call::Positive] } else { [Call::Invalid; 2] });
    }
}

#[track_caller]
fn check_fails(controls: &[&str], message: &str) {
    check(controls, message, message);
}

#[test]
fn controls_are_known_by_name_or_by_task() {
    check(&[CONTROLS], "", "");
    check(&["B1 _ E=-/ntc N=-/ntc", "C1 _ E=24/pc N=25/pc"], "", "");
    check(&["B1 water E=-/ntc N=- IC=-", "C1 kit E=24 N=25/pc IC=28"], "", "");
    check(&[NTC, "C1 PC E=24/ref N=25/ref"], "", "");
    check(&[NTC, "C1 for-e E=24/pc; C2 for-n N=25/pc"], "", "");
}

#[test]
fn the_task_of_an_internal_control_does_not_make_its_well_a_control() {
    let run = call_run(&plate(&format!("A1 s E=- N=- IC=28/pc; {CONTROLS}")), &Assay::default(), false);
    assert_eq!(run.calls, [("s".to_owned(), Call::Negative)]);
}

#[test]
fn absent_controls_fail_the_run_unless_vouched_for() {
    check(&[], "The run has no no-template control. The run has no positive control.", "");
    check(&[NTC], "The run has no positive control.", "");
    check(&["B1 NTC E=-! N=-!", PC], "The run has no no-template control.", "");
    check(&["B1 NTC E=-", PC], "No no-template control has a reading of N.", "");
}

#[test]
fn a_viral_target_in_any_no_template_control_fails_the_run() {
    check_fails(&[NTC, "B2 NTC E=33.1 N=-", PC], "The no-template control in B2 shows E at Cq 33.10.");
    check_fails(&["_ NTC E=- N=38", PC], "The no-template control shows N at Cq 38.00.");
    check(&["B1 NTC E=41 N=- IC=29", PC], "", "");
}

#[test]
fn every_positive_control_must_be_positive() {
    check_fails(&[NTC, "C1 PC E=24 N=- IC=28"], "The positive control in C1 is not positive.");
    check_fails(&[NTC, "C1 PC E=24"], "The positive control in C1 is not positive.");
    check_fails(&[NTC, "C1 PC E=24; C2 PC N=-"], "The positive control in C2 is not positive.");
    check_fails(&[NTC, PC, "C2 PC E=- N=- IC=-"], "The positive control in C2 is not positive.");
    check(&[NTC, PC, "C2 PC E=-! N=-! IC=-!"], "", "");
}
