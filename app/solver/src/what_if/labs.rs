//! Sketches for a lab that may retest, and whose test may err.

use std::num::NonZeroUsize;

use super::{Expected, Sketcher};
use crate::{Error, Limits, MAX_TESTS, Options, Population, Retests, Solution, Testing, general};

/// Does what a [`Sketcher`] does, for any way of testing. Nobody counts as required.
///
/// ```
/// use poolwise_solver::what_if::LabSketcher;
/// use poolwise_solver::{Limits, Person, Population, Retests, Testing};
///
/// let population = Population::new(vec![Person::new(1.0, 0.875)?; 3])?;
/// let testing = Testing::default().with_retests(Retests::All);
/// let sketcher = LabSketcher::new(&population, Limits::new(3, 8)?, testing)?;
///
/// assert_eq!(sketcher.sketch(2)?.people_tested(), 3);
/// assert_eq!(sketcher.reactions_for_everyone()?, Some(1.0 + 3.0 * (1.0 - 0.875f64.powi(3))));
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug)]
pub struct LabSketcher<'a> {
    population: Population,
    limits: Limits,
    options: Options,
    /// For a perfect test and no retests.
    plain: Option<Sketcher<'a>>,
}

impl<'a> LabSketcher<'a> {
    /// Prepares for any number of tests within the limits. Pools stay small enough for the test to tell
    /// something.
    ///
    /// # Errors
    ///
    /// [`Error::UselessAssay`], if it tells nothing even of one person.
    pub fn new(population: &'a Population, limits: Limits, testing: Testing) -> Result<Self, Error> {
        let limits = match testing.assay.check_informs(limits.pool_size()) {
            Err(Error::UselessAssay(size @ 2..)) => Limits::new(limits.tests(), size - 1)?,
            other => other.map(|()| limits)?,
        };
        Ok(Self {
            population: population.without_requirements(),
            limits,
            options: Options { testing, threads: Some(NonZeroUsize::MIN), ..Options::default() },
            plain: testing.is_plain().then(|| Sketcher::new(population, limits)),
        })
    }

    /// Pools for `tests` tests, or for the limit if that is lower.
    ///
    /// # Errors
    ///
    /// Those of [`allocate`](crate::allocate()).
    pub fn sketch(&self, tests: usize) -> Result<Solution, Error> {
        let limits = Limits::new(tests.min(self.limits.tests()), self.limits.pool_size())?;
        match &self.plain {
            Some(plain) => Ok(plain.sketch(tests, &[])),
            None => general::sketch(&self.population, limits, &self.options),
        }
    }

    /// What each of the rising `budgets` achieves. The welfare never falls.
    ///
    /// # Errors
    ///
    /// As for [`Self::sketch`].
    pub fn curve(&self, budgets: &[usize]) -> Result<Vec<Expected>, Error> {
        if let Some(plain) = &self.plain {
            return Ok(plain.curve(budgets));
        }
        let mut best = Expected::default();
        let point = |&tests: &usize| {
            let sketch = Expected::from(&self.sketch(tests)?);
            best = if sketch.welfare >= best.welfare { sketch } else { best };
            Ok(best)
        };
        budgets.iter().map(point).collect()
    }

    /// A number of tests whose sketch is expected to clear `people`, where one test fewer is not.
    /// `None` if even the limit falls short.
    pub fn fewest_tests(&self, people: f64) -> Option<usize> {
        let reaches = |tests| self.sketch(tests).is_ok_and(|sketch| sketch.expected_cleared() >= people);
        super::sketch::fewest_that(self.limits.tests().min(self.population.len()), reaches)
    }

    /// The expected reactions that give everyone a result of their own, whatever the budget. `None`
    /// without retests, where a positive pool gives none.
    ///
    /// # Errors
    ///
    /// As for [`Self::sketch`].
    pub fn reactions_for_everyone(&self) -> Result<Option<f64>, Error> {
        if self.options.testing.retests == Retests::None {
            return Ok(None);
        }
        let options = Options { test_everyone: true, ..self.options.clone() };
        let limits = Limits::new(MAX_TESTS, self.limits.pool_size())?;
        Ok(Some(general::sketch(&self.population, limits, &options)?.expected_reactions()))
    }
}
