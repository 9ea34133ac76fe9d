//! A chain of moves on one allocation.
//!
//! It visits the pools in turn. A move changes at most two of them, so its gain is the change in
//! their welfare alone.

use super::moves::Exchange;
use super::seating::Seating;
use super::{Chain, MEMBERS_FOR_A_STEP, Metropolis};
use crate::Solution;
use crate::problem::Problem;
use crate::work::Work;

/// Most moves are swaps, which are the cheapest to price and are allowed in a full pool.
const SWAPS_FOR_A_VISIT: usize = 8;
/// Moves that change a size are tried less, as the sizes settle early.
const ADDITIONS_FOR_A_VISIT: usize = 2;
const UNEVEN_SWAPS_FOR_A_VISIT: usize = 2;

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
    fn visit(&mut self, pool: u32, metropolis: &mut Metropolis, work: &mut Work) {
        let pool_size = self.problem.pool_size;
        let size = |chain: &Self| chain.seating.pool(pool).members.len();
        for _ in 0..ADDITIONS_FOR_A_VISIT {
            if size(self) < pool_size {
                self.consider(Exchange::add(&self.seating, pool, metropolis.rng), metropolis, work);
            }
        }
        if size(self) == 0 {
            return;
        }
        for _ in 0..SWAPS_FOR_A_VISIT {
            self.consider(Exchange::swap(&self.seating, pool, metropolis.rng), metropolis, work);
        }
        for _ in 0..UNEVEN_SWAPS_FOR_A_VISIT {
            self.consider(
                Exchange::two_for_one(&self.seating, pool, pool_size, metropolis.rng),
                metropolis,
                work,
            );
            if size(self) < pool_size && !self.problem.test_everyone {
                self.consider(Exchange::one_for_two(&self.seating, pool, metropolis.rng), metropolis, work);
            }
        }
        if !self.problem.test_everyone {
            self.consider(Some(Exchange::drop(&self.seating, pool, metropolis.rng)), metropolis, work);
        }
    }

    #[inline(always)]
    fn consider(&mut self, exchange: Option<Exchange>, metropolis: &mut Metropolis, work: &mut Work) {
        work.spend(1);
        if let Some(exchange) = exchange
            && metropolis.accepts(exchange.gain)
        {
            let members = exchange.apply(&mut self.seating);
            work.spend((1 + members / MEMBERS_FOR_A_STEP) as u64);
        }
    }
}

impl Chain for PoolChain<'_> {
    type Answer = Solution;

    /// Below the gap that counts as closed, so that a chain ends by climbing only.
    const COLDEST: f64 = 2e-7;

    fn run(&mut self, mut metropolis: Metropolis, steps: u64) {
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            let pool = self.next_pool;
            self.next_pool = (pool + 1) % self.seating.pools.len() as u32;
            self.visit(pool, &mut metropolis, &mut work);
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
