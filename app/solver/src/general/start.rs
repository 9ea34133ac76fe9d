//! The first pools that are allowed: those of the required people, and of the daily minimums.

use super::choice::Choice;
use super::construct::of_fixed;
use super::problem::{Aim, BUDGET_ROUNDING, Problem};
use super::requirements::{Fixed, Preference};
use crate::{Error, Retests};

/// At meeting the daily minimums, each with one test fewer.
const MOST_TRIES: usize = 3;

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
        let of = |fixed: Fixed| Self { choice: of_fixed(problem, &fixed), fixed };
        let fits = |start: &Self| problem.fits(start.choice.reactions());
        let has_choice = problem.is_week && problem.aim == Aim::MostWelfare;
        let on_own_days = has_choice.then(|| Fixed::new(problem, Preference::OwnDay).ok()).flatten();
        let mut start = match on_own_days.map(of).filter(fits) {
            Some(start) => start,
            None => of(Fixed::new(problem, Preference::FewPools)?),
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
        let most = (problem.budget - start.choice.reactions() + BUDGET_ROUNDING) as usize;
        let draft = start.choice.draft();
        let spares = (0..=most).rev().take(MOST_TRIES);
        Ok(spares
            .map(|spare| of(start.fixed.clone().with_minimums(problem, &draft, spare)))
            .find(fits)
            .unwrap_or(start))
    }
}
