//! The way in for a week's pools.

use crate::watcher::Unwatched;
use crate::{Algorithm, Error, Limits, Options, Plan, Watcher, Week};
use crate::{general, week};

/// Chooses the pools of a week, and bounds the welfare of all other choices. `limits` holds the
/// tests of the whole week, those of the kept pools included.
///
/// Daily minimums are met as far as people and tests allow, earlier days first. With retests, the
/// tests of the week are expected reactions, and the limits of each day count its pools.
///
/// ```
/// use poolwise_solver::{Candidate, LabDay, Limits, Options, Person, Week, plan};
///
/// let days = [0, 1, 2].map(|offset| LabDay { offset, min_tests: 0, max_tests: 1 });
/// let keen = Candidate::new(Person::new(8.0, 1.0)?, &[2.0, 1.0, 1.0])?;
/// let week = Week::new(days.to_vec(), vec![keen])?;
/// let plan = plan(&week, Limits::new(3, 5)?, &Options::default())?;
///
/// assert!(plan.days[1].is_empty());
/// assert_eq!(plan.welfare, 4.0 + 2.0);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::MinimumsAboveBudget`], [`Error::Unsupported`] for options that apply to one day only, and
/// those of [`allocate`](crate::allocate()) for requirements.
pub fn plan(week: &Week, limits: Limits, options: &Options) -> Result<Plan, Error> {
    plan_with(week, limits, options, &mut Unwatched)
}

/// Does what [`plan`] does, under the eyes of a watcher. A search that the watcher stops still
/// returns an allowed plan and a true bound.
///
/// # Errors
///
/// As for [`plan`].
pub fn plan_with(
    week: &Week,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Plan, Error> {
    if options.test_everyone || options.overlap {
        return Err(Error::Unsupported(
            "a week's plan can neither test everyone nor let pools overlap.".into(),
        ));
    }
    if !matches!(options.algorithm, Algorithm::Auto | Algorithm::Search | Algorithm::Greedy) {
        return Err(Error::Unsupported("only auto, search and greedy can plan a week.".into()));
    }
    if general::is_needed(week.people(), options) {
        return general::plan(week, limits, options, watcher);
    }
    week::plan(week, limits, options, watcher)
}
