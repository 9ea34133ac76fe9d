//! A faulty plan is refused with what to change.

use poolwise_trial::{MAX_PLAN_BYTES, Plan, PlanFault};

use crate::{DATA, PLAN, assert_refused, try_analysis};

#[test]
fn every_misspelt_column_is_named_with_its_nearest_match() {
    let plan = PLAN.replace("\"household\"", "\"houshold\"").replace("\"learning\"", "\"laerning\"");
    let message = try_analysis(DATA, &plan.replace("\"gender\"", "\"zzz\"")).unwrap_err();
    let expected = [
        "The data has no column \"laerning_baseline\". Did you mean \"learning_baseline\"?",
        "The data has no column \"laerning_endline\". Did you mean \"learning_endline\"?",
        "The data has no column \"zzz\".",
        "The data has no column \"houshold\". Did you mean \"household\"?",
    ];
    assert_eq!(message.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn faults_of_the_plan_itself() {
    let many = format!("outcomes = {:?}", (0..51).map(|i| format!("y{i}")).collect::<Vec<_>>());
    let cases = [
        ("", "no `outcomes`"),
        ("arm = 'arm'\noutcomes = stress", "Line 2"),
        ("outcomes = ['stress']\ncovariate = []", "unknown field `covariate`"),
        ("outcomes = ['stress']\nsecondary = ['stress']", "\"stress\" is listed twice"),
        ("outcomes = ['Stress']\nchange_covariates = ['stress_baseline']", "are the same column"),
        ("outcomes = ['stress']\nordinal = ['stres']", "not among the outcomes. Did you mean \"stress\"?"),
        ("outcomes = ['stress']\nbetter.mood = 'lower'", "`better` names \"mood\""),
        ("outcomes = ['stress']\ncategorical = ['fear']", "not among the covariates"),
        ("outcomes = ['stress']\nequivalence_margin = nan", "must be from 0.001 to 10"),
        ("outcomes = ['stress']\nscales.s.items = ['learning']", "at least two items"),
        (
            "outcomes = ['stress']\nlate = 'gender'",
            "\"female\" in the column \"gender\" is neither yes nor no",
        ),
        ("outcomes = ['stress']\ntreatment = 'Control'", "both mean \"control\""),
        (&many, "more than 50 names"),
        (&"#".repeat(MAX_PLAN_BYTES + 1), "larger than 100 kB"),
    ];
    for (plan, words) in cases {
        assert_refused(DATA, plan, words);
    }
    assert_eq!(Plan::read(&[1, 2, 3, 4, 5, 6]), Err(PlanFault::NotText.into()));
}

#[test]
fn a_plan_reads_back_as_it_was_written() {
    let source = include_str!("../files/awkward.toml").to_owned()
        + "[better]\nmood = 'higher'\n[labels]\nmood = { en = 'Mood \"now\"', es = 'Ánimo' }";
    let plan = Plan::read(source.as_bytes()).unwrap();
    assert_eq!(plan.label("mood", protocol::Language::from_code("es").unwrap()), "Ánimo");
    assert_eq!(Plan::read(plan.to_toml().as_bytes()), Ok(plan));
}

#[test]
fn a_plan_may_be_saved_as_notepad_saves_it() {
    let text = format!("\u{feff}{}", PLAN.replace('\n', "\r\n"));
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let plan = Plan::read(PLAN.as_bytes()).unwrap();
    assert_eq!([Plan::read(text.as_bytes()).unwrap(), Plan::read(&utf16).unwrap()], [plan.clone(), plan]);
}

#[test]
fn a_usual_outcome_keeps_its_direction_however_it_is_spelt() {
    let ends = ["Stress", "life satisfaction"].map(|name| Plan::default().better_end(name));
    assert_eq!(ends, [poolwise_trial::Better::Lower, poolwise_trial::Better::Higher]);
}
