//! Data that supports no estimate gives a reason, and the other estimates still run.

use poolwise_trial::{Analysis, Arm, Dataset, Plan, Reason, Values, analyse};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::analysis;

const PLAN: &str =
    "cluster = 'cluster'\noutcomes = ['y']\nordinal = ['y']\ncovariates = ['x']\nutility = 'y_baseline'";
const COLUMNS: [&str; 5] = ["arm", "cluster", "x", "y_baseline", "y_endline"];

/// A sound trial of `people`, but for one column.
fn trial_with(people: usize, column: &str, value: impl Fn(usize) -> String) -> Analysis {
    let row = |i: usize| {
        let usual = [i % 2, i % 8, i * i % 11, i * 3 % 7, i * i % 13 % 4];
        let cells = COLUMNS
            .iter()
            .zip(usual)
            .map(|(&name, usual)| if name == column { value(i) } else { usual.to_string() });
        cells.collect::<Vec<_>>().join(",") + "\n"
    };
    analysis(&(COLUMNS.join(",") + "\n" + &(0..people).map(row).collect::<String>()), PLAN)
}

#[test]
fn a_collinear_covariate_is_named_and_the_model_without_it_runs() {
    let copies: [fn(usize) -> String; 4] = [
        |_| "0.1".into(),
        |i| (i % 2).to_string(),
        |i| (2 * (i * 3 % 7) + 1).to_string(),
        |i| format!("site {}", i % 4),
    ];
    for copy in copies {
        let models = trial_with(40, "x", copy).outcomes.remove(0).everyone;
        assert_eq!(models.ancova, Err(Reason::Collinear { column: "x".into() }));
        assert!(models.change.is_ok());
    }
}

#[test]
fn one_cluster_an_arm_leaves_hc1() {
    let effect =
        trial_with(40, "cluster", |i| (i % 2).to_string()).outcomes.remove(0).everyone.ancova.unwrap();
    assert_eq!(effect.cr2, Err(Reason::OneCluster { arm: Arm::Treatment }));
    assert_eq!(effect.inference(), &effect.hc1);
    let icc = trial_with(40, "cluster", |_| "all".into()).outcomes.remove(0).everyone.icc;
    assert_eq!(icc.endline, Err(Reason::NoClustering));
}

#[test]
fn an_empty_arm_is_named_everywhere() {
    let analysis = trial_with(40, "arm", |_| "treatment".into());
    let outcome = &analysis.outcomes[0];
    let reasons = [
        outcome.everyone.change.as_ref().err(),
        outcome.tost.as_ref().err(),
        outcome.lee.as_ref().err(),
        analysis.attrition.as_ref().err(),
    ];
    assert_eq!(reasons, [Some(&Reason::EmptyArm { arm: Arm::Control }); 4]);
    assert!(outcome.everyone.icc.endline.is_ok());
}

#[test]
fn separation_stops_only_the_ordered_model() {
    let complete: fn(usize) -> usize = |i| 2 * (i % 2) + i / 2 % 2;
    let overlapping_in_one_value: fn(usize) -> usize = |i| i % 2 + i / 2 % 2;
    for endline in [complete, overlapping_in_one_value] {
        let outcome = trial_with(40, "y_endline", |i| endline(i).to_string()).outcomes.remove(0);
        assert_eq!(outcome.ordered_logit, Some(Err(Reason::Separation)));
        assert!(outcome.everyone.ancova.is_ok());
    }
    let sound = trial_with(40, "", |_| String::new());
    assert!(matches!(sound.outcomes[0].ordered_logit, Some(Ok(_))));
    assert_eq!(sound.attrition, Err(Reason::UniformAttrition { arm: Arm::Treatment }));
}

#[test]
fn an_outcome_without_noise_has_no_test() {
    let constant = trial_with(40, "y_endline", |_| "0.1".into()).outcomes.remove(0);
    assert_eq!(constant.everyone.ancova, Err(Reason::NoVariation));
    assert_eq!(constant.tost, Err(Reason::NoVariation));
    assert_eq!(constant.lee.unwrap().interval_95, Err(Reason::NoVariation));
    let shifted = trial_with(40, "y_endline", |i| format!("{}.1", i * 3 % 7)).outcomes.remove(0);
    assert_eq!(shifted.everyone.ancova, Err(Reason::PerfectFit));
    assert_eq!(shifted.everyone.change, Err(Reason::NoVariation));
}

#[test]
fn models_have_limits_of_size() {
    let outcome =
        |people, column, value: fn(usize) -> String| trial_with(people, column, value).outcomes.remove(0);
    let too_few = Reason::TooFewPeople { people: 4, needed: 5 };
    assert_eq!(outcome(4, "x", |i| i.to_string()).everyone.ancova, Err(too_few));
    let too_wide = Reason::TooManyTerms { column: "x".into() };
    assert_eq!(outcome(150, "x", |i| format!("p{i}")).everyone.ancova, Err(too_wide));
    assert_eq!(outcome(40, "y_endline", |i| i.to_string()).ordered_logit, Some(Err(Reason::TooManyLevels)));
}

fn awkward_number() -> impl Strategy<Value = Option<f64>> {
    let extreme = prop::sample::select(vec![0.1, -0.0, 1e15, -1e15, 1e-300, 1e-90, 1.0 + 1e-13]);
    prop::option::weighted(0.85, prop_oneof![5 => (0..3).prop_map(f64::from), 1 => extreme])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_small_data_gives_nan_or_a_panic(
        rows in prop::collection::vec((0..2u8, 0..5u8, awkward_number(), awkward_number(), awkward_number()), 0..16)
    ) {
        let cells = rows.iter().map(|&(arm, cluster, x, start, end)| [Some(f64::from(arm)), Some(f64::from(cluster)), x, start, end]);
        let column = |index: usize| Values::Numbers(cells.clone().map(|row: [Option<f64>; 5]| row[index]).collect());
        let data = Dataset::new(COLUMNS.into_iter().zip((0..).map(column))).unwrap();
        let analysis = analyse(&data, &Plan::read(PLAN.as_bytes()).unwrap()).unwrap();
        let everything = format!("{analysis:?}");
        prop_assert!(!everything.contains("NaN") && !everything.contains(" inf,") && !everything.contains("-inf"), "{everything}");
        for figure in analysis.figures().results {
            let is_p = figure.term == "p" || figure.term.starts_with("p_");
            prop_assert!(figure.value.is_finite() && (!is_p || (0.0..=1.0).contains(&figure.value)), "{figure:?}");
        }
    }
}
