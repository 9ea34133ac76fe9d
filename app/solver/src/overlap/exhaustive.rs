//! The best overlapping pools of a tiny population, by trying every choice of pools.
//!
//! A pool adds at most its own welfare to others, so pools are tried by falling welfare, until the
//! tests that are left cannot make up the difference. A set of people is a bit mask.

use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem, sort_by_falling};
use crate::welfare::Totals;

/// With more, even two tests can mean 2^n outcomes for each of some 4^n pairs of pools.
const MOST_PEOPLE: usize = 12;

/// As a share of the welfare. Overlap that gains only by rounding is not worth a second sample.
const LEAST_GAIN: f64 = 1e-13;

/// The most steps that the search can take.
pub(super) fn steps(problem: &Problem) -> f64 {
    let people = problem.candidates.len();
    if people > MOST_PEOPLE {
        return f64::INFINITY;
    }
    let pools = pools(problem).len() as f64;
    let choices: f64 =
        (0..problem.tests).map(|chosen| (pools - chosen as f64) / (chosen + 1) as f64).product();
    choices * f64::from(1 << people)
}

fn pools(problem: &Problem) -> Vec<usize> {
    (1..1usize << problem.candidates.len())
        .filter(|set| set.count_ones() as usize <= problem.pool_size)
        .collect()
}

/// The best pools if they have more welfare than `known`, and else none. Members are positions
/// among the candidates.
pub(super) fn solve(problem: &Problem, known: f64, monitor: &mut Monitor) -> Result<Groups, Stopped> {
    let totals = Totals::of_subsets(problem.candidates.iter().map(|candidate| candidate.totals()));
    let mut pools = pools(problem);
    sort_by_falling(&mut pools, |&pool| totals[pool].welfare());
    let probability = |healthy: usize| {
        let people = problem.candidates.iter().enumerate();
        people.map(|(bit, c)| if healthy >> bit & 1 == 1 { c.p_healthy } else { 1.0 - c.p_healthy }).product()
    };
    let mut tree = Tree {
        outcomes: (0..totals.len()).map(probability).collect(),
        totals,
        tests: problem.tests,
        chosen: Vec::new(),
        best: (known * (1.0 + LEAST_GAIN), Vec::new()),
    };
    tree.extend(&pools, &vec![0; tree.outcomes.len()], 0.0, monitor)?;
    let members = |pool: &usize| (0..problem.candidates.len()).filter(|bit| pool >> bit & 1 == 1).collect();
    Ok(tree.best.1.iter().map(members).collect())
}

struct Tree {
    /// For each set, the probability that just these people are healthy.
    outcomes: Vec<f64>,
    totals: Vec<Totals>,
    tests: usize,
    chosen: Vec<usize>,
    best: (f64, Vec<usize>),
}

impl Tree {
    /// `cleared` tells for each outcome whom the pools chosen so far clear.
    fn extend(
        &mut self,
        pools: &[usize],
        cleared: &[usize],
        welfare: f64,
        monitor: &mut Monitor,
    ) -> Result<(), Stopped> {
        if welfare > self.best.0 {
            self.best = (welfare, self.chosen.clone());
        }
        let tests_left = self.tests - self.chosen.len();
        if tests_left == 0 {
            return Ok(());
        }
        if tests_left > 1 {
            monitor.poll()?;
        }
        let mut with_pool = cleared.to_vec();
        for (index, &pool) in pools.iter().enumerate() {
            if welfare + tests_left as f64 * self.totals[pool].welfare() <= self.best.0 {
                break;
            }
            let mut gain = 0.0;
            with_pool.copy_from_slice(cleared);
            let mut healthy = pool;
            while healthy < cleared.len() {
                gain += self.outcomes[healthy] * self.totals[pool & !cleared[healthy]].utility();
                with_pool[healthy] |= pool;
                healthy = (healthy + 1) | pool;
            }
            self.chosen.push(pool);
            self.extend(&pools[index + 1..], &with_pool, welfare + gain, monitor)?;
            self.chosen.pop();
        }
        Ok(())
    }
}
