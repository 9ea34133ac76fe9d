use poolwise_protocol::{Document, Scoring, Survey};

use crate::{answers, assert_close};

fn utilities(people: &[&[(&str, &str)]], scoring: &Scoring) -> Vec<f64> {
    let survey = Survey::parse(Survey::DEFAULT).unwrap();
    scoring.utilities(&people.iter().map(|given| survey.profile(&answers(given))).collect::<Vec<_>>())
}

#[test]
fn each_band_ends_where_the_rules_say() {
    let bands: [(&str, &[(&str, f64)]); 4] = [
        ("household", &[("0", 1.0), ("1", 1.0), ("2", 2.0), ("4", 4.0), ("5", 5.0), ("12", 5.0)]),
        (
            "team_time",
            &[("0", 1.0), ("10", 1.0), ("10.5", 2.0), ("30", 2.0), ("50", 3.0), ("70", 4.0), ("71", 5.0)],
        ),
        ("computer_time", &[("10", 5.0), ("11", 4.0), ("100", 1.0)]),
        ("ladder", &[("1", 5.0), ("2", 5.0), ("3", 4.0), ("6", 3.0), ("8", 2.0), ("9", 1.0), ("10", 1.0)]),
    ];
    for (key, cases) in bands {
        for &(answer, points) in cases {
            assert_close(utilities(&[&[(key, answer)]], &Scoring::default())[0], points / 4.0);
        }
    }
}

#[test]
fn the_stress_questions_count_as_one_item() {
    let given = [("stress_1", "5"), ("stress_2", "4"), ("life_satisfaction", "9")];
    assert_close(utilities(&[&given], &Scoring::default())[0], ((5.0 + 2.0) / 2.0 + 1.0) / 2.0 / 4.0);
}

#[test]
fn declining_is_worth_nothing_unless_the_mean_stands_in() {
    let people: [&[_]; 4] = [
        &[("social_class", "0"), ("household", "5")],
        &[("social_class", "2")],
        &[("social_class", "4")],
        &[],
    ];
    let social = Scoring { weights: [1.0, 0.0, 0.0, 0.0], impute: false };
    assert_eq!(utilities(&people, &social), [2.5, 2.0, 4.0, 0.0]);
    assert_eq!(utilities(&people, &Scoring { impute: true, ..social }), [4.0, 2.0, 4.0, 10.0 / 3.0]);
}

#[test]
fn answers_are_tidied_or_refused() {
    let survey = Survey::parse(Survey::DEFAULT).unwrap();
    let accept =
        |key: &str, given| survey.questions().find(|question| question.key == key).unwrap().accept(given);
    for (key, given, stored) in
        [("age", " 41.0 ", "41"), ("team_time", "12,5 %", "12.5"), ("gender", "MUJER", "female")]
    {
        assert_eq!(accept(key, given), Ok(Some(stored.into())));
    }
    assert_eq!(accept("age", "  "), Ok(None));
    for (key, given) in [("age", "NaN"), ("age", "-1"), ("ladder", "11"), ("ladder", "2.5"), ("gender", "x")]
    {
        assert!(accept(key, given).is_err(), "{key} took {given}");
    }
}
