//! Simulated annealing.
//!
//! A random move that changes the welfare by d < 0 is accepted with probability e^(d/T), and the
//! temperature T falls geometrically. Hot chains can change the number and sizes of the pools;
//! cool ones keep what is good in their start. Which is better depends on the population, so
//! several run side by side. Their number and their steps never depend on the threads.

mod chain;
mod metropolis;
mod moves;
mod seating;

use chain::PoolChain;
pub(crate) use metropolis::Metropolis;
pub(crate) use moves::draw_partner;

use crate::answer::Answer;
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::parallel;
use crate::problem::Problem;
use crate::random::Rng;

/// Chains pause together after at most this many steps between them, to cool and to poll.
const STEPS_IN_A_ROUND: u64 = 200_000;
/// The temperature falls once a round, so even a short run needs many.
const FEWEST_ROUNDS: u64 = 64;

/// How often in a run the best chain is offered as an answer, which takes a pass over all its pools.
const CHECKPOINTS: u64 = 8;

/// A round shorter than this is over before a thread has started.
const STEPS_WORTH_A_THREAD: u64 = 20_000;

/// Updating this many members takes about as long as trying a move.
pub(crate) const MEMBERS_FOR_A_STEP: usize = 6;

/// A set of chains with a common start.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Schedule<'a> {
    /// Each chain's first temperature, as a share of a pool's mean welfare.
    pub temperatures: &'a [f64],
    /// For all chains together.
    pub steps: u64,
}

/// Pools that random moves can change. There is at least one test.
pub(crate) trait Chain: Clone + Send {
    type Answer: Answer;

    /// The last temperature, as a share of a pool's mean welfare.
    const COLDEST: f64;

    fn run(&mut self, metropolis: Metropolis, steps: u64);
    fn tests(&self) -> usize;
    /// The welfare of the pools that can change.
    fn welfare(&self) -> f64;
    fn answer(&self) -> Self::Answer;

    /// The unit of the temperatures.
    fn worth_of_a_pool(&self) -> f64 {
        self.welfare() / self.tests() as f64
    }
}

struct Run<C> {
    chain: C,
    rng: Rng,
    hottest: f64,
}

pub(crate) struct Annealer {
    rng: Rng,
    threads: usize,
}

impl Annealer {
    pub fn new(seed: u64, threads: usize) -> Self {
        Self { rng: Rng::new(seed), threads }
    }

    /// Runs chains from the incumbent, and offers it what they find.
    pub fn improve(
        &mut self,
        problem: &Problem,
        schedule: Schedule,
        incumbent: &mut Incumbent,
        monitor: &mut Monitor,
    ) -> Result<(), Stopped> {
        if incumbent.is_optimal() {
            return Ok(());
        }
        let start = PoolChain::new(problem, incumbent.best());
        self.cool(vec![start], schedule, incumbent, monitor).map(drop)
    }

    /// Runs a chain from each start at each temperature, and returns them all, the best first.
    pub fn cool<C: Chain>(
        &mut self,
        starts: Vec<C>,
        schedule: Schedule,
        incumbent: &mut Incumbent<C::Answer>,
        monitor: &mut Monitor,
    ) -> Result<Vec<C>, Stopped> {
        if incumbent.is_optimal() || starts.is_empty() {
            return Ok(starts);
        }
        let mean_welfare = starts.iter().map(C::worth_of_a_pool).fold(0.0, f64::max);
        let mut runs = Vec::new();
        for start in starts {
            for &hottest in schedule.temperatures {
                monitor.poll()?;
                runs.push(Run { chain: start.clone(), rng: self.rng.fork(), hottest });
            }
        }

        let rounds = (schedule.steps / STEPS_IN_A_ROUND).max(FEWEST_ROUNDS).next_multiple_of(CHECKPOINTS);
        let steps_in_round = schedule.steps / rounds;
        let steps = steps_in_round.div_ceil(runs.len() as u64);
        let threads = if steps_in_round < STEPS_WORTH_A_THREAD { 1 } else { self.threads };
        for round in 1..=rounds {
            let share_done = round as f64 / rounds as f64;
            parallel::for_each(&mut runs, threads, |run| {
                let temperature = run.hottest * libm::pow(C::COLDEST / run.hottest, share_done);
                run.chain.run(Metropolis::new(&mut run.rng, temperature * mean_welfare), steps);
            });
            let go_on = monitor.advance(share_done);
            if go_on.is_err() || round % (rounds / CHECKPOINTS) == 0 {
                runs.sort_by(|a, b| b.chain.welfare().total_cmp(&a.chain.welfare()));
                incumbent.offer_pools(runs[0].chain.answer(), monitor);
                if go_on.is_ok() && incumbent.is_optimal() {
                    break;
                }
            }
            go_on?;
        }
        Ok(runs.into_iter().map(|run| run.chain).collect())
    }
}
