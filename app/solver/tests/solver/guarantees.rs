//! Greedy, the FPTAS and ordered greedy, each held to its guarantee.

use std::f64::consts::E;

use poolwise_solver::{Algorithm, Epsilon, Error};

use crate::brute_force::{best_pool, optimum, overlapping_optimum, pools_within, set_of, welfare};
use crate::cases::{Case, Draw, is_close, population};

fn fptas(case: Case, epsilon: f64) -> Case {
    let mut case = case.by(Algorithm::Fptas);
    case.options.epsilon = Epsilon::new(epsilon).unwrap();
    case
}

#[test]
fn greedy_and_the_fptas_keep_their_share_of_the_overlapping_optimum() {
    for case in (0..100).map(Case::tiny) {
        let (optimum, delta) = (overlapping_optimum(&case), 3.0);
        assert!(case.clone().greedy().solve().welfare * (E + 1.0) >= optimum, "{case:?}");
        let welfare = fptas(case.clone(), delta / (1.0 + delta)).solve().welfare;
        assert!(welfare * (E + 1.0 + delta) >= optimum, "{case:?}");
    }
}

#[test]
fn greedy_can_lose_nearly_the_factor_e() {
    let case = Case::new(population([(1.0, 0.9751); 40]), 40, 40);
    assert!(is_close(case.solve().welfare, 40.0 * 0.9751));
    assert!(is_close(case.greedy().solve().welfare, 40.0 * 0.9751f64.powi(40)));
}

#[test]
fn each_pool_of_the_fptas_is_within_epsilon_and_has_no_better_subset() {
    for seed in 0..400 {
        let epsilon = [0.9, 0.3, 0.02][seed as usize % 3];
        let case = fptas(Case::random(seed, 11), epsilon);
        let (people, solution) = (case.population.people(), case.solve());
        let mut pooled = 0;
        for pool in &solution.pools {
            let set = set_of(&pool.members);
            let is_no_better = |subset| welfare(people, subset) <= pool.welfare * (1.0 + 1e-12);
            assert!(pools_within(set, people.len()).all(is_no_better), "{case:?}");
            pooled |= set;
        }
        // Whatever the order of choice, the first pool had everyone, and each had those left over.
        let everyone = (1 << people.len()) - 1;
        if let (Some(best), Some(worst)) = (solution.pools.first(), solution.pools.last()) {
            assert!(best.welfare >= (1.0 - epsilon) * best_pool(&case, everyone), "{case:?}");
            assert!(worst.welfare >= (1.0 - epsilon) * best_pool(&case, everyone - pooled), "{case:?}");
        }
        assert!(case.is_bounded_by(&solution), "{case:?}");
    }
}

#[test]
fn the_fptas_is_exact_for_small_whole_utilities() {
    for seed in 0..100 {
        let mut draw = Draw::new(seed);
        let people = population((0..12).map(|_| (draw.up_to(100) as f64, draw.between(0.7, 1.0))));
        let case = fptas(Case::new(people, 1, 1 + draw.up_to(7)), 0.9);
        assert!(is_close(case.solve().welfare, best_pool(&case, (1 << 12) - 1)), "{case:?}");
    }
}

#[test]
fn with_pools_of_more_than_twenty_the_fptas_keeps_its_share_of_the_bound() {
    let (mut draw, delta) = (Draw::new(0), 1.0);
    let case = Case::new(population((0..60).map(|_| draw.person(0))), 4, 24);
    let solution = fptas(case, delta / (9.0 + 2.0 * delta)).solve();
    assert!(solution.pools[0].members.len() > 20);
    assert!(solution.welfare * (5.0 + delta) >= solution.upper_bound);
}

#[test]
fn clusters_give_the_welfare_of_people_who_all_differ_a_little() {
    for algorithm in [Algorithm::Greedy, Algorithm::Fptas] {
        let [clustered, distinct] = [0.0, 1e-12].map(|step| {
            let kinds = [(9.0, 0.91), (2.0, 0.99), (5.0, 0.83)].into_iter().cycle();
            let people = kinds.zip(0..90).map(|((u, q), index)| (u, q - step * f64::from(index)));
            Case::new(population(people), 20, 4).by(algorithm).solve().welfare
        });
        assert!((clustered / distinct - 1.0).abs() < 1e-8);
    }
}

#[test]
fn the_fptas_refuses_by_the_number_of_clusters_not_of_people() {
    let mut draw = Draw::new(0);
    let [clustered, distinct] = [4, 0].map(|family| {
        Case::new(population((0..20_000).map(|_| draw.person(family))), 2_000, 10).by(Algorithm::Fptas)
    });
    assert_eq!(clustered.solve().pools.len(), 2_000);
    assert_eq!(distinct.refusal(), Error::TooLargeForFptas);
}

#[test]
fn epsilon_lies_strictly_between_zero_and_one() {
    for share in [0.0, 1.0, -0.5, f64::NAN] {
        assert!(matches!(Epsilon::new(share), Err(Error::Epsilon(_))));
    }
    assert!(serde_json::from_str::<Epsilon>("2").is_err());
    assert_eq!(
        fptas(Case::new(population([(0.5, 0.9); 3]), 1, 3), 1e-300).refusal(),
        Error::TooLargeForFptas
    );
}

#[test]
fn ordered_greedy_keeps_one_over_e_of_the_optimum() {
    for seed in 0..300 {
        let mut draw = Draw::new(seed);
        let people = population((0..9).map(|_| (3.0, draw.person(seed % 10).1)));
        let case = Case::new(people, draw.up_to(9), 1 + draw.up_to(8)).by(Algorithm::Ordered);
        let solution = case.solve();
        assert!(solution.welfare * E >= optimum(&case) && case.is_bounded_by(&solution), "{case:?}");
    }
}

#[test]
fn ordered_greedy_fills_a_pool_while_its_welfare_does_not_drop() {
    let people = [0.5, 0.9, 0.5, 0.6, 0.8].map(|p_healthy| (1.0, p_healthy));
    let solution = Case::new(population(people), 3, 5).by(Algorithm::Ordered).solve();
    let pools: Vec<&[usize]> = solution.pools.iter().map(|pool| &pool.members[..]).collect();
    assert_eq!(pools, [&[1, 4][..], &[0, 3], &[2]]);
}

#[test]
fn ordered_greedy_refuses_unequal_utilities() {
    let case = Case::new(population([(1.0, 0.9), (2.0, 0.9)]), 1, 2).by(Algorithm::Ordered);
    assert_eq!(case.refusal(), Error::UnequalUtilities);
}

#[test]
fn both_can_be_made_to_test_everyone() {
    let people = population([0.9, 0.2, 0.0, 0.7, 0.3].map(|p_healthy| (1.0, p_healthy)));
    for algorithm in [Algorithm::Fptas, Algorithm::Ordered] {
        let case = Case::new(people.clone(), 2, 3).by(algorithm).testing_everyone();
        assert_eq!(case.solve().people_tested(), 5);
    }
}
