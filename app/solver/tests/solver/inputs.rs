//! What is refused, directly and when deserialised.

use poolwise_solver::{
    Error, Limits, MAX_PEOPLE, MAX_POOL_SIZE, MAX_TESTS, MAX_UTILITY, Options, Person, Population, Solution,
    allocate,
};
use serde_json::{from_str, json, to_string};

use crate::cases::{Case, population};

#[test]
fn values_at_the_limits_are_accepted_and_past_them_refused() {
    for utility in [-1.0, MAX_UTILITY.next_up(), f64::INFINITY, f64::NAN] {
        assert!(matches!(Person::new(utility, 0.5), Err(Error::Utility(_))));
    }
    for p_healthy in [-0.1, 1f64.next_up(), f64::NAN] {
        assert!(matches!(Person::new(1.0, p_healthy), Err(Error::Probability(_))));
    }
    let person = Person::new(MAX_UTILITY, 1.0).unwrap();
    assert!(Population::new(vec![person; MAX_PEOPLE]).is_ok());
    assert!(Population::new(vec![person; MAX_PEOPLE + 1]).is_err());
    assert!(Limits::new(MAX_TESTS, MAX_POOL_SIZE).is_ok());
    assert!(Limits::new(MAX_TESTS + 1, 1).is_err());
    assert!(Limits::new(1, MAX_POOL_SIZE + 1).is_err());
    assert!(Limits::new(1, 0).is_err());
}

#[test]
fn too_few_places_for_everyone_is_explained_with_the_numbers() {
    let mut case = Case::new(population([(1.0, 0.9); 13]), 2, 5);
    case.options.test_everyone = true;
    let error = allocate(&case.population, case.limits, &case.options).unwrap_err();
    for part in ["2 × 5 = 10", "people is 13", "tests to 3"] {
        assert!(error.to_string().contains(part), "{error}");
    }
}

#[test]
fn deserialising_validates() {
    let with = |p_healthy: f64| json!({ "people": [{ "utility": 1, "p_healthy": p_healthy }] });
    assert!(serde_json::from_value::<Population>(with(0.5)).is_ok());
    assert!(serde_json::from_value::<Population>(with(1.5)).is_err());
    assert!(from_str::<Limits>(r#"{ "tests": 1, "pool_size": 1 }"#).is_ok());
    assert!(from_str::<Limits>(r#"{ "tests": 1, "pool_size": 0 }"#).is_err());
    assert_eq!(from_str::<Options>("{}").unwrap(), Options::default());
}

#[test]
fn inputs_and_solutions_survive_serialising() {
    let case = Case::random(2, 12).greedy();
    let all = (case.solve(), case.population, case.limits, case.options);
    let text = to_string(&all).unwrap();
    assert_eq!(from_str::<(Solution, Population, Limits, Options)>(&text).unwrap(), all);
}
