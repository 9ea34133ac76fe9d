//! What a pool is worth.
//!
//! Person i has utility u and is healthy with probability q; their *risk* is c = -ln q. A pool has
//! the totals U = Σu, Q = Πq and C = Σc. It is negative with probability Q, and then clears all its
//! members, so its *welfare* is U·Q = U·e^-C.
//!
//! That holds for a perfect test and no retests, and `model` has the other ways of testing. A method
//! that is right only for the form U·Q has a paragraph in its opening comment that begins "Rests on U·Q".

use std::iter::Sum;

use crate::Person;

/// Stands in for the infinite risk of q = 0. It is above that of the smallest positive `f64`.
const CERTAIN_RISK: f64 = 750.0;

/// The welfare of one pool: its members' total utility, times the probability that all are healthy.
/// It is 0 for no members.
///
/// ```
/// use poolwise_solver::{Person, pool_welfare};
///
/// let members = [Person::new(2.0, 0.5)?, Person::new(4.0, 0.25)?];
/// assert_eq!(pool_welfare(members), (2.0 + 4.0) * 0.5 * 0.25);
/// assert_eq!(pool_welfare([]), 0.0);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
pub fn pool_welfare(members: impl IntoIterator<Item = Person>) -> f64 {
    members.into_iter().map(Totals::of).sum::<Totals>().welfare()
}

/// The welfare of testing someone alone, which is also the most that they can add to a pool.
pub(crate) fn welfare_alone(person: Person) -> f64 {
    Totals::of(person).welfare()
}

pub(crate) fn risk(p_healthy: f64) -> f64 {
    libm::log(p_healthy).abs().min(CERTAIN_RISK)
}

/// All that the welfare of some people depends on, if they share a pool.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Totals {
    utility: f64,
    p_negative: f64,
}

impl Totals {
    pub const NOBODY: Self = Self::new(0.0, 1.0);

    /// A pool that has no welfare, whoever joins it.
    pub const WORTHLESS: Self = Self::new(0.0, 0.0);

    pub const fn new(utility: f64, p_negative: f64) -> Self {
        Self { utility, p_negative }
    }

    pub fn of(person: Person) -> Self {
        Self::new(person.utility(), person.p_healthy())
    }

    /// Of those at these positions among `people`.
    pub fn of_members(people: &[Person], members: &[usize]) -> Self {
        members.iter().map(|&member| Self::of(people[member])).sum()
    }

    /// The totals of every subset, at the position of its bit mask.
    pub fn of_subsets(people: impl Iterator<Item = Self>) -> Vec<Self> {
        let mut subsets = vec![Self::NOBODY];
        for person in people {
            let without = subsets.len();
            subsets.extend_from_within(..);
            subsets[without..].iter_mut().for_each(|subset| *subset = subset.and(person));
        }
        subsets
    }

    /// Of two groups that have nobody in common.
    pub fn and(self, other: Self) -> Self {
        Self::new(self.utility + other.utility, self.p_negative * other.p_negative)
    }

    pub fn welfare(self) -> f64 {
        self.utility * self.p_negative
    }

    /// `self.and(other).welfare()`, multiplied in another order. The last digit can differ, so using
    /// one in place of the other changes the pools for a seed.
    pub fn welfare_with(self, other: Self) -> f64 {
        (self.utility + other.utility) * self.p_negative * other.p_negative
    }

    pub fn utility(self) -> f64 {
        self.utility
    }

    pub fn p_negative(self) -> f64 {
        self.p_negative
    }
}

impl Sum for Totals {
    fn sum<I: Iterator<Item = Self>>(groups: I) -> Self {
        groups.fold(Self::NOBODY, Self::and)
    }
}
