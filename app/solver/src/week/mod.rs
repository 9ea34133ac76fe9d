//! Plans all the days of a week together.
//!
//! A sample clears its giver for the next two days, so nobody is tested on two neighbouring days.
//! A person's utility on a day is their utility times the share of their tokens on it.

mod bound;
mod calendar;
mod candidate;
mod chain;
mod day;
mod demand;
mod effort;
mod greedy;
mod layout;
mod minimums;
mod moves;
mod problem;
mod search;

pub use calendar::{LabDay, Week};
pub use candidate::Candidate;
use problem::WeekProblem;
use search::Search;

use crate::anneal::Annealer;
use crate::incumbent::Incumbent;
use crate::monitor::Monitor;
use crate::parallel;
use crate::watcher::Unwatched;
use crate::{Algorithm, Error, Limits, Options, Plan, Watcher};

/// Chooses the pools of a week, and bounds the welfare of all other choices. `limits` holds the
/// tests of the whole week, those of the kept pools included.
///
/// Daily minimums are met as far as people and tests allow, earlier days first.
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
/// [`Error::MinimumsAboveBudget`], or [`Error::Unsupported`] for options that apply to one day only.
pub fn plan(week: &Week, limits: Limits, options: &Options) -> Result<Plan, Error> {
    plan_with(week, limits, options, &mut Unwatched)
}

/// Does what [`plan`] does, under the eyes of a watcher, who can stop it once greedy has finished.
/// A stopped search still returns an allowed plan and a true bound.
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
    let problem = WeekProblem::new(week, limits)?;
    let days = problem.single_days();
    let mut monitor = Monitor::new(watcher);
    let first = problem.evaluate(greedy::greedy(&problem, &days));
    let mut incumbent = Incumbent::new(first, bound::first_bound(&problem, &days), &mut monitor);
    let annealer = Annealer::new(options.seed, parallel::thread_count(options.threads));
    let status =
        Search { problem: &problem, days: &days, annealer, incumbent: &mut incumbent, monitor: &mut monitor }
            .run(options.algorithm);
    if status.is_ok() {
        monitor.finish();
    }
    Ok(Plan { stopped_early: status.is_err(), ..incumbent.into_best() })
}
