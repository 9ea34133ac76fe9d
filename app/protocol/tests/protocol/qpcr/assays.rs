use poolwise_protocol::{Assay, AssayFault};

#[track_caller]
fn check(change: impl FnOnce(&mut Assay), expected: AssayFault) {
    let mut assay = Assay::default();
    change(&mut assay);
    assert_eq!(assay.check(), Err(expected));
}

#[test]
fn the_default_assay_is_sound() {
    assert_eq!(Assay::default().check(), Ok(()));
}

#[test]
fn names_must_be_there_and_differ() {
    check(|assay| assay.name = " ".into(), AssayFault::NoName);
    check(|assay| assay.viral_targets.clear(), AssayFault::NoViralTarget);
    check(|assay| assay.internal_control.clear(), AssayFault::NoInternalControl);
    check(|assay| assay.viral_targets.push(String::new()), AssayFault::BlankName);
    check(|assay| assay.internal_control = "n".into(), AssayFault::RepeatedTarget { name: "n".into() });
    check(|assay| assay.positive_controls.clear(), AssayFault::UnnamedControl);
    check(
        |assay| assay.positive_controls.push("ntc".into()),
        AssayFault::RepeatedControl { name: "ntc".into() },
    );
}

#[test]
fn numbers_must_be_in_range() {
    for cutoff in [0.0, -1.0, 400.0, f64::NAN] {
        check(|assay| assay.cutoff = cutoff, AssayFault::CutoffOutOfRange);
    }
    for count in [0, 3] {
        check(
            |assay| assay.targets_for_positive = count,
            AssayFault::TargetsForPositiveOutOfRange { most: 2 },
        );
    }
}
