//! The answer. Its figures come straight from the definition, not from the search's running sums.

use serde::{Deserialize, Serialize};

use crate::Person;

/// The people who share one test.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pool {
    /// Positions in the population, ascending. There is at least one.
    pub members: Vec<usize>,
    /// The probability that all members are healthy.
    pub p_negative: f64,
    /// The members' total utility, times `p_negative`.
    pub welfare: f64,
}

impl Pool {
    pub(crate) fn new(people: &[Person], mut members: Vec<usize>) -> Self {
        members.sort_unstable();
        let p_negative: f64 = members.iter().map(|&i| people[i].p_healthy()).product();
        let utility = total(members.iter().map(|&i| people[i].utility()));
        Self { members, p_negative, welfare: utility * p_negative }
    }
}

/// Disjoint pools, and a proof of how much better any others could be.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Solution {
    /// The pools by falling welfare, and by first member where that ties.
    pub pools: Vec<Pool>,
    /// The total welfare of the pools.
    pub welfare: f64,
    /// No allocation under the same limits has more welfare than this. It is never below `welfare`.
    pub upper_bound: f64,
    /// Greedy's welfare, once greedy has finished. When everyone must be tested, it is `None`
    /// unless greedy's pools hold everyone.
    pub greedy_welfare: Option<f64>,
    /// Whether a [`Watcher`](crate::Watcher) ended the search.
    pub stopped_early: bool,
}

impl Solution {
    /// A solution of the groups that are not empty, with no bound yet.
    pub(crate) fn new(people: &[Person], groups: impl Iterator<Item = Vec<usize>>) -> Self {
        let mut pools: Vec<Pool> =
            groups.filter(|members| !members.is_empty()).map(|members| Pool::new(people, members)).collect();
        pools.sort_unstable_by(|a, b| {
            let by_welfare = b.welfare.total_cmp(&a.welfare);
            by_welfare.then_with(|| a.members[0].cmp(&b.members[0]))
        });
        Self {
            welfare: total(pools.iter().map(|pool| pool.welfare)),
            pools,
            upper_bound: f64::INFINITY,
            greedy_welfare: None,
            stopped_early: false,
        }
    }

    /// Whichever has more welfare, and this one in a tie.
    pub(crate) fn or_better(self, other: Self) -> Self {
        if other.welfare > self.welfare { other } else { self }
    }

    /// The most by which the welfare can fall short of the optimum, as a share of the bound.
    pub fn gap(&self) -> f64 {
        if self.upper_bound > 0.0 { (self.upper_bound - self.welfare) / self.upper_bound } else { 0.0 }
    }

    /// The expected number of people in negative pools.
    pub fn expected_cleared(&self) -> f64 {
        let cleared = |pool: &Pool| pool.members.len() as f64 * pool.p_negative;
        total(self.pools.iter().map(cleared))
    }

    /// The number of people in a pool.
    pub fn people_tested(&self) -> usize {
        self.pools.iter().map(|pool| pool.members.len()).sum()
    }
}

/// `Iterator::sum` gives -0.0 for no terms, which is printed with its sign.
fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.fold(0.0, |sum, term| sum + term)
}
