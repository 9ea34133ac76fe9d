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
    /// Under [`Retests::Split`](crate::Retests::Split), the members in the groups that are tested if
    /// the pool is positive. Otherwise it is empty.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Vec<usize>>,
    /// The probability that all members are healthy.
    pub p_negative: f64,
    /// With a perfect test and no retests, the members' total utility times `p_negative`. See
    /// [`Testing`](crate::Testing) for the rest.
    pub welfare: f64,
    /// `None` stands for a perfect test and no retests.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) forecast: Option<Forecast>,
}

/// What a pool leads to, on average.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Forecast {
    pub cleared: f64,
    pub infected_cleared: f64,
    pub reactions: f64,
}

impl Pool {
    /// The expected number of members who are cleared, rightly or not.
    pub fn expected_cleared(&self) -> f64 {
        self.forecast.map_or(self.members.len() as f64 * self.p_negative, |forecast| forecast.cleared)
    }

    /// The expected number of members who are infected, and cleared all the same.
    pub fn expected_infected_cleared(&self) -> f64 {
        self.forecast.map_or(0.0, |forecast| forecast.infected_cleared)
    }

    /// Its own test, and the retests that it is expected to take.
    pub fn expected_reactions(&self) -> f64 {
        self.forecast.map_or(1.0, |forecast| forecast.reactions)
    }

    pub(crate) fn new(people: &[Person], mut members: Vec<usize>) -> Self {
        members.sort_unstable();
        Self::in_order(people, members)
    }

    pub(crate) fn in_order(people: &[Person], members: Vec<usize>) -> Self {
        let totals = Totals::of_members(people, &members);
        Self {
            members,
            parts: Vec::new(),
            p_negative: totals.p_negative(),
            welfare: totals.welfare(),
            forecast: None,
        }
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
    /// unless greedy's pools hold everyone. So it is with retests, a test that errs or people who are
    /// required, which greedy does not know.
    pub greedy_welfare: Option<f64>,
    /// Whether a [`Watcher`](crate::Watcher) ended the search.
    pub stopped_early: bool,
    /// The prices that prove `upper_bound`, where prices do.
    pub prices: Option<Prices>,
    /// Present if the pools may overlap.
    pub overlap: Option<Overlap>,
    /// When everyone is tested with retests: whether it is proven that no pools take fewer reactions.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_fewest_reactions: bool,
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
            has_fewest_reactions: false,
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

    /// The expected number of people who are cleared, rightly or not.
    pub fn expected_cleared(&self) -> f64 {
        self.overlap.map_or_else(|| expected_cleared(self.pools.iter()), |overlap| overlap.expected_cleared)
    }

    /// The expected number of infected people who are cleared.
    pub fn expected_infected_cleared(&self) -> f64 {
        total(self.pools.iter().map(Pool::expected_infected_cleared))
    }

    /// The pools' tests, and the retests that they are expected to take.
    pub fn expected_reactions(&self) -> f64 {
        total(self.pools.iter().map(Pool::expected_reactions))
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
    rank(&mut pools);
    pools
}

pub(crate) fn rank(pools: &mut [Pool]) {
    pools.sort_unstable_by(|a, b| b.welfare.total_cmp(&a.welfare).then_with(|| a.members.cmp(&b.members)));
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

/// Harm can make either figure negative, so the gap is a share of the larger in size, and at most 1.
pub(crate) fn gap(welfare: f64, upper_bound: f64) -> f64 {
    let size = upper_bound.abs().max(welfare.abs());
    if size > 0.0 { ((upper_bound - welfare) / size).min(1.0) } else { 0.0 }
}

fn expected_cleared<'a>(disjoint_pools: impl Iterator<Item = &'a Pool>) -> f64 {
    total(disjoint_pools.map(Pool::expected_cleared))
}

/// `Iterator::sum` gives -0.0 for no terms, which is printed with its sign.
pub(crate) fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.fold(0.0, |sum, term| sum + term)
}
