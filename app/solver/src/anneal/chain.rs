//! A chain of moves on one allocation.

use super::moves::Exchange;
use super::seating::Seating;
use super::{Chain, Thermostat};
use crate::Solution;
use crate::problem::Problem;
use crate::work::Work;

/// Staying with a pool for a few moves keeps it in the cache.
const MOVES_FOR_A_VISIT: u64 = 8;

/// Updating this many members takes about as long as trying a move.
const MEMBERS_FOR_A_STEP: usize = 6;

#[derive(Clone)]
pub(crate) struct PoolChain<'a> {
    problem: &'a Problem<'a>,
    seating: Seating,
    next_pool: u32,
}

impl<'a> PoolChain<'a> {
    pub fn new(problem: &'a Problem<'a>, start: &Solution) -> Self {
        Self { problem, seating: Seating::new(problem, start), next_pool: 0 }
    }
}

impl Chain for PoolChain<'_> {
    type Answer = Solution;

    const COLDEST: f64 = 2e-7;

    fn run(&mut self, mut thermostat: Thermostat, steps: u64) {
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            let pool = self.next_pool;
            self.next_pool = (pool + 1) % self.seating.pools.len() as u32;
            work.spend(MOVES_FOR_A_VISIT);
            for _ in 0..MOVES_FOR_A_VISIT {
                if let Some(exchange) = Exchange::draw(self.problem, &self.seating, pool, thermostat.dice)
                    && thermostat.accepts(exchange.gain)
                {
                    let members = exchange.apply(&mut self.seating);
                    work.spend((1 + members / MEMBERS_FOR_A_STEP) as u64);
                }
            }
        }
    }

    fn tests(&self) -> usize {
        self.problem.tests
    }

    fn welfare(&self) -> f64 {
        self.seating.welfare()
    }

    fn answer(&self) -> Solution {
        self.problem.evaluate(self.seating.groups(self.problem))
    }
}
