//! One run of annealing, which can be paused.

use super::dice::Dice;
use super::moves::Exchange;
use super::seating::Seating;
use crate::problem::Problem;
use crate::work::Work;

/// A loss of more temperatures than this is accepted too seldom to be worth a logarithm.
const HOPELESS_LOSS: f64 = 12.0;

/// Staying with a pool for a few moves keeps it in the cache.
const MOVES_FOR_A_VISIT: u64 = 8;

/// Updating this many members takes about as long as trying a move.
const MEMBERS_FOR_A_STEP: usize = 6;

pub(super) struct Chain {
    pub seating: Seating,
    dice: Dice,
    next_pool: u32,
    /// The temperature at the start.
    pub hottest: f64,
}

impl Chain {
    pub fn new(seating: Seating, dice: Dice, hottest: f64) -> Self {
        Self { seating, dice, next_pool: 0, hottest }
    }

    pub fn run(&mut self, problem: &Problem, temperature: f64, steps: u64) {
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            let pool = self.next_pool;
            self.next_pool = (pool + 1) % self.seating.pools.len() as u32;
            work.spend(MOVES_FOR_A_VISIT);
            for _ in 0..MOVES_FOR_A_VISIT {
                if let Some(exchange) = Exchange::draw(problem, &self.seating, pool, &mut self.dice)
                    && self.accepts(exchange.gain, temperature)
                {
                    let members = exchange.apply(&mut self.seating);
                    work.spend((1 + members / MEMBERS_FOR_A_STEP) as u64);
                }
            }
        }
    }

    fn accepts(&mut self, gain: f64, temperature: f64) -> bool {
        gain > -HOPELESS_LOSS * temperature
            && (gain >= 0.0 || gain > temperature * libm::log(self.dice.fraction()))
    }
}
