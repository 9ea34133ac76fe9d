//! What cannot be combined, and what does not fit.

use poolwise_solver::{
    Algorithm, Assay, Candidate, Error, Harm, LabDay, Limits, Milp, Options, Person, Population, Requirement,
    Retests, Week, allocate, plan,
};

fn person(requirement: Requirement) -> Person {
    Person::new(1.0, 0.5).unwrap().with_requirement(requirement)
}

fn refusal(people: Vec<Person>, tests: usize, change: impl FnOnce(&mut Options)) -> String {
    let mut options = Options::default();
    change(&mut options);
    allocate(&Population::new(people).unwrap(), Limits::new(tests, 4).unwrap(), &options)
        .unwrap_err()
        .to_string()
}

#[test]
fn requirements_that_do_not_fit_are_told_the_tests_that_they_need() {
    let people = [vec![person(Requirement::Required); 9], vec![person(Requirement::Alone); 2]].concat();
    assert!(refusal(people.clone(), 4, |_| ()).contains("need 5 tests, and the budget is 4"));
    // At this risk, retests cost more than single tests.
    assert!(refusal(people, 4, |options| options.testing.retests = Retests::All).contains("need 11 tests"));
    let safer = vec![Person::new(1.0, 0.9).unwrap(); 4];
    let everyone =
        |options: &mut Options| (options.testing.retests, options.test_everyone) = (Retests::All, true);
    // 1 + 4·(1 - 0.9⁴) = 2.3756
    assert!(
        refusal(safer, 2, everyone)
            .contains("takes 2.38 reactions, retests included, and the budget is 2. Raise the tests to 3")
    );
}

#[test]
fn what_cannot_be_combined_says_so() {
    let (free, required) = (vec![person(Requirement::Optional); 20], vec![person(Requirement::Required); 3]);
    let message =
        refusal(free.clone(), 4, |options| (options.overlap, options.testing.retests) = (true, Retests::All));
    assert!(message.starts_with("overlap cannot be combined with retests"));
    let message = refusal(required.clone(), 4, |options| options.algorithm = Algorithm::Greedy);
    assert!(message.starts_with("the algorithm greedy cannot be combined with people who are required"));
    let exactly = |options: &mut Options| {
        (options.algorithm, options.testing.retests) = (Algorithm::Exact, Retests::Split)
    };
    assert_eq!(refusal(free, 4, exactly), Error::NoExactMethodForTesting.to_string());
    assert!(
        Milp::new(&Population::new(required).unwrap(), Limits::new(4, 4).unwrap(), &Options::default())
            .is_err()
    );
}

#[test]
fn a_test_that_tells_nothing_and_a_negative_harm_are_refused() {
    let diluted = |options: &mut Options| options.testing.assay = Assay::new(0.9, 0.5, 0.3).unwrap();
    assert!(refusal(vec![person(Requirement::Optional)], 1, diluted).contains("Use pools of up to 2"));
    assert!(Harm::new(-1.0).is_err() && Harm::new(f64::NAN).is_err());
    assert!(
        serde_json::from_str::<Assay>(r#"{"sensitivity":2,"specificity":1,"loss_per_doubling":0}"#).is_err()
    );
}

#[test]
fn in_a_week_the_required_need_a_day_with_room() {
    let refusal = |candidates: Vec<Candidate>| {
        let days = vec![
            LabDay { offset: 0, min_tests: 0, max_tests: 1 },
            LabDay { offset: 1, min_tests: 0, max_tests: 0 },
        ];
        plan(&Week::new(days, candidates).unwrap(), Limits::new(9, 2).unwrap(), &Options::default())
            .unwrap_err()
    };
    let on = |tokens: [f64; 2]| Candidate::new(person(Requirement::Required), &tokens).unwrap();
    assert_eq!(refusal(vec![on([1.0, 0.0]), on([0.0, 1.0])]), Error::RequiredHasNoDay(1));
    assert_eq!(refusal(vec![on([1.0, 1.0]); 3]), Error::RequiredExceedDailyLimits(2));
}
