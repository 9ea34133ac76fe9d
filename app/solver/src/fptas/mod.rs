//! Greedy over an approximation scheme for the single pool.
//!
//! Suppose that the highest utility in the best pool lies between M/2 and M. Rounding every utility
//! down to a multiple of ε·M/2G then costs that pool at most the share ε, and with whole numbers
//! a table finds the best pool. Each such *octave* is tried, and the pool found is replaced by its
//! best subset, on which the guarantee of 1/(e + 1 + δ) rests.
//!
//! Rests on U·Q: for a given Q the welfare is proportional to U, so it loses the same share as U.

mod table;

use table::Item;

use crate::greedy::Queue;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::sieve::Sieve;
use crate::solution::Pool;
use crate::welfare::Totals;
use crate::{Epsilon, Error, Person};

/// Larger pools have over a million subsets, and are taken as they are.
const LARGEST_FOR_SUBSETS: usize = 20;
/// Whole utilities up to this are not rounded, whatever ε would allow: their table is small anyway.
const SMALL_UTILITY: f64 = 100.0;

/// About a minute, and memory that a browser can spare. The limits hold for the worst case. Usually,
/// most people are sieved out.
const MOST_STEPS: f64 = 5e10;
const MOST_BYTES: f64 = 2.5e8;
/// Rough costs, where a step updates one cell of the table.
const STEPS_TO_RANK_A_KIND: f64 = 50.0;
const STEPS_FOR_A_SUBSET: u32 = 8;
/// A cell holds a probability, and then a byte for each item.
const BYTES_FOR_A_CELL: f64 = size_of::<f64>() as f64;

pub(crate) struct Fptas<'a> {
    people: &'a [Person],
    queue: Queue,
    tests: usize,
    pool_size: usize,
    /// What the highest utility of an octave becomes, or `None` if no rounding is needed.
    levels: Option<f64>,
}

impl<'a> Fptas<'a> {
    /// `problem` must let people go untested.
    pub fn new(problem: &Problem<'a>, epsilon: Epsilon) -> Result<Self, Error> {
        let utilities = || problem.candidates.iter().map(|candidate| candidate.utility);
        let highest = utilities().fold(0.0, f64::max);
        let levels = (2.0 * problem.pool_size as f64 / epsilon.get()).ceil();
        let is_exact = highest <= levels.max(SMALL_UTILITY) && utilities().all(|u| u.fract() == 0.0);
        let fptas = Self {
            people: problem.people,
            queue: Queue::new(problem),
            tests: problem.tests,
            pool_size: problem.pool_size,
            levels: (!is_exact).then_some(levels),
        };
        let is_affordable = problem.tests == 0 || fptas.is_affordable(fptas.levels.unwrap_or(highest));
        if is_affordable { Ok(fptas) } else { Err(Error::TooLargeForFptas) }
    }

    fn is_affordable(&self, levels: f64) -> bool {
        let (size, kinds) = (self.pool_size as f64, self.queue.waiting().count() as f64);
        let items = (self.queue.len() as f64).min(size * kinds.min(levels + 1.0));
        let cells = levels * size * (size + 1.0) / 2.0;
        let subsets =
            if self.pool_size <= LARGEST_FOR_SUBSETS { STEPS_FOR_A_SUBSET << self.pool_size } else { 0 };
        let round = self.octaves().len() as f64 * (items * cells + STEPS_TO_RANK_A_KIND * kinds);
        // A round ends with too few of some kind to repeat its pool, and another takes those.
        let rounds = (self.tests as f64).min(2.0 * kinds);
        (items + BYTES_FOR_A_CELL) * cells <= MOST_BYTES
            && rounds * (round + f64::from(subsets)) <= MOST_STEPS
    }

    /// Appends the pools to `groups` in the order chosen, so that a stop leaves those so far.
    pub fn choose_pools(mut self, groups: &mut Groups, monitor: &mut Monitor) -> Result<(), Stopped> {
        while groups.len() < self.tests && self.queue.len() > 0 {
            monitor.advance(groups.len() as f64 / self.tests as f64)?;
            let pool = self.best_subset(self.good_pool(monitor)?);
            groups.extend(self.queue.take_repeatedly(pool, self.tests - groups.len()));
        }
        Ok(())
    }

    /// The highest utility in each octave.
    fn octaves(&self) -> Vec<f64> {
        let mut tops: Vec<f64> = self.queue.waiting().map(|(_, kind, _)| kind.utility).collect();
        tops.dedup_by(|lower, top| self.levels.is_none() || 2.0 * *lower > *top);
        tops
    }

    fn good_pool(&self, monitor: &mut Monitor) -> Result<Vec<usize>, Stopped> {
        let mut best = Pool::new(self.people, Vec::new());
        for top in self.octaves() {
            if top * self.pool_size as f64 <= best.welfare {
                break;
            }
            let kinds = table::best_pool(&self.items(top), self.pool_size, monitor)?;
            let pool = Pool::new(self.people, self.queue.first_of(kinds));
            if pool.welfare >= best.welfare {
                best = pool;
            }
        }
        Ok(best.members)
    }

    /// Those with a utility up to `top` who can matter once it is rounded.
    fn items(&self, top: f64) -> Vec<Item> {
        let level = |utility: f64| self.levels.map_or(utility, |levels| utility / top * levels) as usize;
        let mut items = Vec::new();
        for (index, kind, count) in self.queue.waiting().filter(|(_, kind, _)| kind.utility <= top) {
            let item = Item { kind: index, level: level(kind.utility), p_healthy: kind.p_healthy };
            items.extend(std::iter::repeat_n(item, count.min(self.pool_size)));
        }
        items.sort_by(|a, b| b.level.cmp(&a.level).then(b.p_healthy.total_cmp(&a.p_healthy)));
        let mut sieve = Sieve::new(self.pool_size);
        items.retain(|item| item.level > 0 && sieve.admits(item.p_healthy));
        items
    }

    fn best_subset(&self, pool: Vec<usize>) -> Vec<usize> {
        if self.pool_size > LARGEST_FOR_SUBSETS {
            return pool;
        }
        let subsets = Totals::of_subsets(pool.iter().map(|&person| Totals::of(self.people[person])));
        let best = (1..subsets.len()).max_by(|&a, &b| subsets[a].welfare().total_cmp(&subsets[b].welfare()));
        let is_in_best = |&bit: &usize| best.is_some_and(|set| set >> bit & 1 == 1);
        (0..pool.len()).filter(is_in_best).map(|bit| pool[bit]).collect()
    }
}
