//! The welfare of given pools.

use poolwise_solver::{Error, MAX_PLACES, evaluate};

use crate::brute_force::{overlapping_welfare, set_of};
use crate::cases::{Draw, is_close, population};

#[test]
fn the_welfare_is_the_mean_over_all_infections() {
    for seed in 0..300 {
        let mut draw = Draw::new(seed);
        let people = population((0..9).map(|_| draw.person([0, 1, 2, 4, 5, 8][seed as usize % 6])));
        let (count, rarity) = (draw.up_to(14), 1 + draw.up_to(4));
        let mut pools: Vec<Vec<usize>> =
            (0..count).map(|_| (0..9).filter(|_| draw.up_to(rarity) == 0).collect()).collect();
        pools.retain(|pool| !pool.is_empty());
        let sets: Vec<usize> = pools.iter().map(|pool| set_of(pool)).collect();

        let evaluation = evaluate(&people, &pools, seed).unwrap();
        assert!(is_close(evaluation.welfare, overlapping_welfare(people.people(), &sets)), "{pools:?}");
        assert_eq!(evaluation.standard_error, None);
    }
}

#[test]
fn any_number_of_pools_of_two_is_exact() {
    let people = population([(7.0, 0.9)].into_iter().chain([(1.0, 0.01); 300]));
    let star: Vec<Vec<usize>> = (1..=300).map(|leaf| vec![0, leaf]).collect();
    let evaluation = evaluate(&people, &star, 0).unwrap();
    assert!(is_close(evaluation.welfare, 7.0 * 0.9 * (1.0 - 0.99f64.powi(300)) + 300.0 * 0.9 * 0.01));
    assert_eq!(evaluation.standard_error, None);
}

#[test]
fn past_twenty_linked_pools_the_welfare_is_sampled_with_an_error_bar() {
    for (count, is_sampled) in [(20, false), (21, true)] {
        let people = population([(1.0, 0.9); 2].into_iter().chain(vec![(0.0, 0.05); count]));
        let fan: Vec<Vec<usize>> = (0..count).map(|leaf| vec![0, 1, 2 + leaf]).collect();
        let p_cleared = 0.81 * (1.0 - 0.95f64.powi(count as i32));

        let evaluation = evaluate(&people, &fan, 0).unwrap();
        assert_eq!(evaluation.standard_error.is_some(), is_sampled);
        let error = evaluation.standard_error.unwrap_or(1e-11);
        assert!((evaluation.welfare - 2.0 * p_cleared).abs() < 4.0 * error);
        let of_a_million_draws = 2.0 * (p_cleared * (1.0 - p_cleared) / 1e6).sqrt();
        assert!(!is_sampled || (error / of_a_million_draws - 1.0).abs() < 0.01);
    }
}

#[test]
fn faulty_pools_are_refused() {
    let people = population([(1.0, 0.9); 2]);
    let refusal = |pools: &[Vec<usize>]| evaluate(&people, pools, 0).unwrap_err();
    assert_eq!(refusal(&[vec![]]), Error::EmptyPool);
    assert_eq!(refusal(&[vec![0, 2]]), Error::NoSuchPerson(2));
    assert_eq!(refusal(&[vec![1, 1]]), Error::RepeatedMember(1));
    assert_eq!(refusal(&[vec![0; MAX_PLACES + 1]]), Error::TooManyPlaces(MAX_PLACES + 1));
}
