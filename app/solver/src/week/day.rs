//! What is left to decide on one lab day.

use std::ops::Range;

use super::Week;
use crate::{Person, Pool};

#[derive(Clone)]
pub(crate) struct Day {
    /// Everyone, with their utility on this day, which is 0 for those who are not available.
    pub people: Vec<Person>,
    /// This day and its neighbours.
    pub near: Range<usize>,
    /// The limits on new pools. Some plan meets all the minimums.
    pub min_tests: usize,
    pub max_tests: usize,
    pub kept: Vec<Pool>,
}

impl Day {
    pub fn new(week: &Week, day: usize, tests_left: usize) -> Self {
        let everyone: Vec<Person> = week.candidates.iter().map(|candidate| candidate.on(day)).collect();
        let kept: Vec<Pool> =
            week.kept[day].iter().map(|members| Pool::in_order(&everyone, members.clone())).collect();
        let room = week.days[day].max_tests.saturating_sub(kept.len()).min(tests_left);
        let if_open = |(person, figures): (usize, &Person)| {
            if room > 0 && week.is_open_to(day, person) { *figures } else { figures.with_utility(0.0) }
        };
        let people: Vec<Person> = everyone.iter().enumerate().map(if_open).collect();
        let max_tests = room.min(people.iter().filter(|person| person.utility() > 0.0).count());
        let min_tests = week.days[day].min_tests.saturating_sub(kept.len()).min(max_tests);
        Self { people, near: week.near_days(day), min_tests, max_tests, kept }
    }

    pub fn is_open_to(&self, person: usize) -> bool {
        self.people[person].utility() > 0.0
    }
}
