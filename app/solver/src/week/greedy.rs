//! Greedy for a week: each test in turn goes to the day with the best pool.
//!
//! A pool takes its members from its own day and the neighbouring ones. The best of fewer people is no
//! better, so a day's best pool is looked for again only when it has lost a member.

use super::hurry;
use super::problem::{Draft, WeekProblem};
use crate::Pool;
use crate::greedy::Queue;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;

/// Where plain greedy misses a daily minimum, the minimums are served first. After a stop, the draft
/// is completed quickly.
pub(super) fn greedy(
    problem: &WeekProblem,
    days: &[Problem],
    monitor: &mut Monitor,
) -> (Draft, Result<(), Stopped>) {
    let mut chosen = vec![Vec::new(); days.len()];
    let mut choose = |minimums_first: bool| {
        let mut chooser = Chooser::new(problem, days, monitor)?;
        let status = if minimums_first { chooser.meet_minimums(monitor) } else { Ok(()) };
        let status = status.and_then(|()| chooser.spend_tests(monitor));
        chosen = chooser.draft;
        status.map(|()| problem.meets_minimums(&chosen))
    };
    match choose(false).and_then(|is_allowed| if is_allowed { Ok(true) } else { choose(true) }) {
        Ok(_) => (chosen, Ok(())),
        Err(Stopped) => (hurry::complete(problem, days, chosen), Err(Stopped)),
    }
}

struct Chooser<'a> {
    problem: &'a WeekProblem,
    queues: Vec<Queue>,
    /// For each day and person, how many of their tests rule that day out.
    bars: Vec<Vec<u8>>,
    draft: Draft,
}

impl<'a> Chooser<'a> {
    fn new(problem: &'a WeekProblem, days: &[Problem], monitor: &mut Monitor) -> Result<Self, Stopped> {
        Ok(Self {
            problem,
            queues: days
                .iter()
                .map(|day| monitor.poll().map(|()| Queue::new(day)))
                .collect::<Result<_, _>>()?,
            bars: vec![vec![0; problem.people()]; days.len()],
            draft: vec![Vec::new(); days.len()],
        })
    }

    /// Holding each founder back until their turn leaves somebody for every required pool.
    fn meet_minimums(&mut self, monitor: &mut Monitor) -> Result<(), Stopped> {
        let days = self.problem.founders.iter().enumerate();
        let founders = days.flat_map(|(day, people)| people.iter().map(move |&person| (day, person)));
        founders.clone().for_each(|(day, person)| self.book(day, person));
        for (day, person) in founders {
            monitor.poll()?;
            self.release(day, person);
            let pool = self.queues[day].best_pool();
            self.add(day, pool);
        }
        Ok(())
    }

    fn spend_tests(&mut self, monitor: &mut Monitor) -> Result<(), Stopped> {
        let problem = self.problem;
        let mut offers: Vec<Option<Pool>> = (0..problem.days.len()).map(|day| self.offer(day)).collect();
        for _ in self.draft.iter().map(Vec::len).sum()..problem.tests {
            monitor.poll()?;
            let open = offers.iter().enumerate().filter_map(|(day, pool)| Some((day, pool.as_ref()?)));
            let Some((day, pool)) = open.rev().max_by(|a, b| a.1.welfare.total_cmp(&b.1.welfare)) else {
                break;
            };
            self.add(day, pool.members.clone());
            for near in problem.days[day].near.clone() {
                let is_barred = |&person: &usize| self.bars[near][person] > 0;
                if offers[near].as_ref().is_some_and(|pool| pool.members.iter().any(is_barred)) {
                    offers[near] = self.offer(near);
                }
            }
        }
        Ok(())
    }

    fn offer(&mut self, day: usize) -> Option<Pool> {
        let is_open = self.draft[day].len() < self.problem.days[day].max_tests && self.queues[day].len() > 0;
        is_open.then(|| Pool::new(&self.problem.days[day].people, self.queues[day].best_pool()))
    }

    fn add(&mut self, day: usize, pool: Vec<usize>) {
        pool.iter().for_each(|&person| self.book(day, person));
        self.draft[day].push(pool);
    }

    fn book(&mut self, day: usize, person: usize) {
        for near in self.problem.days[day].near.clone() {
            self.bars[near][person] += 1;
            self.queues[near].remove(person);
        }
    }

    fn release(&mut self, day: usize, person: usize) {
        for near in self.problem.days[day].near.clone() {
            self.bars[near][person] -= 1;
            if self.bars[near][person] == 0 {
                self.queues[near].restore(person);
            }
        }
    }
}
