//! Simulated annealing.
//!
//! A random move that changes the welfare by d < 0 is accepted with probability e^(d/T), and the
//! temperature T falls geometrically. Hot chains can change the number and sizes of the pools;
//! cool ones keep what is good in their start. Which is better depends on the population, so
//! several run side by side. Their number and their steps never depend on the threads.

mod chain;
mod dice;
mod moves;
mod seating;

use chain::Chain;
use dice::Dice;
use seating::Seating;

use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::parallel;
use crate::problem::Problem;

/// The last temperature, as a share of a pool's mean welfare.
const COLDEST: f64 = 2e-7;

/// Chains pause together after at most this many steps between them, to cool and to poll.
const STEPS_IN_A_ROUND: u64 = 200_000;
const FEWEST_ROUNDS: u64 = 64;

/// How often in a run the best chain is offered as an answer.
const CHECKPOINTS: u64 = 8;

/// A round shorter than this is over before a thread has started.
const STEPS_WORTH_A_THREAD: u64 = 20_000;

/// A set of chains with a common start.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Schedule<'a> {
    /// Each chain's first temperature, as a share of a pool's mean welfare.
    pub heats: &'a [f64],
    /// For all chains together.
    pub steps: u64,
}

pub(crate) struct Annealer {
    dice: Dice,
    threads: usize,
}

impl Annealer {
    pub fn new(seed: u64, threads: usize) -> Self {
        Self { dice: Dice::new(seed), threads }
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
        let start = Seating::new(problem, incumbent.best());
        let mean_welfare = incumbent.best().welfare / problem.tests as f64;
        let mut chains = Vec::new();
        for &heat in schedule.heats {
            monitor.poll()?;
            chains.push(Chain::new(start.clone(), self.dice.fork(), heat));
        }
        drop(start);

        let rounds = (schedule.steps / STEPS_IN_A_ROUND).max(FEWEST_ROUNDS).next_multiple_of(CHECKPOINTS);
        let steps_in_round = schedule.steps / rounds;
        let steps = steps_in_round.div_ceil(chains.len() as u64);
        let threads = if steps_in_round < STEPS_WORTH_A_THREAD { 1 } else { self.threads };
        for round in 1..=rounds {
            let share_done = round as f64 / rounds as f64;
            parallel::for_each(&mut chains, threads, |chain| {
                let heat = chain.hottest * libm::pow(COLDEST / chain.hottest, share_done);
                // The floor lets a chain cross level ground when nothing has any welfare yet.
                chain.run(problem, (heat * mean_welfare).max(f64::MIN_POSITIVE), steps);
            });
            let go_on = monitor.advance(share_done);
            if go_on.is_err() || round % (rounds / CHECKPOINTS) == 0 {
                offer_best(problem, &chains, incumbent, monitor);
            }
            go_on?;
            if incumbent.is_optimal() {
                break;
            }
        }
        Ok(())
    }
}

fn offer_best(problem: &Problem, chains: &[Chain], incumbent: &mut Incumbent, monitor: &mut Monitor) {
    let scored = chains.iter().map(|chain| (chain.seating.welfare(), chain));
    if let Some((welfare, chain)) = scored.max_by(|a, b| a.0.total_cmp(&b.0))
        && welfare > incumbent.best().welfare
    {
        incumbent.offer_pools(problem.evaluate(chain.seating.groups(problem)), monitor);
    }
}
