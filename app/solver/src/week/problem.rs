//! What is left to decide in a week, once the kept pools have taken their people and tests.

use std::ops::Range;

use super::calendar::near_days;
use super::{Plan, Week, minimums};
use crate::problem::{Groups, Problem};
use crate::solution::{ranked_pools, total};
use crate::{Error, Limits, Person, Pool};

/// The new pools of each day.
pub(super) type Draft = Vec<Groups>;

pub(super) struct Day {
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
    fn new(week: &Week, day: usize, tests_left: usize) -> Self {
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
        Self { people, near: near_days(&week.days, day), min_tests, max_tests, kept }
    }

    pub fn is_open_to(&self, person: usize) -> bool {
        self.people[person].utility() > 0.0
    }
}

pub(super) struct WeekProblem {
    pub days: Vec<Day>,
    /// The most new pools.
    pub tests: usize,
    limits: Limits,
    /// For each day, people who can each found one of its `min_tests` pools.
    pub founders: Vec<Vec<usize>>,
}

impl WeekProblem {
    pub fn new(week: &Week, limits: Limits) -> Result<Self, Error> {
        let minimums = week.days.iter().map(|day| day.min_tests.min(day.max_tests));
        let minimums = minimums.fold(0, usize::saturating_add);
        if minimums > limits.tests() {
            return Err(Error::MinimumsAboveBudget { minimums, tests: limits.tests() });
        }
        let tests_left = limits.tests().saturating_sub(week.kept.iter().map(Vec::len).sum());
        let days: Vec<Day> = (0..week.days.len()).map(|day| Day::new(week, day, tests_left)).collect();
        let tests = tests_left.min(days.iter().map(|day| day.max_tests).sum());
        let mut problem = Self { days, tests, limits, founders: Vec::new() };
        problem.founders = minimums::founders(&problem);
        for (day, founders) in problem.days.iter_mut().zip(&problem.founders) {
            day.min_tests = founders.len();
        }
        Ok(problem)
    }

    pub fn people(&self) -> usize {
        self.days.first().map_or(0, |day| day.people.len())
    }

    pub fn available(&self, day: usize) -> impl Iterator<Item = usize> {
        (0..self.people()).filter(move |&person| self.days[day].is_open_to(person))
    }

    /// Each day as if it were the only one.
    pub fn single_days(&self) -> Vec<Problem<'_>> {
        let days = self.days.iter();
        days.map(|day| Problem::new(&day.people, self.limits, false).with_tests(day.max_tests)).collect()
    }

    pub fn kept_welfare(&self) -> f64 {
        total(self.days.iter().flat_map(|day| &day.kept).map(|pool| pool.welfare))
    }

    /// The new pools of a plan on one day.
    pub fn new_pools<'p>(&self, plan: &'p Plan, day: usize) -> &'p [Pool] {
        &plan.days[day][self.days[day].kept.len()..]
    }

    /// Gives every test a day, within the daily limits and as near to `wishes` as can be.
    pub fn spread_tests(&self, wishes: &[f64]) -> Vec<usize> {
        let mut counts: Vec<usize> = self.days.iter().map(|day| day.min_tests).collect();
        for _ in counts.iter().sum()..self.tests {
            let unmet = |day: usize| wishes[day] - counts[day] as f64;
            let open = (0..counts.len()).filter(|&day| counts[day] < self.days[day].max_tests);
            if let Some(day) = open.max_by(|&a, &b| unmet(a).total_cmp(&unmet(b))) {
                counts[day] += 1;
            }
        }
        counts
    }

    /// The plan of the kept pools and a draft, with no bound yet.
    pub fn evaluate(&self, draft: Draft) -> Plan {
        let pools_of =
            |(day, groups): (&Day, Groups)| [day.kept.clone(), ranked_pools(&day.people, groups)].concat();
        let days: Vec<Vec<Pool>> = self.days.iter().zip(draft).map(pools_of).collect();
        let welfare = total(days.iter().flatten().map(|pool| pool.welfare));
        Plan {
            days,
            welfare,
            upper_bound: f64::INFINITY,
            greedy_welfare: welfare,
            stopped_early: false,
            prices: None,
        }
    }
}
