//! How the lab tests: what follows a positive pool, and how often the test errs.

use serde::{Deserialize, Serialize};

use crate::error::check_range;
use crate::{Assay, Error, MAX_HARM};

/// It is a judgement, and ours: clearing one infected person undoes the good of clearing this many.
const DEFAULT_HARM: f64 = 20.0;

/// What the lab does with a positive pool. With retests, the number of tests in the
/// [`Limits`](crate::Limits) is a budget of expected reactions.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Retests {
    /// Nothing: it clears nobody.
    #[default]
    None,
    /// Each member is tested alone, as in Dorfman's method.
    All,
    /// Its [`parts`](crate::Pool::parts) are tested, and then each member of a positive part.
    Split,
}

/// What clearing an infected person costs, in people of the population's mean utility. The default is 20.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f64")]
pub struct Harm(f64);

impl Harm {
    /// # Errors
    ///
    /// Unless it is from 0 to [`MAX_HARM`].
    pub fn new(people: f64) -> Result<Self, Error> {
        check_range("harm", people, MAX_HARM).map(|()| Self(people.abs()))
    }

    /// The number of people.
    pub fn get(self) -> f64 {
        self.0
    }
}

impl Eq for Harm {}

impl Default for Harm {
    fn default() -> Self {
        Self(DEFAULT_HARM)
    }
}

impl TryFrom<f64> for Harm {
    type Error = Error;

    fn try_from(people: f64) -> Result<Self, Error> {
        Self::new(people)
    }
}

/// How the lab tests. The default is a perfect test and no retests.
///
/// The welfare is the utility of the healthy people who are cleared, less the [`Harm`] of the
/// infected ones who are.
///
/// ```
/// use poolwise_solver::{Limits, Options, Person, Population, Retests, allocate};
///
/// let population = Population::new(vec![Person::new(1.0, 0.875)?; 5])?;
/// let mut options = Options::default();
/// options.testing.retests = Retests::All;
/// let solution = allocate(&population, Limits::new(2, 8)?, &options)?;
///
/// // A pool of three is positive one time in three, and one of four would take 2.7 reactions.
/// assert_eq!(solution.people_tested(), 3);
/// assert_eq!(solution.expected_reactions(), 1.0 + 3.0 * (1.0 - 0.875f64.powi(3)));
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Testing {
    /// What follows a positive pool.
    pub retests: Retests,
    /// How often a test errs.
    pub assay: Assay,
    /// It counts only if the assay can miss an infection.
    pub harm: Harm,
}

impl Testing {
    /// Whether the test never errs and nobody is retested, so that a pool is worth U·Q and costs one test.
    pub fn is_plain(&self) -> bool {
        self.retests == Retests::None && self.assay == Assay::PERFECT
    }

    /// The same, with another rule for retests.
    #[must_use]
    pub fn with_retests(self, retests: Retests) -> Self {
        Self { retests, ..self }
    }
}
