//! The reasons for which an input is refused.

use serde::{Deserialize, Serialize};

use crate::{MAX_PEOPLE, MAX_POOL_SIZE, MAX_TESTS, MAX_UTILITY};

/// An input that the solver refuses. Its message says what to change.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The utility is negative, above [`MAX_UTILITY`] or not a number.
    #[error("a utility of {0} is out of range. Use a number from 0 to {MAX_UTILITY:e}.")]
    Utility(f64),

    /// The probability is outside 0 to 1, or not a number.
    #[error("{0} is not a probability of being healthy. Use a number from 0 to 1.")]
    Probability(f64),

    /// There are more than [`MAX_PEOPLE`] people.
    #[error("{0} people are more than the limit of {MAX_PEOPLE}. Split them into groups.")]
    TooManyPeople(usize),

    /// There are more than [`MAX_TESTS`] tests.
    #[error("{0} tests are more than the limit of {MAX_TESTS}. Use fewer tests.")]
    TooManyTests(usize),

    /// The pool size is 0 or above [`MAX_POOL_SIZE`].
    #[error("a pool size of {0} is out of range. Use a size from 1 to {MAX_POOL_SIZE}.")]
    PoolSize(usize),

    /// Everyone must be tested, and the pools have too few places.
    #[error(
        "not everyone can be tested: tests × pool size is {tests} × {pool_size} = {}, \
         and the number of people is {people}. Raise the tests to {}, or allow larger pools.",
        tests.saturating_mul(*pool_size),
        people.div_ceil(*pool_size.max(&1))
    )]
    TooFewPlaces {
        /// The size of the population.
        people: usize,
        /// The tests available.
        tests: usize,
        /// The largest pool allowed.
        pool_size: usize,
    },

    /// A budget given to [`welfare_curve`](crate::welfare_curve) is below the one before it.
    #[error("the numbers of tests are out of order. List them from the smallest to the largest.")]
    BudgetsOutOfOrder,
}
