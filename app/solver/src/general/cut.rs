//! Cuts one day's line of people into pools.
//!
//! The best way to cut the first e people ends in one run, after a best way for those before it. With
//! `all`, the cheapest pools of a set of people are runs in the order of risk (Hwang, 1975), so there
//! this is exact.

use std::ops::RangeInclusive;

use super::problem::Problem;
use crate::Retests;
use crate::model::{Figures, Model, Sums, Weights};

/// Each halves the range of the logarithm of a pool's price, which spans twelve powers of ten.
const BISECTIONS: usize = 10;
const PRICE_RANGE: f64 = 1e12;
/// A longer line that needs a price is cut evenly instead, since a cut cannot be stopped.
const MOST_SEARCHED: usize = 5_000;

/// The best runs of these rising slots, if each pool costs `pool_price` on top.
pub(super) fn cut(problem: &Problem, line: &[u32], weights: Weights, pool_price: f64) -> Vec<Vec<u32>> {
    let members: Vec<Sums> = line.iter().map(|&slot| problem.slot(slot).own).collect();
    let risks: Vec<f64> = match problem.model.retests {
        Retests::Split => members.iter().map(|member| crate::welfare::risk(member.p_healthy)).collect(),
        _ => Vec::new(),
    };
    let mut scores = vec![0.0; line.len() + 1];
    let mut last_runs = vec![1; line.len() + 1];
    for end in 1..=line.len() {
        let (mut run, mut run_risk, mut best) = (Sums::NOBODY, 0.0, f64::NEG_INFINITY);
        for start in (end.saturating_sub(problem.pool_size)..end).rev() {
            run = run.and(members[start]);
            let mut score = weights.of(problem.model.unsplit(run));
            if let Some(risk) = risks.get(start) {
                run_risk += risk;
                score = evenly_split(&problem.model, run, run_risk)
                    .map_or(score, |split| score.max(weights.of(split)));
            }
            if scores[start] + score - pool_price > best {
                (best, last_runs[end]) = (scores[start] + score - pool_price, run.size);
            }
        }
        scores[end] = best;
    }
    let (mut pools, mut end) = (Vec::new(), line.len());
    while end > 0 {
        pools.push(line[end - last_runs[end]..end].to_vec());
        end -= last_runs[end];
    }
    pools.reverse();
    pools
}

/// An estimate for about √k parts of equal size and risk, as the best parts take too long to find.
fn evenly_split(model: &Model, pool: Sums, risk: f64) -> Option<Figures> {
    let parts = pool.size.isqrt();
    (parts > 1).then(|| {
        let first = model.first_test(pool.size, pool.p_healthy);
        let second = model.next_test(first, pool.size / parts, roughly_healthy(risk / parts as f64));
        Figures { welfare: 0.0, reactions: 1.0 + parts as f64 * first.p_positive() }
            + model.alone_after(second, pool)
    })
}

/// e^-risk, to 1% for the risks of a useful part, in a fraction of the time.
fn roughly_healthy(risk: f64) -> f64 {
    1.0 / (1.0 + risk * (1.0 + risk * (0.5 + risk * (1.0 / 6.0 + risk / 24.0))))
}

/// Runs of about one length, as near to `pools` of them as is allowed.
pub(super) fn cut_evenly(
    problem: &Problem,
    line: &[u32],
    pools: usize,
    allowed: RangeInclusive<usize>,
) -> Vec<Vec<u32>> {
    let fewest = line.len().div_ceil(problem.pool_size).max(*allowed.start());
    let pools = pools.max(fewest).min(*allowed.end()).min(line.len());
    let edge = |pool: usize| (pool as u64 * line.len() as u64 / pools as u64) as usize;
    (0..pools).map(|pool| line[edge(pool)..edge(pool + 1)].to_vec()).collect()
}

/// As [`cut`], into a number of pools within `allowed`, as far as the line has people for them. The
/// most pools allowed have room for the whole line.
pub(super) fn cut_within(
    problem: &Problem,
    line: &[u32],
    weights: Weights,
    pool_price: f64,
    allowed: RangeInclusive<usize>,
) -> Vec<Vec<u32>> {
    let mut pools = cut(problem, line, weights, pool_price);
    if pools.len() > *allowed.end() {
        pools = cut_evenly(problem, line, *allowed.end(), allowed.clone());
        let is_worth_a_search = line.len() < allowed.end() * problem.pool_size && line.len() <= MOST_SEARCHED;
        let worth: f64 = line.iter().map(|&slot| problem.slot(slot).own.utility).sum();
        let mut high = weights.welfare * worth + weights.reaction * problem.pool_size as f64;
        let mut low = high / PRICE_RANGE;
        for _ in (0..BISECTIONS).filter(|_| is_worth_a_search) {
            let price = low.sqrt() * high.sqrt();
            match cut(problem, line, weights, price) {
                fewer if fewer.len() <= *allowed.end() => (high, pools) = (price, fewer),
                _ => low = price,
            }
        }
    }
    let mut donor = 0;
    while pools.len() < *allowed.start() && donor < pools.len() {
        match pools[donor].len() {
            1 => donor += 1,
            size => {
                let last = pools[donor].split_off(size - 1);
                pools.push(last);
            }
        }
    }
    pools
}
