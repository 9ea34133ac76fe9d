//! Allocations in which someone may be in several pools. The search starts from disjoint ones.
//!
//! Their welfare is Σ u·P(one of the person's pools is negative). The bound is that on disjoint pools,
//! times the most that overlap can gain.
//!
//! Rests on U·Q: a negative pool clears its members, and a positive one does nothing.

mod chain;
mod exhaustive;
mod gain;

use chain::OverlapChain;
pub use gain::overlap_gain_bound;

use crate::anneal::{Annealer, Chain};
use crate::bound::simple_bound;
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::{Algorithm, Error, Limits, Options, Overlap, Population, Solution, Watcher};
use crate::{disjoint, effort, exact, parallel};

/// The share of the progress that the disjoint pools take.
const DISJOINT_SHARE: f64 = 0.4;

/// Far above the rounding in the factor that overlap can gain, so that the bound stays true.
const ROUNDING: f64 = 1e-12;

pub(crate) fn allocate(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    let mut problem = Problem::new(population.people(), limits, false);
    // The cap on a useful pool's size is proven for disjoint pools only.
    problem.pool_size = limits.pool_size().min(problem.candidates.len().max(1));
    let can_gain = (2..problem.candidates.len()).contains(&problem.tests);
    let gain = if can_gain { overlap_gain_bound(population, problem.pool_size) } else { 1.0 };
    let is_exhaustive = gain > 1.0 && wants_every_choice(&problem, options)?;
    check_options(options)?;

    let mut relay = Relay { watcher, gain, ceiling: simple_bound(&problem) };
    let disjoint =
        disjoint::allocate(population, limits, &Options { overlap: false, ..options.clone() }, &mut relay)?;
    let start = relay.widened(&disjoint);
    if start.stopped_early {
        return Ok(start);
    }
    let mut monitor = Monitor::resumed(watcher, DISJOINT_SHARE);
    monitor.begin_phase(1.0);
    let mut incumbent = Incumbent::resumed(start);
    let status = if is_exhaustive {
        try_every_choice(&problem, &mut incumbent, &mut monitor)
    } else if gain > 1.0 {
        let mut annealer = Annealer::new(options.seed, parallel::thread_count(options.threads));
        let start = OverlapChain::new(&problem, among_candidates(&problem, &disjoint), disjoint.welfare);
        annealer.cool(vec![start], effort::overlapping(&problem), &mut incumbent, &mut monitor).map(drop)
    } else {
        Ok(())
    };
    Ok(incumbent.conclude(status, &mut monitor))
}

fn check_options(options: &Options) -> Result<(), Error> {
    if options.test_everyone {
        return Err(Error::Unsupported("overlapping pools cannot be made to test everyone.".into()));
    }
    match options.algorithm {
        Algorithm::Auto | Algorithm::Search | Algorithm::Exact => Ok(()),
        _ => Err(Error::Unsupported("only auto, search and exact can let pools overlap.".into())),
    }
}

fn wants_every_choice(problem: &Problem, options: &Options) -> Result<bool, Error> {
    let steps = exhaustive::steps(problem);
    match options.algorithm {
        Algorithm::Exact if steps > exact::MOST_STEPS_FOR_EXACT => Err(Error::TooLargeForExactOverlap),
        Algorithm::Exact => Ok(true),
        algorithm => Ok(algorithm == Algorithm::Auto && steps <= exact::MOST_STEPS_FOR_AUTO),
    }
}

fn try_every_choice(
    problem: &Problem,
    incumbent: &mut Incumbent,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    let disjoint_welfare = incumbent.best().welfare;
    let groups = exhaustive::solve(problem, disjoint_welfare, monitor)?;
    incumbent.offer_optimum(OverlapChain::new(problem, groups, disjoint_welfare).answer(), monitor);
    Ok(())
}

fn among_candidates(problem: &Problem, solution: &Solution) -> Groups {
    let positions = problem.positions();
    solution.pools.iter().map(|pool| pool.members.iter().map(|&i| positions[i] as usize).collect()).collect()
}

/// Passes on the search for disjoint pools, with a bound that holds for overlapping ones.
struct Relay<'a> {
    watcher: &'a mut dyn Watcher,
    gain: f64,
    ceiling: f64,
}

impl Relay<'_> {
    fn widened(&self, disjoint: &Solution) -> Solution {
        let guard = if self.gain > 1.0 { 1.0 + ROUNDING } else { 1.0 };
        let overlap =
            Overlap { disjoint_welfare: disjoint.welfare, expected_cleared: disjoint.expected_cleared() };
        Solution {
            upper_bound: self.ceiling.min(self.gain * guard * disjoint.upper_bound).max(disjoint.welfare),
            prices: None,
            overlap: Some(overlap),
            ..disjoint.clone()
        }
    }
}

impl Watcher for Relay<'_> {
    fn improved(&mut self, best: &Solution) {
        let widened = self.widened(best);
        self.watcher.improved(&widened);
    }

    fn advanced(&mut self, share_done: f64) {
        self.watcher.advanced(DISJOINT_SHARE * share_done);
    }

    fn should_stop(&mut self) -> bool {
        self.watcher.should_stop()
    }
}
