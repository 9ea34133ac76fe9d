//! The optimum from the definition, over all subsets. A set of people is a bit mask.

use poolwise_solver::Person;

use crate::cases::Case;

pub fn welfare(people: &[Person], set: usize) -> f64 {
    let members = || (0..people.len()).filter(|i| set >> i & 1 == 1).map(|i| people[i]);
    let utility: f64 = members().map(|person| person.utility()).sum();
    utility * members().map(|person| person.p_healthy()).product::<f64>()
}

/// The subsets of `set` that fit in a pool, the empty one included.
pub fn pools_within(set: usize, pool_size: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), move |&subset| Some(subset.checked_sub(1)? & set))
        .filter(move |subset| subset.count_ones() as usize <= pool_size)
}

/// The welfare of the best single pool of people from `available`.
pub fn best_pool(case: &Case, available: usize) -> f64 {
    pools_within(available, case.limits.pool_size())
        .map(|pool| welfare(case.population.people(), pool))
        .fold(0.0, f64::max)
}

/// The most by which a pool of people from `available` exceeds its members' prices.
pub fn greatest_surplus(people: &[Person], available: usize, pool_size: usize, prices: &[f64]) -> f64 {
    let price =
        |pool: usize| (0..people.len()).filter(|i| pool >> i & 1 == 1).map(|i| prices[i]).sum::<f64>();
    let pools = pools_within(available, pool_size).filter(|&pool| pool > 0);
    pools.map(|pool| welfare(people, pool) - price(pool)).fold(f64::NEG_INFINITY, f64::max)
}

pub fn optimum(case: &Case) -> f64 {
    let people = case.population.people();
    let sets = 0..1usize << people.len();
    let as_pool: Vec<f64> = sets.clone().map(|set| welfare(people, set)).collect();
    // The most welfare from pooling exactly this set, with the tests counted so far.
    let mut best = vec![f64::NEG_INFINITY; sets.len()];
    best[0] = 0.0;
    for _ in 0..case.limits.tests().min(people.len()) {
        let with_one_more = |set: usize| {
            pools_within(set, case.limits.pool_size())
                .map(|pool| as_pool[pool] + best[set ^ pool])
                .fold(f64::NEG_INFINITY, f64::max)
        };
        best = sets.clone().map(with_one_more).collect();
    }
    if case.options.test_everyone { best[sets.len() - 1] } else { best.into_iter().fold(0.0, f64::max) }
}

pub fn set_of(members: &[usize]) -> usize {
    members.iter().map(|member| 1 << member).sum()
}

/// The utility of those in a negative pool, averaged over every set of healthy people.
pub fn overlapping_welfare(people: &[Person], pools: &[usize]) -> f64 {
    let outcome = |healthy: usize| {
        let cleared = pools.iter().filter(|&&pool| pool & healthy == pool).fold(0, |all, pool| all | pool);
        let (mut probability, mut utility) = (1.0, 0.0);
        for (i, person) in people.iter().enumerate() {
            probability *= if healthy >> i & 1 == 1 { person.p_healthy() } else { 1.0 - person.p_healthy() };
            utility += if cleared >> i & 1 == 1 { person.utility() } else { 0.0 };
        }
        probability * utility
    };
    (0..1 << people.len()).map(outcome).sum()
}

pub fn overlapping_optimum(case: &Case) -> f64 {
    let people = case.population.people();
    let mut choices = vec![Vec::new()];
    for _ in 0..case.limits.tests() {
        let with_one_more = |chosen: Vec<usize>| {
            let last = chosen.last().copied();
            let pools = pools_within((1 << people.len()) - 1, case.limits.pool_size());
            pools.filter(move |&pool| Some(pool) >= last).map(move |pool| [&chosen[..], &[pool]].concat())
        };
        choices = choices.into_iter().flat_map(with_one_more).collect();
    }
    choices.iter().map(|pools| overlapping_welfare(people, pools)).fold(0.0, f64::max)
}
