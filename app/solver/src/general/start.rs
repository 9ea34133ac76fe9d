//! The first pools that are allowed: those of the required people, and of the daily minimums.

use super::choice::Choice;
use super::construct::Built;
use super::problem::Problem;
use super::requirements::{Fixed, Preference};
use crate::{Error, Retests};

pub(super) struct Start<'a> {
    pub fixed: Fixed,
    pub choice: Choice<'a>,
}

impl<'a> Start<'a> {
    /// `economise` searches the fewest reactions for the requirements, where a first try takes too many.
    pub fn new(
        problem: &'a Problem,
        economise: impl FnOnce() -> Result<Choice<'a>, Error>,
    ) -> Result<Self, Error> {
        let of = |fixed: Fixed| {
            let built = Built::of_fixed(problem, &fixed);
            Self { choice: Choice::new(problem, &built.draft(problem), built.weights), fixed }
        };
        let fits = |start: &Self| problem.fits(start.choice.reactions());
        let on_own_days = Fixed::new(problem, Preference::OwnDay).map(of);
        let mut start = match on_own_days {
            Ok(start) if fits(&start) && !problem.fits(f64::INFINITY) || !problem.is_week => start,
            _ => of(Fixed::new(problem, Preference::FewPools)?),
        };
        // One day's cut is the cheapest there is, unless pools have parts.
        if !fits(&start) && (problem.is_week || problem.model.retests == Retests::Split) {
            let choice = economise()?;
            start = Self { fixed: Fixed::of_draft(problem, &choice.draft()), choice };
        }
        if !fits(&start) {
            let needed = start.choice.reactions() + problem.tests as f64 - problem.budget;
            return Err(Error::RequiredExceedBudget { needed, tests: problem.tests });
        }
        if problem.days.iter().all(|day| day.min_tests == 0) {
            return Ok(start);
        }
        // A pool more costs at most one reaction, but a new cut may cost a little more than the last.
        let most = (problem.budget - start.choice.reactions() + super::problem::BUDGET_ROUNDING) as usize;
        let draft = start.choice.draft();
        let spares = (0..=most).rev().take(MOST_TRIES);
        Ok(spares.map(|spare| of(start.fixed.clone().with_minimums(problem, &draft, spare))).find(fits).unwrap_or(start))
    }
}

/// At meeting the daily minimums, each with one test fewer.
const MOST_TRIES: usize = 3;
