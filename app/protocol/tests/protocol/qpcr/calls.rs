use poolwise_protocol::{
    Assay,
    Call::{self, Inconclusive, Invalid, Negative, Positive},
    call_run,
};

use super::{CONTROLS, plate};

#[track_caller]
fn check_with(assay: &Assay, wells: &str, expected: Call) {
    let mut readings = plate(wells);
    assert_eq!(call_run(&readings, assay, true).calls, [("s".to_owned(), expected)], "{wells}");
    readings.reverse();
    assert_eq!(call_run(&readings, assay, true).calls[0].1, expected, "{wells}, reversed");
}

#[track_caller]
fn check(wells: &str, expected: Call) {
    check_with(&Assay::default(), &format!("{wells}; {CONTROLS}"), expected);
}

#[test]
fn a_well_is_called_by_the_table() {
    check("A1 s E=30 N=31 IC=28", Positive);
    check("A1 s E=14 N=14 IC=-", Positive);
    check("A1 s E=30 N=- IC=28", Inconclusive);
    check("A1 s E=- N=31 IC=-", Inconclusive);
    check("A1 s E=- N=- IC=28", Negative);
    check("A1 s E=- N=- IC=-", Invalid);
    check("A1 s E=- IC=28", Invalid);
    check("A1 s E=- N=-", Invalid);
    check("A1 s ORF=20", Invalid);
}

#[test]
fn detection_lies_strictly_between_zero_and_the_cutoff() {
    check("A1 s E=39.999 N=0.1 IC=28", Positive);
    check("A1 s E=40 N=0 IC=28", Negative);
    check("A1 s E=- N=- IC=40", Invalid);
    check("A1 s E=- N=- IC=0", Invalid);
}

#[test]
fn the_assay_sets_the_cutoff_and_how_many_targets_make_a_positive() {
    let strict = Assay { cutoff: 35.0, ..Assay::default() };
    check_with(&strict, "A1 s E=36 N=37 IC=28", Negative);
    check_with(&Assay { targets_for_positive: 1, ..Assay::default() }, "A1 s E=30 N=- IC=28", Positive);
    let three = Assay { viral_targets: ["E", "N", "S"].map(String::from).into(), ..Assay::default() };
    check_with(&three, "A1 s E=30 N=31 S=- IC=28", Positive);
    check_with(&three, "A1 s E=- N=- IC=28", Invalid);
    check_with(&Assay { viral_targets: vec![], ..Assay::default() }, "A1 s IC=28", Invalid);
}

#[test]
fn valid_replicates_must_agree() {
    check("A1 s E=- N=- IC=28; A2 s E=- N=- IC=29", Negative);
    check("A1 s E=30 N=31 IC=28; A2 s E=- N=- IC=29", Inconclusive);
    check("A1 s E=30 N=31 IC=28; A2 s E=30 N=- IC=29", Inconclusive);
    check("A1 s E=30 N=- IC=28; A2 s E=- N=31 IC=29", Inconclusive);
    check("A1 s E=- N=- IC=28; A2 s E=- N=- IC=-", Negative);
    check("A1 s E=30 N=31 IC=28; A2 s E=- N=- IC=-", Positive);
}

#[test]
fn targets_may_lie_in_several_wells() {
    check("A1 s E=30; B1 s N=31; C1 s IC=28", Positive);
    check("A1 s E=-; B1 s N=-; C1 s IC=28", Negative);
    check("A1 s E=- IC=28; B1 s N=- IC=29", Negative);
    check("A1 s E=- IC=28; B1 s N=- IC=-", Invalid);
    check("A1 s E=30; A2 s E=-; B1 s N=31; B2 s N=-; C1 s IC=28; C2 s IC=28", Inconclusive);
    check("A1 s E=30; A2 s E=30; B1 s N=31; B2 s N=31; C1 s IC=28", Positive);
}

#[test]
fn without_wells_the_nth_readings_of_each_target_go_together() {
    check("_ s E=- N=- IC=28 E=- N=- IC=29", Negative);
    check("_ s E=30 E=- N=31 N=- IC=28 IC=29", Inconclusive);
    check("_ s E=30 E=- N=31 N=- IC=28 IC=-", Positive);
}

#[test]
fn a_well_that_is_listed_twice_is_two_replicates() {
    check("A1 s E=- N=- IC=28; A1 s E=30 N=31 IC=28", Inconclusive);
}

#[test]
fn omitted_wells_do_not_count() {
    check("A1 s E=30! N=31! IC=28!; A2 s E=- N=- IC=29", Negative);
    check("A1 s E=-! N=-! IC=28!", Invalid);
    check("A1 s E=- N=-! IC=28", Invalid);
    check("A1 s E=33!; A2 s E=-; B1 s N=-; B2 s N=-; C1 s IC=28; C2 s IC=28", Negative);
    check("A1 s E=-!; A2 s E=30; B1 s N=31; B2 s N=31; C1 s IC=28; C2 s IC=28", Positive);
}

#[test]
fn a_replicate_that_lost_a_viral_target_prevents_a_negative() {
    check("A1 s E=- N=- IC=28; A2 s E=-", Invalid);
    check("A1 s E=- N=- IC=28; A2 s E=30", Inconclusive);
    check("A1 s E=- N=- IC=28; A2 s E=- N=-", Negative);
}

#[test]
fn names_match_whatever_their_case() {
    let readings = plate("A1 Pool-1 e=- n=- ic=28; A2 POOL-1 E=30 N=31; A3 ntc E=- N=-; A4 pc E=20 N=20");
    assert_eq!(call_run(&readings, &Assay::default(), false).calls, [("Pool-1".to_owned(), Inconclusive)]);
}

#[test]
fn standards_and_unnamed_wells_get_no_call() {
    check("A1 s E=- N=- IC=28; A2 _ E=20 N=20 IC=28; A3 std E=20/ref N=20/ref IC=28", Negative);
}

#[test]
fn a_target_that_the_run_lacks_is_named() {
    let readings = plate("A1 a E=- N=- RP=28; A2 b E=30 N=30 RP=28; A3 NTC E=- N=-; A4 PC E=20 N=20");
    let run = call_run(&readings, &Assay::default(), false);
    assert_eq!(run.missing_targets, ["IC"]);
    assert_eq!(run.calls, [("a".to_owned(), Invalid), ("b".to_owned(), Positive)]);
}

#[test]
fn a_detection_that_the_assay_does_not_count_is_named() {
    let readings = plate("A1 a E=- N=- IC=28 S=20 X=-; A2 NTC E=- N=-; A3 PC E=20 N=20 Y=20");
    assert_eq!(call_run(&readings, &Assay::default(), false).unused_targets, ["S"]);
}

/// Every pair of wells in which each target is absent, flat or detected.
#[test]
fn a_negative_needs_a_whole_clean_set_and_no_detection_anywhere() {
    for case in 0..3_usize.pow(6) {
        let states: Vec<usize> = (0..6).map(|place| case / 3_usize.pow(place) % 3).collect();
        let well = |states: &[usize]| -> String {
            let present = ["E", "N", "IC"].iter().zip(states).filter(|&(_, &state)| state > 0);
            present.map(|(target, &state)| format!(" {target}={}", ["", "-", "30"][state])).collect()
        };
        let wells = format!("A1 s{}; A2 s{}", well(&states[..3]), well(&states[3..]));
        let run = call_run(&plate(&wells), &Assay::default(), true);
        if run.calls.iter().any(|(_, call)| *call == Negative) {
            let highest = [0, 1, 2].map(|target| states[target].max(states[target + 3]));
            assert_eq!(highest, [1, 1, 2], "{wells}");
        }
    }
}
