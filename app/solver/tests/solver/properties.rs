//! Random small cases, against brute force.

use std::num::NonZeroUsize;

use poolwise_solver::Algorithm;

use crate::brute_force::{best_pool, greatest_surplus, optimum, set_of};
use crate::cases::{Case, Draw, is_close, population};

#[test]
fn the_bound_is_never_below_the_optimum() {
    for case in (0..400).flat_map(|seed| Case::random(seed, 8).variants()) {
        assert!(case.is_bounded_by(&case.solve()), "{case:?}");
    }
}

#[test]
fn the_prices_prove_the_bound() {
    let cases = (0..200).flat_map(|seed| Case::random(seed, 9).variants());
    let mut proofs = 0;
    for (solution, case) in cases.map(|case| (case.solve(), case)) {
        let Some(prices) = solution.prices else { continue };
        let (people, limits) = (case.population.people(), case.limits);
        let surplus = greatest_surplus(people, (1 << people.len()) - 1, limits.pool_size(), &prices.people);
        let bound = prices.people.iter().sum::<f64>() + limits.tests() as f64 * prices.surplus;
        assert!(case.options.test_everyone || prices.people.iter().all(|&price| price >= 0.0));
        assert!(surplus.max(0.0) <= prices.surplus && bound <= solution.upper_bound, "{case:?}");
        proofs += 1;
    }
    assert!(proofs > 200);
}

#[test]
fn the_prices_prove_the_bound_where_utilities_differ_widely() {
    for seed in 0..4 {
        let mut draw = Draw::new(seed);
        let people = (0..40).map(|_| (draw.between(-2.0, 3.0).exp(), draw.between(0.6, 1.0)));
        let case = Case::new(population(people), 8, 5).by(Algorithm::Search);
        let solution = case.solve();
        let (people, prices) = (case.population.people(), solution.prices.unwrap());
        let mut pools = vec![(0, 0, 0.0, 1.0, 0.0)];
        while let Some((next, size, utility, p_healthy, paid)) = pools.pop() {
            assert!(utility * p_healthy - paid <= prices.surplus, "{seed}");
            let grown = |at: usize| {
                (
                    at + 1,
                    size + 1,
                    utility + people[at].utility(),
                    p_healthy * people[at].p_healthy(),
                    paid + prices.people[at],
                )
            };
            pools.extend((next..people.len()).filter(|_| size < 5).map(grown));
        }
    }
}

#[test]
fn the_search_solves_small_cases_to_a_tenth_of_a_percent() {
    for seed in 1000..1200 {
        let case = Case::random(seed, 9).by(Algorithm::Search);
        for case in [case.clone(), case.testing_everyone()] {
            let solution = case.solve();
            assert!(solution.welfare >= 0.999 * optimum(&case), "{case:?}");
            assert!(solution.greedy_welfare <= Some(solution.welfare), "{case:?}");
        }
    }
}

#[test]
fn each_of_greedys_pools_is_the_best_of_those_left() {
    for seed in 0..400 {
        let case = Case::random(seed, 14).greedy();
        let solution = case.solve();
        assert_eq!(solution.greedy_welfare, Some(solution.welfare));
        let mut available = (1 << case.population.len()) - 1;
        for pool in &solution.pools {
            // The search does not tell utilities below 1e-200 apart.
            let best = best_pool(&case, available);
            assert!(is_close(pool.welfare, best) || best < 1e-190, "{case:?}");
            available -= set_of(&pool.members);
        }
        let has_spare_tests = solution.pools.len() < case.limits.tests();
        assert!(!has_spare_tests || best_pool(&case, available) == 0.0, "{case:?}");
    }
}

#[test]
fn threads_do_not_change_the_result() {
    let people = (0..60).map(|i| (f64::from(1 + i % 7), 1.0 - f64::from(i) / 300.0));
    let mut case = Case::new(population(people), 9, 6);
    let [alone, shared] = [1, 3].map(|threads| {
        case.options.threads = NonZeroUsize::new(threads);
        case.solve()
    });
    assert_eq!(alone, shared);
}

#[test]
fn the_certainly_infected_share_a_pool_with_those_who_gain_nothing() {
    let people = [(5.0, 0.0), (1.0, 0.9), (0.0, 0.5), (2.0, 0.9), (4.0, 0.0), (0.0, 1.0)];
    let solution = Case::new(population(people), 2, 3).testing_everyone().solve();
    assert_eq!(solution.pools[0].members, [1, 3, 5]);
    assert_eq!(solution.pools[1].members, [0, 2, 4]);
    assert_eq!(solution.greedy_welfare, None);
    assert_eq!(solution.people_tested(), 6);
    assert!(is_close(solution.expected_cleared(), 3.0 * 0.81));
    assert!(solution.gap() < 0.01);
}

#[test]
fn with_nothing_to_gain_the_gap_is_zero() {
    for (people, tests) in [(vec![], 3), (vec![(1.0, 0.9)], 0), (vec![(0.0, 1.0), (1.0, 0.0)], 2)] {
        let solution = Case::new(population(people), tests, 4).solve();
        assert_eq!(solution.pools, []);
        assert_eq!(format!("{} {}", solution.welfare, solution.upper_bound), "0 0");
        assert_eq!((solution.gap(), solution.greedy_welfare), (0.0, Some(0.0)));
    }
}
