//! From survey answers to pseudonymous files that can be analysed again.

use poolwise_trial::{Arm, Participant, Plan, PlanFault, SurveyData, Values, endline_questions};
use protocol::{Answers, Document, Kind, Language, Question, Survey};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::{PLAN, analysis};

fn survey() -> Survey {
    Survey::parse(Survey::DEFAULT).unwrap()
}

/// Ten groups of six, and six late enrollers. Every free text and group says "secret".
fn participants() -> Vec<Participant> {
    let (survey, mut generator) = (survey(), Pcg64::seed_from_u64(1));
    let mut answer = |question: &Question| {
        let answer = match question.kind {
            Kind::Text => "secret".to_owned(),
            Kind::Choice => question.choices[generator.random_range(0..question.choices.len())].value.clone(),
            _ => generator.random_range(question.range().0..=question.range().1).to_string(),
        };
        (question.key.clone(), answer)
    };
    let person = |index: u32| Participant {
        arm: Arm::ALL[index as usize % 2],
        group: (index < 60).then(|| format!("secret {}", index % 10)),
        utility: Some(f64::from(index) / 20.0),
        survey_version: 1,
        baseline: survey.questions().map(&mut answer).collect(),
        endline: endline_questions(&survey).filter(|_| index > 4).map(&mut answer).collect(),
    };
    (0..66).map(person).collect()
}

fn person(group: Option<&str>, answers: &[(&str, &str)]) -> Participant {
    let baseline: Answers = answers.iter().map(|&(key, answer)| (key.into(), answer.into())).collect();
    Participant {
        arm: Arm::Control,
        group: group.map(Into::into),
        utility: None,
        survey_version: 1,
        baseline,
        endline: Answers::new(),
    }
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

#[test]
fn the_default_plan_is_the_reference_plan_with_the_goals_and_the_stress_scale() {
    let plan = SurveyData::new(&survey(), &[person(None, &[])], 1).unwrap().plan;
    let reference = Plan::read(PLAN.replace("\"fear\"", "\"fear_baseline\"").as_bytes()).unwrap();
    assert_eq!((&plan.outcomes, &plan.covariates), (&reference.outcomes, &reference.covariates));
    assert_eq!(plan.change_covariates, reference.change_covariates);
    assert_eq!(plan.secondary, ["supervisor_goals", "own_goals"]);
    assert_eq!(plan.ordinal, [reference.ordinal, plan.secondary].concat());
    assert_eq!(plan.scales["stress"].reversed, ["stress_2", "stress_3"]);
}

#[test]
fn stress_is_the_mean_of_the_answered_items_and_declining_is_missing() {
    let person =
        person(None, &[("stress_1", "4"), ("stress_2", "1"), ("stress_4", "3"), ("social_class", "0")]);
    let data = SurveyData::new(&survey(), &[person], 1).unwrap().data;
    assert_eq!(data.column("stress_baseline"), Some(&Values::Numbers(vec![Some((4.0 + 5.0 + 3.0) / 3.0)])));
    for missing in ["stress_endline", "social_class"] {
        assert_eq!(data.column(missing), Some(&Values::Numbers(vec![None])));
    }
}

#[test]
fn the_exported_files_give_the_same_analysis() {
    let trial = SurveyData::new(&survey(), &participants(), 1).unwrap();
    let export = trial.export(Language::ENGLISH);
    let direct = trial.analyse().unwrap();
    assert_eq!((direct.participation.late.total(), direct.participation.clusters.total()), (6, 16));
    assert_eq!(direct.figures().not_estimated, []);
    let again = analysis(&text(export.data_csv), &text(export.plan_toml));
    assert_eq!(again.figures(), direct.figures());
}

#[test]
fn the_export_holds_no_free_text_and_hides_the_order_of_people() {
    let mut people = participants();
    // As if an earlier survey had asked for it as text.
    people[0].baseline.insert("gender".into(), "secret".into());
    let trial = |seed| SurveyData::new(&survey(), &people, seed).unwrap();
    let data = text(trial(1).export(Language::ENGLISH).data_csv);
    assert!(!data.contains("secret") && !data.contains("department"), "{data}");
    let in_order = Values::Numbers(people.iter().map(|person| person.utility).collect());
    assert_ne!(trial(1).data.column("utility"), Some(&in_order));
    assert_ne!(trial(1).data, trial(2).data);
}

#[test]
fn the_codebook_describes_every_column_in_the_chosen_language() {
    let trial = SurveyData::new(&survey(), &[], 1).unwrap();
    let codebook = text(trial.export(Language::from_code("es").unwrap()).codebook_csv);
    let described: Vec<_> = codebook.lines().skip(1).map(|line| line.split(',').next().unwrap()).collect();
    assert_eq!(described, trial.data.names());
    let row = "productivity_endline,endline,number,¿Cómo calificas tu productividad?,\"1..5; 1 = Muy alta; 5 = Baja;";
    assert!(codebook.contains(row), "{codebook}");
}

#[test]
fn a_combination_that_one_person_has_is_reported() {
    let cases = [
        (Some("a"), "30"),
        (Some("a"), "30"),
        (Some("a"), "61"),
        (Some("b"), "30"),
        (None, "40"),
        (None, "40"),
        (None, "52"),
    ];
    let people = cases.map(|(group, age)| person(group, &[("age", age), ("gender", "male")]));
    let singled_out = SurveyData::new(&survey(), &people, 1).unwrap().singled_out();
    let mut found: Vec<_> =
        singled_out.iter().map(|one| (one.age.as_deref().unwrap(), one.cluster.is_some())).collect();
    found.sort_unstable();
    assert_eq!(found, [("30", true), ("52", false), ("61", true)]);
}

#[test]
fn a_replaced_survey_gets_a_plan_of_what_it_still_asks() {
    let replaced = |from: &str, to: &str| Survey::parse(&Survey::DEFAULT.replace(from, to)).unwrap();
    let trial =
        SurveyData::new(&replaced("key = \"learning\"", "key = \"other\""), &participants(), 1).unwrap();
    assert_eq!(
        trial.analyse().unwrap().plan.outcomes,
        ["stress", "life_satisfaction", "performance", "productivity"]
    );
    let trial = SurveyData::new(&replaced("key = \"age\"", "key = \"arm\""), &participants(), 1).unwrap();
    assert!(trial.data.column("answer_arm").is_some() && trial.analyse().is_ok());

    let mut background = survey();
    background.pages.truncate(1);
    let trial = SurveyData::new(&background, &participants(), 1).unwrap();
    assert_eq!(trial.analyse().unwrap_err(), PlanFault::NoOutcomes.into());
}
