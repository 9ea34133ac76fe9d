//! A week as the caller states it: its lab days, its people, and what is already published.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Candidate;
use crate::{Error, Limits, MAX_LAB_DAYS, MAX_PEOPLE, Person};

/// A day on which the lab runs tests.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct LabDay {
    /// Days from the week's start. Two lab days are neighbours when their offsets differ by one.
    pub offset: usize,
    /// The fewest tests, as far as people are available and `max_tests` allows.
    pub min_tests: usize,
    /// The most tests. 0 closes the day.
    pub max_tests: usize,
}

/// What [`plan`](crate::plan) is asked. Days and people are named by their positions here.
#[derive(Debug, Clone, PartialEq)]
pub struct Week {
    pub(crate) days: Vec<LabDay>,
    pub(crate) candidates: Vec<Candidate>,
    /// For each day, the members of its published pools.
    pub(crate) kept: Vec<Vec<Vec<usize>>>,
    /// Each day and person on which a published pool rules out another test.
    barred: BTreeSet<(usize, usize)>,
}

impl Week {
    /// A week in which nothing is published yet.
    ///
    /// # Errors
    ///
    /// If the offsets do not rise, a candidate's tokens are for another number of days, or there
    /// are more than [`MAX_LAB_DAYS`] days or [`MAX_PEOPLE`] candidates.
    pub fn new(days: Vec<LabDay>, candidates: Vec<Candidate>) -> Result<Self, Error> {
        if days.len() > MAX_LAB_DAYS {
            return Err(Error::TooManyLabDays(days.len()));
        }
        if !days.is_sorted_by(|a, b| a.offset < b.offset) {
            return Err(Error::LabDaysOutOfOrder);
        }
        if candidates.len() > MAX_PEOPLE {
            return Err(Error::TooManyPeople(candidates.len()));
        }
        if let Some(odd) = candidates.iter().find(|candidate| candidate.days() != days.len()) {
            return Err(Error::TokensForOtherDays { tokens: odd.days(), days: days.len() });
        }
        Ok(Self { kept: vec![Vec::new(); days.len()], days, candidates, barred: BTreeSet::new() })
    }

    /// Fixes a published pool. It stays as it is, counts against the tests of the week and of its
    /// day, and bars its members from other pools on that day and its neighbours.
    ///
    /// Exclusions, the pool size and the limits on tests apply to new pools only. A kept pool meets
    /// the [`Requirement`](crate::Requirement) of each member.
    ///
    /// # Errors
    ///
    /// If the day or a member does not exist, the pool is empty, or a member is already kept on
    /// that day or a neighbouring one. The week is then unchanged.
    pub fn keep(&mut self, day: usize, members: Vec<usize>) -> Result<(), Error> {
        if day >= self.days.len() {
            return Err(Error::NoSuchLabDay(day));
        }
        crate::solution::check_members(&members, self.candidates.len())?;
        if let Some(&person) = members.iter().find(|&&person| self.barred.contains(&(day, person))) {
            return Err(Error::KeptTwice { person, day });
        }
        for near in self.near_days(day) {
            self.barred.extend(members.iter().map(|&person| (near, person)));
        }
        self.kept[day].push(members);
        Ok(())
    }

    pub(crate) fn is_open_to(&self, day: usize, person: usize) -> bool {
        self.candidates[person].is_available(day) && !self.barred.contains(&(day, person))
    }

    pub(crate) fn people(&self) -> impl Iterator<Item = Person> {
        self.candidates.iter().map(Candidate::person)
    }

    /// A lab day and its neighbours: the days of which one test rules out another.
    pub(crate) fn near_days(&self, day: usize) -> std::ops::Range<usize> {
        let days = &self.days;
        let follows = |later: usize| {
            later > 0 && later < days.len() && days[later].offset - days[later - 1].offset == 1
        };
        day - usize::from(follows(day))..day + 1 + usize::from(follows(day + 1))
    }

    pub(crate) fn check_minimums(&self, limits: Limits) -> Result<(), Error> {
        let minimums = self.days.iter().map(|day| day.min_tests.min(day.max_tests));
        let minimums = minimums.fold(0, usize::saturating_add);
        if minimums > limits.tests() {
            return Err(Error::MinimumsAboveBudget { minimums, tests: limits.tests() });
        }
        Ok(())
    }
}
