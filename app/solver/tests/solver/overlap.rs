//! Overlapping pools, and the bounds on what they gain.

use poolwise_solver::{Algorithm, Error, Solution, Watcher, allocate_with, evaluate, overlap_gain_bound};

use crate::brute_force::{optimum, overlapping_optimum};
use crate::cases::{Case, Draw, is_close, population};

struct StopAfter(usize);

impl Watcher for StopAfter {
    fn should_stop(&mut self) -> bool {
        self.0 = self.0.saturating_sub(1);
        self.0 == 0
    }
}

/// Solves with overlap, and checks that the pools are allowed and the figures follow from them.
fn solve_within(case: &Case, polls: usize) -> Solution {
    let options = case.clone().overlapping().options;
    let solution = allocate_with(&case.population, case.limits, &options, &mut StopAfter(polls)).unwrap();
    let pools: Vec<Vec<usize>> = solution.pools.iter().map(|pool| pool.members.clone()).collect();
    assert!(pools.len() <= case.limits.tests());
    assert!(pools.iter().all(|pool| pool.len() <= case.limits.pool_size()));
    let evaluation = evaluate(&case.population, &pools, 0).unwrap();
    assert!(is_close(solution.welfare, evaluation.welfare), "{case:?}");
    assert!(is_close(solution.expected_cleared(), evaluation.expected_cleared()), "{case:?}");
    solution
}

fn solve(case: &Case) -> Solution {
    solve_within(case, usize::MAX)
}

#[test]
fn the_papers_examples_gain_from_overlap() {
    for (coins, overlapping, disjoint) in [(2, 7.0 / 4.0, 3.0 / 2.0), (3, 19.0 / 8.0, 2.0)] {
        let people = population(vec![(1.0, 0.5); coins].into_iter().chain([(1.0, 1.0)]));
        let solution = solve(&Case::new(people, coins, 4));
        assert_eq!((solution.welfare, solution.upper_bound), (overlapping, overlapping));
        assert_eq!(solution.overlap.unwrap().disjoint_welfare, disjoint);
        assert_eq!(solution.people_tested(), coins + 1);
    }
}

#[test]
fn tiny_cases_are_solved_exactly_and_the_search_comes_near() {
    for case in (0..200).map(Case::tiny) {
        let best = overlapping_optimum(&case);
        let exact = solve(&case.clone().by(Algorithm::Exact));
        assert!(is_close(exact.welfare, best) && exact.upper_bound == exact.welfare, "{case:?}");
        let search = solve(&case.clone().by(Algorithm::Search));
        assert!(search.welfare >= 0.995 * best && search.upper_bound >= best * (1.0 - 1e-12), "{case:?}");
    }
}

#[test]
fn a_stop_leaves_a_bound_that_holds_for_overlapping_pools() {
    let people = population([0.5, 0.5, 0.5, 1.0].map(|p_healthy| (1.0, p_healthy)));
    for algorithm in [Algorithm::Auto, Algorithm::Search] {
        let case = Case::new(people.clone(), 3, 4).by(algorithm);
        let stopped = (1..).map(|polls| solve_within(&case, polls)).take_while(|best| best.stopped_early);
        assert!(stopped.map(|best| best.upper_bound).reduce(f64::min) >= Some(19.0 / 8.0));
    }
}

#[test]
fn many_copies_of_the_example_gain_as_much() {
    let people = population([(1.0, 0.5), (1.0, 0.5), (1.0, 0.5), (1.0, 1.0)].into_iter().cycle().take(40));
    let case = Case::new(people, 30, 4);
    assert!(solve(&case).welfare >= 0.995 * 10.0 * 19.0 / 8.0);
    assert_eq!(case.overlapping().by(Algorithm::Exact).refusal(), Error::TooLargeForExactOverlap);
}

#[test]
fn overlap_gains_no_more_than_its_bound() {
    let mut draw = Draw::new(0);
    let risky = (0..30).map(|_| population((0..5).map(|_| (draw.between(0.0, 9.0), draw.between(0.3, 0.5)))));
    for case in (0..200).map(Case::tiny).chain(risky.map(|people| Case::new(people, 3, 3))) {
        let factor = overlap_gain_bound(&case.population, case.limits.pool_size());
        assert!(overlapping_optimum(&case) <= factor * optimum(&case) * (1.0 + 1e-12), "{case:?}");
    }
}

#[test]
fn the_bound_on_the_gain_matches_the_papers_table() {
    let table =
        [(5, 0.5, 1.0), (2, 0.6, 1.67), (3, 0.7, 2.0), (5, 0.95, 1.23), (8, 0.9, 2.0), (10, 0.95, 1.59)];
    for (pool_size, lowest, factor) in table {
        let bound = overlap_gain_bound(&population([(1.0, lowest); 10]), pool_size);
        assert!((bound - factor).abs() < 0.005, "{pool_size}, {lowest}: {bound}");
    }
}

#[test]
fn overlap_is_refused_where_it_does_not_apply() {
    let case = Case::new(population([(1.0, 0.9); 4]), 2, 3).overlapping();
    for case in [case.clone().greedy(), case.testing_everyone()] {
        assert!(matches!(case.refusal(), Error::Unsupported(_)));
    }
}
