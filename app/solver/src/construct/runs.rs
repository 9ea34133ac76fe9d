//! Pools as runs of neighbours in the order of u/c.
//!
//! With a price on each test, a dynamic program finds the best runs. Bisection finds the price at
//! which the tests just suffice.
//!
//! Rests on U·Q, for the order only: to first order, person i adds Q·(u - U·c) to a pool. Where the
//! size limit does not bind, the pool that suits them best therefore depends on u/c alone.

use std::ops::Range;

use crate::Solution;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Candidate, Groups, Problem, sort_by_falling};
use crate::welfare::Totals;

/// Each halves the range of the price's logarithm. This many find the price to a few millionths.
const BISECTIONS: usize = 24;
/// As a share of the highest. A lower price would be lost in the rounding of the profit.
const LOWEST_PRICE: f64 = 1e-15;
/// At most a million pools are priced between two chances to stop.
const PEOPLE_BETWEEN_POLLS: usize = 16_384;

type Runs = Vec<Range<usize>>;

pub(crate) fn best_runs(problem: &Problem, monitor: &mut Monitor) -> Result<Solution, Stopped> {
    let of_everyone = problem.evaluate(cut(problem, &problem.candidates, monitor)?);
    if problem.places() >= problem.candidates.len() {
        return Ok(of_everyone);
    }
    // When places are scarce, u/c gives them to safe people of little utility.
    monitor.advance(0.5)?;
    let of_shortlist = problem.evaluate(cut(problem, &shortlist(problem), monitor)?);
    Ok(of_everyone.or_better(of_shortlist))
}

/// As many candidates as there are places, chosen for full pools and kept in order.
fn shortlist(problem: &Problem) -> Vec<Candidate> {
    let mut chosen: Vec<usize> = (0..problem.candidates.len()).collect();
    sort_by_falling(&mut chosen, |&i| problem.candidates[i].merit(problem.pool_size));
    chosen.truncate(problem.places());
    chosen.sort_unstable();
    chosen.iter().map(|&i| problem.candidates[i]).collect()
}

fn cut(problem: &Problem, line: &[Candidate], monitor: &mut Monitor) -> Result<Groups, Stopped> {
    let mut too_many = runs_at_price(problem, line, 0.0, monitor)?;
    let runs = if too_many.len() <= problem.tests {
        too_many
    } else {
        let mut few_enough = fewest_runs(problem, line.len());
        // No allocation is worth more than this, so no test is.
        let mut high = line.iter().map(Candidate::welfare_alone).sum::<f64>();
        let mut low = high * LOWEST_PRICE;
        for _ in 0..BISECTIONS {
            let price = low.sqrt() * high.sqrt();
            let runs = runs_at_price(problem, line, price, monitor)?;
            if runs.len() > problem.tests {
                (low, too_many) = (price, runs);
            } else {
                (high, few_enough) = (price, runs);
            }
            if few_enough.len() == problem.tests && price == high {
                break;
            }
        }
        splice(&too_many, &few_enough, problem.tests)
    };
    let members = |run: Range<usize>| line[run].iter().map(|c| c.person).collect();
    Ok(runs.into_iter().map(members).collect())
}

fn fewest_runs(problem: &Problem, people: usize) -> Runs {
    let pooled = if problem.test_everyone { people } else { 0 };
    let starts = (0..pooled).step_by(problem.pool_size);
    starts.map(|start| start..pooled.min(start + problem.pool_size)).collect()
}

/// The runs with the most welfare, less `price` for each.
fn runs_at_price(
    problem: &Problem,
    line: &[Candidate],
    price: f64,
    monitor: &mut Monitor,
) -> Result<Runs, Stopped> {
    // For the first `end` people: the best profit, and the length of the last run (0: left out).
    let mut profit = vec![0.0; line.len() + 1];
    let mut last_run = vec![0; line.len() + 1];
    for end in 1..=line.len() {
        if end % PEOPLE_BETWEEN_POLLS == 1 {
            monitor.poll()?;
        }
        let mut best = if problem.test_everyone { f64::NEG_INFINITY } else { profit[end - 1] };
        let mut run = Totals::NOBODY;
        for start in (end.saturating_sub(problem.pool_size)..end).rev() {
            run = run.and(line[start].totals());
            let with_run = profit[start] + (run.welfare() - price);
            if with_run > best {
                best = with_run;
                last_run[end] = end - start;
            }
        }
        profit[end] = best;
    }
    let mut runs = Vec::new();
    let mut end = line.len();
    while end > 0 {
        if last_run[end] > 0 {
            runs.push(end - last_run[end]..end);
        }
        end -= last_run[end].max(1);
    }
    runs.reverse();
    Ok(runs)
}

/// Starts as `too_many` does and ends as `few_enough` does, switching as late as the tests allow.
/// Among like people the number of runs jumps at one price, and this lands inside the jump.
fn splice(too_many: &Runs, few_enough: &Runs, tests: usize) -> Runs {
    if few_enough.len() == tests {
        return few_enough.clone();
    }
    let switch_after = |head: usize| {
        let position = too_many[..head].last().map_or(0, |run| run.end);
        (position, &few_enough[few_enough.partition_point(|run| run.end <= position)..])
    };
    let fits = |&head: &usize| head + switch_after(head).1.len() <= tests;
    let head = (0..=tests).rev().find(fits).unwrap_or(0);
    let (position, tail) = switch_after(head);
    let tail = tail.iter().map(|run| run.start.max(position)..run.end);
    too_many[..head].iter().cloned().chain(tail).collect()
}
