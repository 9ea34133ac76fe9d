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
mod hurry;
mod layout;
mod minimums;
mod moves;
mod problem;
mod search;

pub use calendar::{LabDay, Week};
pub use candidate::Candidate;
pub(crate) use day::Day;
pub(crate) use minimums::founders;
use problem::WeekProblem;
use search::Search;

use crate::anneal::Annealer;
use crate::incumbent::Incumbent;
use crate::monitor::Monitor;
use crate::parallel;
use crate::{Error, Limits, Options, Plan, Watcher};

/// The plain search: a perfect test, no retests, and nobody required.
pub(crate) fn plan(
    week: &Week,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Plan, Error> {
    let problem = WeekProblem::new(week, limits)?;
    let days = problem.single_days();
    let mut monitor = Monitor::new(watcher);
    let (draft, status) = greedy::greedy(&problem, &days, &mut monitor);
    let mut incumbent =
        Incumbent::new(problem.evaluate(draft), bound::first_bound(&problem, &days), &mut monitor);
    let annealer = Annealer::new(options.seed, parallel::thread_count(options.threads));
    let mut search =
        Search { problem: &problem, days: &days, annealer, incumbent: &mut incumbent, monitor: &mut monitor };
    let status = status.and_then(|()| search.run(options.algorithm));
    if status.is_ok() {
        monitor.finish();
    }
    Ok(Plan { stopped_early: status.is_err(), ..incumbent.into_best() })
}
