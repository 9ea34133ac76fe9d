//! The answer. Its figures come straight from the definition, not from the search's running sums.

mod plan;

pub use plan::Plan;
use serde::{Deserialize, Serialize};

use crate::welfare::Totals;
use crate::{Error, Person};

/// The people who share one test.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pool {
    /// Positions in the population, ascending unless the caller gave the pool. There is at least one.
    pub members: Vec<usize>,
    /// The probability that all members are healthy.
    pub p_negative: f64,
    /// The members' total utility, times `p_negative`.
    pub welfare: f64,
}

impl Pool {
    pub(crate) fn new(people: &[Person], mut members: Vec<usize>) -> Self {
        members.sort_unstable();
        Self::in_order(people, members)
    }

    pub(crate) fn in_order(people: &[Person], members: Vec<usize>) -> Self {
        let totals = Totals::of_members(people, &members);
        Self { members, p_negative: totals.p_negative(), welfare: totals.welfare() }
    }
}

/// A proof of an upper bound that anyone can check.
///
/// No pool's welfare exceeds its members' prices by more than `surplus`. So B disjoint pools have
/// at most the sum of all prices, plus B times `surplus`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Prices {
    /// The price of each person. It can be negative only when everyone must be tested.
    pub people: Vec<f64>,
    /// It can be negative only on a lab day with a minimum of tests.
    pub surplus: f64,
}

/// Pools, which are disjoint unless the options allow overlap, and a proof of how much better any
/// others could be.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Solution {
    /// The pools by falling welfare, and by first member where that ties.
    pub pools: Vec<Pool>,
    /// The total welfare of the pools, in which someone cleared by several counts once.
    pub welfare: f64,
    /// No allocation under the same limits has more welfare than this. It is never below `welfare`.
    pub upper_bound: f64,
    /// Greedy's welfare, once greedy has finished. When everyone must be tested, it is `None`
    /// unless greedy's pools hold everyone.
    pub greedy_welfare: Option<f64>,
    /// Whether a [`Watcher`](crate::Watcher) ended the search.
    pub stopped_early: bool,
    /// The prices that prove `upper_bound`, where prices do.
    pub prices: Option<Prices>,
    /// Present if the pools may overlap.
    pub overlap: Option<Overlap>,
}

/// What a [`Solution`] has in addition when [`Options::overlap`](crate::Options::overlap) is set.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Overlap {
    /// The welfare of the best disjoint pools that the search found.
    pub disjoint_welfare: f64,
    pub(crate) expected_cleared: f64,
}

impl Solution {
    /// A solution of the groups that are not empty, with no bound yet.
    pub(crate) fn new(people: &[Person], groups: Vec<Vec<usize>>) -> Self {
        let pools = ranked_pools(people, groups);
        Self {
            welfare: total(pools.iter().map(|pool| pool.welfare)),
            pools,
            upper_bound: f64::INFINITY,
            greedy_welfare: None,
            stopped_early: false,
            prices: None,
            overlap: None,
        }
    }

    pub(crate) fn groups(&self) -> Vec<Vec<usize>> {
        self.pools.iter().map(|pool| pool.members.clone()).collect()
    }

    /// Whichever has more welfare, and this one in a tie.
    pub(crate) fn or_better(self, other: Self) -> Self {
        if other.welfare > self.welfare { other } else { self }
    }

    /// The most by which the welfare can fall short of the optimum, as a share of the bound.
    pub fn gap(&self) -> f64 {
        gap(self.welfare, self.upper_bound)
    }

    /// The expected number of people in negative pools.
    pub fn expected_cleared(&self) -> f64 {
        self.overlap.map_or_else(|| expected_cleared(self.pools.iter()), |overlap| overlap.expected_cleared)
    }

    /// The number of people in a pool.
    pub fn people_tested(&self) -> usize {
        let mut members = self.groups().concat();
        members.sort_unstable();
        members.dedup();
        members.len()
    }
}

/// The groups that are not empty, by falling welfare, and by first member where that ties.
pub(crate) fn ranked_pools(people: &[Person], groups: Vec<Vec<usize>>) -> Vec<Pool> {
    let filled = groups.into_iter().filter(|members| !members.is_empty());
    let mut pools: Vec<Pool> = filled.map(|members| Pool::new(people, members)).collect();
    pools.sort_unstable_by(|a, b| b.welfare.total_cmp(&a.welfare).then_with(|| a.members.cmp(&b.members)));
    pools
}

/// Refuses a given pool unless it holds some of `people` people, each once.
pub(crate) fn check_members(members: &[usize], people: usize) -> Result<(), Error> {
    let mut sorted = members.to_vec();
    sorted.sort_unstable();
    match (sorted.last(), sorted.windows(2).find(|pair| pair[0] == pair[1])) {
        (None, _) => Err(Error::EmptyPool),
        (Some(&last), _) if last >= people => Err(Error::NoSuchPerson(last)),
        (_, Some(pair)) => Err(Error::RepeatedMember(pair[0])),
        _ => Ok(()),
    }
}

pub(crate) fn gap(welfare: f64, upper_bound: f64) -> f64 {
    if upper_bound > 0.0 { (upper_bound - welfare) / upper_bound } else { 0.0 }
}

fn expected_cleared<'a>(disjoint_pools: impl Iterator<Item = &'a Pool>) -> f64 {
    total(disjoint_pools.map(|pool| pool.members.len() as f64 * pool.p_negative))
}

/// `Iterator::sum` gives -0.0 for no terms, which is printed with its sign.
pub(crate) fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.fold(0.0, |sum, term| sum + term)
}
