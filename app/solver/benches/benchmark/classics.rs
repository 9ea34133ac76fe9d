//! The reactions that give everyone a result, beside those of the classic designs.
//!
//! The informative designs are our own code for the methods of the R package binGroup2. They take
//! people in blocks, as they come, and find the best design for each block in the order of risk.

use poolwise_solver::{MAX_TESTS, Options, Person, Retests};

use crate::labs::solve;
use crate::reference::{Fallible, read};
use crate::verdict;

const POOL_SIZE: usize = 16;
/// The people whom the two-stage design sorts at a time.
const BLOCK: usize = 50;

pub fn compare(options: &Options) -> Fallible<bool> {
    println!(
        "\n| Population | People | Dorfman (its size) | Informative two-stage | Ours, `all` | Informative three-stage (its size) | Ours, `split` | Targets |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|---|");
    let mut everyone = options.clone();
    everyone.test_everyone = true;
    let mut all_met = true;
    for name in ["equal", "pilot", "mixed", "outbreak", "tiers", "campus"] {
        let chances: Vec<f64> =
            read::<Person>(&format!("{name}.csv"))?.iter().map(Person::p_healthy).collect();
        let people: Vec<Person> =
            chances.iter().map(|&chance| Person::new(1.0, chance)).collect::<Result<_, _>>()?;
        let ours =
            |rule| solve(&people, MAX_TESTS, POOL_SIZE, &everyone, rule).map(|run| run.result.reactions);
        let (all, split) = (ours(Retests::All)?, ours(Retests::Split)?);
        let (dorfman, size) = at_best_size(&chances, two_stage);
        let informative: f64 =
            chances.chunks(BLOCK).map(|block| cheapest_runs(block, POOL_SIZE, two_stage)).sum();
        let (three, master) = at_best_size(&chances, three_stage);
        let is_met = all <= dorfman.min(informative) + 1e-9 && split <= three.min(all) + 1e-9;
        println!(
            "| {name} | {} | {dorfman:.1} ({size}) | {informative:.1} | {all:.1} | {three:.1} ({master}) | {split:.1} | {} |",
            people.len(),
            verdict(is_met)
        );
        all_met &= is_met;
    }
    Ok(all_met)
}

/// The fewest reactions with pools of one size, filled as people come, and that size.
fn at_best_size(chances: &[f64], reactions: fn(&[f64]) -> f64) -> (f64, usize) {
    let sizes = (1..=POOL_SIZE).map(|size| (chances.chunks(size).map(reactions).sum(), size));
    sizes.fold((f64::INFINITY, 0), |best, other| if other.0 < best.0 { other } else { best })
}

fn p_positive(pool: &[f64]) -> f64 {
    1.0 - pool.iter().product::<f64>()
}

fn single_retests(pool: &[f64]) -> f64 {
    if pool.len() > 1 { pool.len() as f64 * p_positive(pool) } else { 0.0 }
}

fn two_stage(pool: &[f64]) -> f64 {
    1.0 + single_retests(pool)
}

fn three_stage(pool: &[f64]) -> f64 {
    let part = |part: &[f64]| p_positive(pool) + single_retests(part);
    if pool.len() > 1 { 1.0 + cheapest_runs(pool, pool.len() - 1, part) } else { 1.0 }
}

fn cheapest_runs(block: &[f64], longest: usize, cost: impl Fn(&[f64]) -> f64) -> f64 {
    let mut line = block.to_vec();
    line.sort_by(f64::total_cmp);
    let mut cheapest = vec![0.0];
    for end in 1..=line.len() {
        let ways = (end.saturating_sub(longest)..end).map(|start| cheapest[start] + cost(&line[start..end]));
        cheapest.push(ways.fold(f64::INFINITY, f64::min));
    }
    cheapest[line.len()]
}
