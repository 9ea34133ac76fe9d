//! Welfare against tests.

use poolwise_solver::{Error, welfare_curve};

use crate::brute_force::optimum;
use crate::cases::{Case, population};

#[test]
fn the_curve_rises_and_stays_between_greedy_and_the_optimum() {
    let budgets = [0, 1, 2, 2, 3, 5, 20];
    for seed in 0..100 {
        let Case { population, limits, .. } = Case::random(seed, 8);
        let curve = welfare_curve(&population, limits.pool_size(), &budgets, seed).unwrap();
        assert_eq!(curve.len(), budgets.len());
        assert!(curve.is_sorted());
        for (tests, welfare) in budgets.into_iter().zip(curve) {
            let case = Case::new(population.clone(), tests, limits.pool_size()).greedy();
            assert!(welfare >= case.solve().welfare, "{case:?}");
            assert!(welfare <= optimum(&case) * (1.0 + 1e-12), "{case:?}");
        }
    }
}

#[test]
fn budgets_may_be_none_but_not_out_of_order_or_range() {
    let population = population([(1.0, 0.9)]);
    let curve = |pool_size, tests: &[usize]| welfare_curve(&population, pool_size, tests, 0);
    assert_eq!(curve(5, &[]), Ok(vec![]));
    assert_eq!(curve(5, &[2, 1]), Err(Error::BudgetsOutOfOrder));
    assert_eq!(curve(0, &[1]), Err(Error::PoolSize(0)));
    assert_eq!(curve(5, &[1, usize::MAX]), Err(Error::TooManyTests(usize::MAX)));
}
