//! A chain of moves on one allocation.

use super::moves::Exchange;
use super::seating::Seating;
use super::{Chain, Thermostat};
use crate::Solution;
use crate::problem::Problem;
use crate::work::Work;

const SWAPS_FOR_A_VISIT: usize = 8;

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

    /// Tries each kind of move on one pool. Staying with it keeps it in the cache, and a fixed
    /// order of moves lets the processor predict its branches.
    fn visit(&mut self, pool: u32, thermostat: &mut Thermostat, work: &mut Work) {
        let pool_size = self.problem.pool_size;
        let size = |chain: &Self| chain.seating.pool(pool).members.len();
        for _ in 0..2 {
            if size(self) < pool_size {
                self.consider(Exchange::add(&self.seating, pool, thermostat.dice), thermostat, work);
            }
        }
        if size(self) == 0 {
            return;
        }
        for _ in 0..SWAPS_FOR_A_VISIT {
            self.consider(Exchange::swap(&self.seating, pool, thermostat.dice), thermostat, work);
        }
        for _ in 0..2 {
            self.consider(
                Exchange::two_for_one(&self.seating, pool, pool_size, thermostat.dice),
                thermostat,
                work,
            );
            if size(self) < pool_size && !self.problem.test_everyone {
                self.consider(Exchange::one_for_two(&self.seating, pool, thermostat.dice), thermostat, work);
            }
        }
        if !self.problem.test_everyone {
            self.consider(Some(Exchange::drop(&self.seating, pool, thermostat.dice)), thermostat, work);
        }
    }

    #[inline(always)]
    fn consider(&mut self, exchange: Option<Exchange>, thermostat: &mut Thermostat, work: &mut Work) {
        work.spend(1);
        if let Some(exchange) = exchange
            && thermostat.accepts(exchange.gain)
        {
            let members = exchange.apply(&mut self.seating);
            work.spend((1 + members / MEMBERS_FOR_A_STEP) as u64);
        }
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
            self.visit(pool, &mut thermostat, &mut work);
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
