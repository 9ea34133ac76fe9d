//! What is left to decide in a week, once the kept pools have taken their people and tests.

use super::day::Day;
use super::{Week, minimums};
use crate::problem::{Groups, Problem};
use crate::solution::{ranked_pools, total};
use crate::{Error, Limits, Plan, Pool};

/// The new pools of each day.
pub(super) type Draft = Vec<Groups>;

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
        week.check_minimums(limits)?;
        let tests_left = limits.tests().saturating_sub(week.kept.iter().map(Vec::len).sum());
        let mut days: Vec<Day> = (0..week.days.len()).map(|day| Day::new(week, day, tests_left)).collect();
        let tests = tests_left.min(days.iter().map(|day| day.max_tests).sum());
        let founders = minimums::founders(&days, week.candidates.len(), tests);
        for (day, founders) in days.iter_mut().zip(&founders) {
            day.min_tests = founders.len();
        }
        Ok(Self { days, tests, limits, founders })
    }

    pub fn people(&self) -> usize {
        self.days.first().map_or(0, |day| day.people.len())
    }

    /// Each day as if it were the only one.
    pub fn single_days(&self) -> Vec<Problem<'_>> {
        let days = self.days.iter();
        days.map(|day| Problem::new(&day.people, self.limits, false).with_tests(day.max_tests)).collect()
    }

    pub fn kept_welfare(&self) -> f64 {
        total(self.days.iter().flat_map(|day| &day.kept).map(|pool| pool.welfare))
    }

    pub fn meets_minimums(&self, draft: &Draft) -> bool {
        draft.iter().zip(&self.days).all(|(pools, day)| pools.len() >= day.min_tests)
    }

    /// The new pools of a plan on one day.
    pub fn new_pools<'p>(&self, plan: &'p Plan, day: usize) -> &'p [Pool] {
        &plan.days[day][self.days[day].kept.len()..]
    }

    /// Gives every test a day, within the daily limits and as near to `targets` as can be.
    pub fn spread_tests(&self, targets: &[f64]) -> Vec<usize> {
        let mut counts: Vec<usize> = self.days.iter().map(|day| day.min_tests).collect();
        for _ in counts.iter().sum()..self.tests {
            let unmet = |day: usize| targets[day] - counts[day] as f64;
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
