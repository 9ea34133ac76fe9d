//! Welfare against the number of tests.

use crate::anneal::Annealer;
use crate::bound::simple_bound;
use crate::construct::{best_runs, use_spare_tests};
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::watcher::Unwatched;
use crate::{Error, Limits, Population, effort, greedy};

/// The welfare of a good allocation for each number of `tests`, as for a chart.
///
/// It is far quicker than [`allocate`](crate::allocate) for each, proves no bound, and usually
/// comes within half a percent. The values never fall, and are never below greedy's.
///
/// ```
/// use poolwise_solver::{Person, Population, welfare_curve};
///
/// let population = Population::new(vec![Person::new(1.0, 0.75)?; 2])?;
/// assert_eq!(welfare_curve(&population, 2, &[0, 1, 2], 0)?, [0.0, 1.125, 1.5]);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
///
/// # Errors
///
/// If a number of tests is below the one before it, or [`Limits::new`] refuses the last.
pub fn welfare_curve(
    population: &Population,
    pool_size: usize,
    tests: &[usize],
    seed: u64,
) -> Result<Vec<f64>, Error> {
    if !tests.is_sorted() {
        return Err(Error::BudgetsOutOfOrder);
    }
    let widest = Limits::new(tests.last().copied().unwrap_or(0), pool_size)?;
    let problem = Problem::new(population.people(), widest, false);
    match trace(&problem, tests, seed, &mut Monitor::new(&mut Unwatched)) {
        Ok(curve) => Ok(curve),
        Err(Stopped) => unreachable!("nothing stops a search that has no watcher"),
    }
}

fn trace(widest: &Problem, budgets: &[usize], seed: u64, monitor: &mut Monitor) -> Result<Vec<f64>, Stopped> {
    let mut greedy_pools = Groups::new();
    greedy::choose_pools(widest, &mut greedy_pools, monitor)?;
    let mut annealer = Annealer::new(seed, 1);
    let mut previous = widest.evaluate(Groups::new());
    let mut curve = Vec::with_capacity(budgets.len());
    for &tests in budgets {
        let problem = widest.with_tests(tests);
        let previous_pools = previous.groups();
        let start = previous
            .or_better(problem.evaluate(use_spare_tests(&problem, previous_pools)))
            .or_better(problem.evaluate(greedy_pools.iter().take(tests).cloned().collect()))
            .or_better(best_runs(&problem, monitor)?);
        let mut incumbent = Incumbent::new(start, simple_bound(&problem), monitor);
        annealer.improve(&problem, effort::brief(&problem), &mut incumbent, monitor)?;
        previous = incumbent.into_best();
        curve.push(previous.welfare);
    }
    Ok(curve)
}
