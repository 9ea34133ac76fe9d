//! Prices for the problems that tangent planes misjudge, and that are too large for the simplex.
//!
//! It is column generation again, with rough steps and many new pools in each round. Rough prices
//! leave some pools a gain, and the greatest gain counts B times in the bound. So at the end the
//! members of such pools are made dearer, which counts once, and a small mark-up covers the pools
//! that were not found. Only then are the prices appraised.

mod program;
mod scout;

use program::Program;
use scout::Scout;

use super::{Auction, Effort, PoolColumn, SMALLEST_PRICED_WELFARE};
use crate::answer::Answer;
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::random::Rng;
use crate::work::Work;

/// The rounds end after this many, or when their work is spent. That is some seconds, and more for
/// a population whose every round takes long.
const MOST_ROUNDS: u64 = 200;
const LEAST_WORK: u64 = 1_500_000_000;
const WORK_FOR_A_PLACE: u64 = 50_000;
const STEPS_IN_A_ROUND: usize = 25;

/// Prices take long steps at first and short ones at last. See [`Program::descend`].
const FIRST_WEIGHT: f64 = 2.0;
const LAST_WEIGHT: f64 = 30.0;

/// Each round sends out this many scouts for a pool of the answer, and some more for a small one.
const SCOUTS_FOR_A_POOL: usize = 2;
const MOST_EXTRA_SCOUTS: usize = 100;
/// One scout in this many starts from a single person, and the others from a pool that is in use.
const STARTS_AFRESH_ONE_IN: usize = 4;
const SCOUTS_BETWEEN_POLLS: usize = 64;
/// An unused pool stays listed for some rounds, or the prices would swing back to where it gained.
const UNUSED_POOLS_FOR_A_SCOUT: usize = 5;

/// Closing has one round for this many of the descent, and never fewer rounds than this.
const ROUNDS_FOR_A_CLOSING: u64 = 6;

/// Mark-ups double from this share of a price, for as long as the bound falls.
const FIRST_MARK_UP: f64 = 3e-4;
const MOST_MARK_UPS: usize = 8;

/// The shares of the phase that are done after the descent, and after closing.
const DESCENDED: f64 = 0.75;
const CLOSED: f64 = 0.9;

/// Lowers the incumbent's bound, from the auction's best prices and with `pools` as first columns.
pub(crate) fn descend<A: Answer>(
    auction: &mut Auction,
    pools: Vec<PoolColumn>,
    incumbent: &mut Incumbent<A>,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    let places: usize = pools.iter().map(|pool| pool.kinds.len()).sum();
    let scouts = SCOUTS_FOR_A_POOL * pools.len() + auction.supply.len().min(MOST_EXTRA_SCOUTS);
    let worth: f64 = pools.iter().map(|pool| auction.welfare(pool).abs()).sum();
    let Some((prices, _)) = auction.best.as_ref().filter(|_| worth >= SMALLEST_PRICED_WELFARE) else {
        return Ok(());
    };
    let mut descent = Descent {
        program: Program::new(auction, prices, pools),
        scouts,
        rng: Rng::new(0),
        work: Work::new(LEAST_WORK.max(WORK_FOR_A_PLACE * places as u64)),
    };
    let rounds = descent.lower_prices(auction, monitor)?;
    descent.close_gains(auction, (rounds / ROUNDS_FOR_A_CLOSING).max(ROUNDS_FOR_A_CLOSING), monitor)?;
    descent.prove(auction, incumbent, monitor)
}

struct Descent {
    program: Program,
    scouts: usize,
    rng: Rng,
    work: Work,
}

impl Descent {
    /// Returns the number of rounds.
    fn lower_prices(&mut self, auction: &Auction, monitor: &mut Monitor) -> Result<u64, Stopped> {
        let mut rounds = 0;
        while rounds < MOST_ROUNDS && !self.work.is_used_up() {
            let share_done = self.work.share_spent().max(rounds as f64 / MOST_ROUNDS as f64);
            monitor.advance(DESCENDED * share_done)?;
            self.explore(auction, monitor)?;
            let weight = FIRST_WEIGHT * libm::pow(LAST_WEIGHT / FIRST_WEIGHT, share_done);
            self.program.descend(STEPS_IN_A_ROUND, weight, &mut self.work, monitor)?;
            self.program.prune(UNUSED_POOLS_FOR_A_SCOUT * self.scouts);
            rounds += 1;
        }
        Ok(rounds)
    }

    fn close_gains(&mut self, auction: &Auction, rounds: u64, monitor: &mut Monitor) -> Result<(), Stopped> {
        for round in 0..rounds {
            monitor.advance(DESCENDED + (CLOSED - DESCENDED) * round as f64 / rounds as f64)?;
            self.program.close_gains();
            self.explore(auction, monitor)?;
        }
        Ok(())
    }

    fn prove<A: Answer>(
        &mut self,
        auction: &mut Auction,
        incumbent: &mut Incumbent<A>,
        monitor: &mut Monitor,
    ) -> Result<(), Stopped> {
        let mut lowest = f64::INFINITY;
        for doublings in 0..MOST_MARK_UPS {
            monitor.advance(CLOSED + (1.0 - CLOSED) * doublings as f64 / MOST_MARK_UPS as f64)?;
            self.program.close_gains();
            let prices =
                self.program.marked_up(auction.supply.len(), FIRST_MARK_UP * f64::from(1 << doublings));
            let proof = auction.appraise(&prices, Effort::TABULATING, incumbent, monitor)?;
            if proof.bound >= lowest {
                break;
            }
            lowest = proof.bound;
            for (day, pools) in proof.priced_pools.into_iter().enumerate() {
                pools
                    .into_iter()
                    .for_each(|pool| self.program.add(auction, PoolColumn::new(day, pool.kinds)));
            }
        }
        Ok(())
    }

    /// Lists the gaining pools that the scouts find.
    fn explore(&mut self, auction: &Auction, monitor: &mut Monitor) -> Result<(), Stopped> {
        let Self { program, rng, work, .. } = self;
        let mut by_day = Vec::new();
        for (day, market) in auction.markets.iter().enumerate() {
            monitor.poll()?;
            by_day.push(Scout::new(market, &program.prices, program.charges(day, market.pool_size)));
        }
        let used = program.used();
        for scout in 0..self.scouts {
            if scout % SCOUTS_BETWEEN_POLLS == SCOUTS_BETWEEN_POLLS - 1 {
                monitor.poll()?;
            }
            let PoolColumn { day, mut kinds } = if scout % STARTS_AFRESH_ONE_IN == 0 || used.is_empty() {
                let day = rng.below(by_day.len()) as usize;
                match auction.markets[day].kinds.kinds.len() {
                    0 => continue,
                    kinds => PoolColumn { day, kinds: vec![rng.below(kinds) as usize] },
                }
            } else {
                program.pool(rng.pick(&used)).clone()
            };
            if by_day[day].improve(&mut kinds, rng, work) > 0.0 {
                program.add(auction, PoolColumn::new(day, kinds));
            }
        }
        Ok(())
    }
}
