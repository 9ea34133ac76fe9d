//! Yardsticks: what a lab achieves without an optimiser, and what no pools can exceed.
//!
//! Rests on U·Q: a newcomer turns a pool's welfare W into q·(W + u·Q). That is linear in W and Q, so it
//! holds for their means over all draws as well.

use super::Expected;
use crate::problem::{Groups, sort_by_falling};
use crate::welfare::welfare_alone;
use crate::{Limits, Person, Population, Solution, overlap_gain_bound};

/// Tests people one by one, by falling utility times probability of being healthy.
pub fn single_tests(population: &Population, tests: usize) -> Expected {
    let people = population.people();
    Expected::from(&Solution::new(people, best_singles(people, tests)))
}

pub(super) fn best_singles(people: &[Person], tests: usize) -> Groups {
    let alone = |&person: &usize| welfare_alone(people[person]);
    let mut gaining: Vec<usize> = (0..people.len()).filter(|person| alone(person) > 0.0).collect();
    sort_by_falling(&mut gaining, alone);
    gaining.into_iter().take(tests).map(|person| vec![person]).collect()
}

/// An upper bound on the welfare of overlapping pools, from one on that of disjoint pools.
pub fn overlap_limit(population: &Population, limits: Limits, disjoint_bound: f64) -> f64 {
    // No pools do better than a test of their own for as many people as they hold.
    let alone = single_tests(population, limits.tests() * limits.pool_size()).welfare;
    (disjoint_bound * overlap_gain_bound(population, limits.pool_size())).min(alone).max(disjoint_bound)
}

/// Draws as many people by lot as the pools hold, and spreads them evenly over the tests. The
/// result is the exact mean over all draws.
pub fn random_pools(population: &Population, limits: Limits) -> Expected {
    let pools = limits.tests().min(population.len());
    if pools == 0 {
        return Expected::default();
    }
    let tested = population.len().min(pools * limits.pool_size());
    let (size, larger_pools) = (tested / pools, tested % pools);
    let means = subset_means(population.people(), size + 1);
    let mut expected = Expected::default();
    for (size, count) in [(size, pools - larger_pools), (size + 1, larger_pools)] {
        let (p_negative, welfare) = means[size];
        expected.welfare += count as f64 * welfare;
        expected.cleared += (count * size) as f64 * p_negative;
    }
    expected
}

/// For each size k up to `largest`, the means of Q and of U·Q over all sets of k people.
///
/// Of the sets among the first t people, the share k/t holds the last of them.
fn subset_means(people: &[Person], largest: usize) -> Vec<(f64, f64)> {
    let mut means = vec![(0.0, 0.0); largest + 1];
    means[0].0 = 1.0;
    for (seen, person) in (1..).zip(people) {
        for size in (1..=largest.min(seen)).rev() {
            let share = size as f64 / seen as f64;
            let mix = |without: f64, with: f64| (1.0 - share) * without + share * person.p_healthy() * with;
            let ((p_negative, welfare), (rest_negative, rest_welfare)) = (means[size], means[size - 1]);
            let joined = rest_welfare + person.utility() * rest_negative;
            means[size] = (mix(p_negative, rest_negative), mix(welfare, joined));
        }
    }
    means
}
