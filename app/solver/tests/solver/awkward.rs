//! Large or degenerate populations whose optimum can be worked out by hand.

use std::f64::consts::E;

use poolwise_solver::MAX_TESTS;

use crate::cases::{Case, Draw, population};

#[track_caller]
fn check_optimum(case: Case, optimum: f64) {
    let solution = case.solve();
    assert!((solution.welfare / optimum - 1.0).abs() < 1e-5, "{}", solution.welfare);
    assert!(solution.gap() < 1e-4, "{}", solution.gap());
}

#[test]
fn identical_and_nearly_identical_people_are_spread_evenly() {
    let mut draw = Draw::new(0);
    for noise in [0.0, 1e-8] {
        let people = (0..5000).map(|_| (1.0 + draw.between(0.0, noise), 0.97 + draw.between(0.0, noise)));
        check_optimum(Case::new(population(people), 250, 64), 5000.0 * 0.97f64.powi(20));
    }
}

#[test]
fn among_the_certainly_healthy_the_highest_utilities_are_tested() {
    let people = (1..=3000).map(|utility| (f64::from(utility), 1.0));
    check_optimum(Case::new(population(people), 10, 64), f64::from((2361..=3000).sum::<i32>()));
}

#[test]
fn with_utility_equal_to_risk_each_pool_is_worth_one_over_e() {
    let mut draw = Draw::new(0);
    let risks = (0..2000).map(|_| draw.between(0.01, 0.2));
    check_optimum(Case::new(population(risks.map(|c| (c, (-c).exp()))), 5, 64), 5.0 / E);
}

#[test]
fn the_almost_certainly_infected_are_tested_alone() {
    let people = (1..=1000).map(|utility| (f64::from(utility), 1e-300));
    check_optimum(Case::new(population(people), 2, 64), 1999.0 * 1e-300);
}

#[test]
fn the_unit_of_utility_does_not_matter() {
    for utility in [1e-12, 1e12] {
        let case = Case::new(population([(utility, 0.9); 40]), 10, 8);
        check_optimum(case, 40.0 * utility * 0.9f64.powi(4));
    }
}

#[test]
fn with_tests_to_spare_everyone_is_tested_alone() {
    let case = Case::new(population([(2.0, 0.99); 500]), MAX_TESTS, 64);
    check_optimum(case.clone().testing_everyone(), 990.0);
    check_optimum(case, 990.0);
}
