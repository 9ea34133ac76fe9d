//! The reasons for which an input is refused.

use serde::{Deserialize, Serialize};

use crate::maxima::{MAX_PEOPLE_FOR_SUBSETS, MAX_UNTIMED_COUNTS, MAX_UNTIMED_TESTS, MAX_VARIABLES};
use crate::{MAX_LAB_DAYS, MAX_PEOPLE, MAX_PLACES, MAX_POOL_SIZE, MAX_SEGMENTS, MAX_TESTS, MAX_UTILITY};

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

    /// Everyone must be tested, and with their retests that takes more than the budget.
    #[error(
        "not everyone can be tested: that takes {} reactions, retests included, and the budget is {tests}. \
         Raise the tests to {}.",
        amount(*needed),
        enough_for(*needed)
    )]
    TooFewReactions {
        /// The fewest expected reactions that the search found.
        needed: f64,
        /// The budget.
        tests: usize,
    },

    /// The people who are required or tested alone take more than the budget.
    #[error(
        "the people who must be tested need {} tests, and the budget is {tests}. Raise the tests to {}, \
         or require fewer people.",
        amount(*needed),
        enough_for(*needed)
    )]
    RequiredExceedBudget {
        /// The fewest tests that the search found, with the retests expected and any kept pools.
        needed: f64,
        /// The budget.
        tests: usize,
    },

    /// The days on which the required people can come have too few pools. They need at least this many.
    #[error(
        "the people who must be tested need at least {0} tests, and the days on which they can come do not \
         have room for them. Raise the daily limit, or require fewer people."
    )]
    RequiredExceedDailyLimits(usize),

    /// The person at this position is required, and no open lab day has a share of their tokens.
    #[error(
        "person {0} must be tested, and can come on no open lab day. Give them a day, or do not require them."
    )]
    RequiredHasNoDay(usize),

    /// In a pool of this size, the sensitivity and the specificity add up to 1 or less.
    #[error("{}", useless_assay(*.0))]
    UselessAssay(usize),

    /// The person at this position is in several given pools, with retests or a test that errs.
    #[error(
        "person {0} is in several pools, and pools that overlap cannot be combined with retests or a test \
         that errs. Put each person in one pool."
    )]
    InSeveralPools(usize),

    /// A given pool of this many has no parts, and is too large to have them chosen.
    #[error(
        "parts can be chosen for pools of up to {MAX_POOL_SIZE}, and one has {0} members. Name its parts."
    )]
    TooLargeToSplit(usize),

    /// With retests, a test that errs or people who are required, no exact method applies.
    #[error(
        "no exact answer is known here. With retests all, there is one for testing everyone, and for equal \
         utilities and a perfect test. Otherwise it is within reach for up to 12 people; with retests and a \
         test that errs, for up to 9 and not with split. Use auto."
    )]
    NoExactMethodForTesting,

    /// A number of tokens is negative or not finite.
    #[error("{0} is not a number of tokens. Use 0 or more.")]
    Tokens(f64),

    /// A candidate's tokens do not match the week's lab days.
    #[error(
        "someone has tokens for {tokens} days, and the week has {days} lab days. Give a number for each."
    )]
    TokensForOtherDays {
        /// The length of the candidate's list.
        tokens: usize,
        /// The number of lab days.
        days: usize,
    },

    /// There are more than [`MAX_LAB_DAYS`] lab days.
    #[error("{0} lab days are more than the limit of {MAX_LAB_DAYS}. Plan a shorter period.")]
    TooManyLabDays(usize),

    /// A lab day's offset is not above the one before it.
    #[error("the lab days are out of order. List each once, from the first to the last.")]
    LabDaysOutOfOrder,

    /// The daily minimums need more tests than the week has.
    #[error(
        "the daily minimums add up to {minimums} tests, and the week has {tests}. \
         Lower the minimums, or add tests."
    )]
    MinimumsAboveBudget {
        /// The sum of the minimums.
        minimums: usize,
        /// The week's tests.
        tests: usize,
    },

    /// A position is past the last lab day.
    #[error("there is no lab day at position {0}. Count the lab days from 0.")]
    NoSuchLabDay(usize),

    /// A position is past the last person.
    #[error("there is nobody at position {0}. Count people from 0.")]
    NoSuchPerson(usize),

    /// A given pool has no members.
    #[error("a pool has no members. Leave it out.")]
    EmptyPool,

    /// A given pool names someone twice.
    #[error("person {0} is in one pool twice. List each member once.")]
    RepeatedMember(usize),

    /// Someone is in two kept pools on one day, or on neighbouring days.
    #[error("person {person} already has a test on lab day {day} or next to it. Keep only one of the two.")]
    KeptTwice {
        /// The position among the candidates.
        person: usize,
        /// The position among the lab days.
        day: usize,
    },

    /// The pools to evaluate have more than [`MAX_PLACES`] members together.
    #[error("the pools have {0} members together, more than the limit of {MAX_PLACES}. Evaluate fewer.")]
    TooManyPlaces(usize),

    /// The FPTAS's ε is not between 0 and 1.
    #[error("an epsilon of {0} is out of range. Use a number above 0 and below 1, such as 0.1.")]
    Epsilon(f64),

    /// The FPTAS could take minutes, or hundreds of megabytes.
    #[error(
        "the FPTAS would take too long or too much memory here. Raise epsilon, use smaller pools \
         or fewer tests, or use greedy."
    )]
    TooLargeForFptas,

    /// Ordered greedy was asked for, and the utilities differ.
    #[error("ordered greedy needs equal utilities, and these differ. Use auto or greedy.")]
    UnequalUtilities,

    /// No exact method applies, or each would take too long.
    #[error(
        "an exact answer would take too long here. It is within reach for one test, pools of 1, \
         up to {MAX_PEOPLE_FOR_SUBSETS} people, about 1,000 people in pools of 2, or about 20,000 with \
         equal utilities. Use auto, which proves how near the optimum it is."
    )]
    NoExactMethod,

    /// There are too many choices of overlapping pools to try them all.
    #[error(
        "an exact answer with overlap would take too long here. It is within reach for about 8 people \
         and 3 tests. Use auto."
    )]
    TooLargeForExactOverlap,

    /// The MILP's number of segments is 0 or above [`MAX_SEGMENTS`].
    #[error("{0} segments are out of range. Use from 1 to {MAX_SEGMENTS}.")]
    Segments(usize),

    /// The MILP would have more than a million variables.
    #[error(
        "the MILP would have {0} variables, more than the limit of {MAX_VARIABLES}. \
         Use fewer tests, or auto."
    )]
    TooManyVariables(usize),

    /// The MILP is too large to solve without a time limit.
    #[error(
        "HiGHS can take days on a MILP with more than {MAX_UNTIMED_TESTS} tests, or more than \
         {MAX_UNTIMED_COUNTS} tests × different people. Set a time limit, or use auto."
    )]
    MilpNeedsTimeLimit,

    /// The crate was built without the feature `highs`.
    #[error(
        "this build has no HiGHS to solve the MILP. Build with `--features highs`, which needs cmake, \
         libclang and a C++ compiler, or write the MILP as an LP file for another solver."
    )]
    NoHighs,

    /// HiGHS gave up, with this status.
    #[error("HiGHS could not solve the MILP ({0}). Use auto.")]
    Highs(String),

    /// A setting does not apply to this question, or not together with another.
    #[error("{0}")]
    Unsupported(String),
}

/// Far above the rounding in a sum of expected reactions.
const ROUNDING: f64 = 1e-9;

/// Rounded up to hundredths, so that it never seems to fit.
fn amount(tests: f64) -> f64 {
    ((tests - ROUNDING) * 100.0).ceil() / 100.0
}

fn enough_for(tests: f64) -> f64 {
    (tests - ROUNDING).ceil()
}

fn useless_assay(size: usize) -> String {
    let cause = "the sensitivity and the specificity add up to 100% or less, so the test tells nothing";
    match size {
        1 => format!("{cause}. Check both."),
        _ => format!("in a pool of {size}, {cause}. Use pools of up to {}, or less dilution.", size - 1),
    }
}

pub(crate) fn check_range(name: &str, value: f64, most: f64) -> Result<(), Error> {
    if (0.0..=most).contains(&value) {
        return Ok(());
    }
    Err(Error::Unsupported(format!("a {name} of {value} is out of range. Use a number from 0 to {most}.")))
}
