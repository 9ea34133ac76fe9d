//! Small populations, by a dynamic program over the sets of people who still wait.
//!
//! The first who waits is either left out, or in the next pool. After j pools the first j people
//! are therefore settled, which halves the sets from one test to the next: about 3^n / 4 steps.

use crate::maxima::MAX_PEOPLE_FOR_SUBSETS;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::welfare::Totals;

/// A set can take very few steps, so asking at each would slow the search.
const SETS_BETWEEN_POLLS: usize = 1024;

pub(super) fn steps(problem: &Problem) -> Option<f64> {
    let people = problem.candidates.len();
    (people <= MAX_PEOPLE_FOR_SUBSETS).then(|| 3u64.pow(people as u32) as f64)
}

pub(super) fn solve(problem: &Problem, monitor: &mut Monitor) -> Result<Groups, Stopped> {
    let people = problem.candidates.len();
    let mut table = Table::new(problem);
    for used in (1..problem.tests).rev() {
        for index in 1..1 << (people - used) {
            if index % SETS_BETWEEN_POLLS == 1 {
                monitor.poll()?;
            }
            table.best[used][index] = table.best_step(used, index << used).0;
        }
    }

    // Before the first pool, those who wait are always the last in line.
    let everyone = (1usize << people) - 1;
    let firsts = 0..if problem.test_everyone { 1 } else { people };
    let starts = firsts.map(|first| everyone >> first << first).map(|set| (table.best_pool(0, set).0, set));
    let mut waiting = starts.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |start| start.1);
    let mut groups = Groups::new();
    while waiting != 0 && groups.len() < problem.tests {
        let used = groups.len();
        let (_, pool) = if used == 0 { table.best_pool(0, waiting) } else { table.best_step(used, waiting) };
        if pool == 0 {
            waiting &= waiting - 1;
            continue;
        }
        waiting ^= pool;
        let members = problem.candidates.iter().enumerate().filter(|(bit, _)| pool >> bit & 1 == 1);
        groups.push(members.map(|(_, candidate)| candidate.person).collect());
    }
    Ok(groups)
}

/// A set of people is a bit mask. What is not allowed has a welfare of minus infinity.
struct Table {
    as_pool: Vec<f64>,
    /// For each number of tests used, and each set shifted by that number: the most still to gain.
    best: Vec<Vec<f64>>,
    test_everyone: bool,
}

impl Table {
    fn new(problem: &Problem) -> Self {
        let totals = Totals::of_subsets(problem.candidates.iter().map(|candidate| candidate.totals()));
        let as_pool = |(set, totals): (usize, &Totals)| {
            if set.count_ones() as usize <= problem.pool_size { totals.welfare() } else { f64::NEG_INFINITY }
        };
        let of_untested = if problem.test_everyone { f64::NEG_INFINITY } else { 0.0 };
        let mut best: Vec<Vec<f64>> =
            (0..=problem.tests).map(|used| vec![of_untested; totals.len() >> used]).collect();
        best.iter_mut().for_each(|sets| sets[0] = 0.0);
        Self {
            as_pool: totals.iter().enumerate().map(as_pool).collect(),
            best,
            test_everyone: problem.test_everyone,
        }
    }

    /// The most welfare, with the pool of the first who waits, or 0 if they are best left out.
    fn best_step(&self, used: usize, waiting: usize) -> (f64, usize) {
        let pooled = self.best_pool(used, waiting);
        let left_out = self.best[used][(waiting & (waiting - 1)) >> used];
        if self.test_everyone || pooled.0 >= left_out { pooled } else { (left_out, 0) }
    }

    fn best_pool(&self, used: usize, waiting: usize) -> (f64, usize) {
        let (others, later) = (waiting & (waiting - 1), &self.best[used + 1]);
        let (mut best, mut left) = ((f64::NEG_INFINITY, 0), others);
        loop {
            let welfare = self.as_pool[waiting ^ left] + later[left >> (used + 1)];
            if welfare > best.0 {
                best = (welfare, waiting ^ left);
            }
            if left == 0 {
                return best;
            }
            left = (left - 1) & others;
        }
    }
}
