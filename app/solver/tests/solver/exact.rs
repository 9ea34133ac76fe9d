//! The exact cases, against brute force.

use poolwise_solver::{Algorithm, Error};

use crate::brute_force::optimum;
use crate::cases::{Case, Draw, is_close, population};

#[track_caller]
fn check_optimal(case: Case) {
    for case in [case.clone(), case.testing_everyone()] {
        let solution = case.clone().by(Algorithm::Exact).solve();
        assert!(is_close(solution.welfare, optimum(&case)), "{case:?}");
        assert_eq!(solution.upper_bound, solution.welfare);
        assert_eq!(case.solve(), solution);
    }
}

#[test]
fn small_populations_are_solved_exactly() {
    (0..400).for_each(|seed| check_optimal(Case::random(seed, 9)));
}

#[test]
fn pools_of_one_and_two_are_solved_exactly() {
    for seed in 0..300 {
        let mut draw = Draw::new(seed);
        let people = population((0..10).map(|_| draw.person(seed % 10)));
        check_optimal(Case::new(people, 1 + draw.up_to(7), if seed < 30 { 1 } else { 2 }));
    }
}

#[test]
fn equal_utilities_are_solved_exactly() {
    for seed in 0..200 {
        let mut draw = Draw::new(seed);
        let people = population((0..10).map(|_| (2.5, draw.person(seed % 10).1)));
        check_optimal(Case::new(people, 1 + draw.up_to(5), 1 + draw.up_to(6)));
    }
}

/// Blossoms nest only among more people than brute force can take.
#[test]
fn large_matchings_lie_between_the_searchs_welfare_and_its_bound() {
    for seed in 0..40 {
        let mut draw = Draw::new(seed);
        let people = population((0..45).map(|_| draw.person([0, 1, 2, 9][seed as usize % 4])));
        let case = Case::new(people, 12 + draw.up_to(20), 2);
        let [exact, search] = [Algorithm::Exact, Algorithm::Search].map(|by| case.clone().by(by).solve());
        assert!(exact.welfare >= search.welfare * (1.0 - 1e-12), "{case:?}");
        assert!(exact.welfare <= search.upper_bound, "{case:?}");
    }
}

#[test]
fn twenty_people_are_solved_exactly() {
    // With u = c, a pool has at most 1/e, at a total risk of 1. These split into such pools.
    let risks = [3, 5, 7, 11, 74, 13, 17, 19, 23, 28, 2, 29, 31, 37, 1, 41, 43, 4, 6, 6];
    let people = risks.map(|risk| f64::from(risk) / 100.0).map(|risk| (risk, (-risk).exp()));
    let solution = Case::new(population(people), 4, 5).by(Algorithm::Exact).solve();
    assert!(is_close(solution.welfare, 4.0 / std::f64::consts::E));
}

#[test]
fn the_best_pool_is_repeated_while_its_clusters_last() {
    let people = [(9.0, 0.9), (1.0, 0.99), (4.0, 0.5)].into_iter().cycle().take(60_000);
    let solution = Case::new(population(people), 4_000, 5).by(Algorithm::Exact).solve();
    assert!(is_close(solution.welfare, 4_000.0 * 45.0 * 0.9f64.powi(5)));
}

#[test]
fn people_who_are_outdone_do_not_count_against_the_limit() {
    let mut draw = Draw::new(0);
    let best: Vec<(f64, f64)> = (0..9).map(|_| draw.person(0)).collect();
    let outdone = (0..5_000).map(|_| (draw.between(0.0, 1.0), draw.between(0.5, 0.95)));
    let everyone = population(best.iter().copied().chain(outdone));
    let solution = Case::new(everyone, 3, 3).by(Algorithm::Exact).solve();
    assert!(is_close(solution.welfare, optimum(&Case::new(population(best), 3, 3))));
}

#[test]
fn other_cases_are_refused() {
    let mut draw = Draw::new(0);
    for (people, tests, pool_size) in [(21, 7, 3), (5_000, 2_000, 2)] {
        let case = Case::new(population((0..people).map(|_| draw.person(0))), tests, pool_size);
        assert_eq!(case.by(Algorithm::Exact).refusal(), Error::NoExactMethod);
    }
}
