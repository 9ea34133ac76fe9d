//! Good allocations for many budgets, quickly and without a bound.

use super::Expected;
use super::baselines::best_singles;
use crate::anneal::Annealer;
use crate::bound::simple_bound;
use crate::construct::{best_runs, use_spare_tests};
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::watcher::Unwatched;
use crate::welfare::welfare_alone;
use crate::{Limits, Pool, Population, Solution, effort, greedy};

/// Allocates any number of tests up to a limit, with a sixtieth of a full search's annealing.
/// A sketch is never worse than greedy.
///
/// ```
/// use poolwise_solver::what_if::Sketcher;
/// use poolwise_solver::{Limits, Person, Population};
///
/// let population = Population::new(vec![Person::new(1.0, 0.75)?; 2])?;
/// let sketcher = Sketcher::new(&population, Limits::new(2, 2)?);
///
/// assert_eq!(sketcher.sketch(1, &[]).welfare, 1.125);
/// assert_eq!(sketcher.fewest_tests(1.2), Some(2));
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug)]
pub struct Sketcher<'a> {
    widest: Problem<'a>,
    /// Greedy's pools for fewer tests are the first of these.
    greedy_pools: Groups,
}

impl<'a> Sketcher<'a> {
    /// Prepares for any number of tests within the limits.
    pub fn new(population: &'a Population, limits: Limits) -> Self {
        let widest = Problem::new(population.people(), limits, false);
        let mut greedy_pools = Groups::new();
        unwatched(|monitor| greedy::choose_pools(&widest, &mut greedy_pools, monitor));
        Self { widest, greedy_pools }
    }

    /// Pools for `tests` tests, or for the limit if that is lower. They have no less welfare than
    /// `known`, which are disjoint pools of the same people that fit those tests.
    pub fn sketch(&self, tests: usize, known: &[Pool]) -> Solution {
        let problem = self.widest.with_tests(tests.min(self.widest.tests));
        let searched = unwatched(|monitor| {
            let start = problem
                .evaluate(self.greedy_pools.iter().take(tests).cloned().collect())
                .or_better(problem.evaluate(use_spare_tests(&problem, searchable(&problem, known))))
                .or_better(problem.evaluate(best_singles(problem.people, problem.tests)))
                .or_better(best_runs(&problem, monitor)?);
            let mut incumbent = Incumbent::new(start, simple_bound(&problem), monitor);
            Annealer::new(0, 1).improve(&problem, effort::brief(&problem), &mut incumbent, monitor)?;
            Ok(incumbent.into_best())
        });
        let known = problem.evaluate(known.iter().map(|pool| pool.members.clone()).collect());
        Solution { upper_bound: searched.upper_bound.max(known.welfare), ..searched.or_better(known) }
    }

    /// What each of the rising `budgets` achieves. The welfare never falls.
    pub fn curve(&self, budgets: &[usize]) -> Vec<Expected> {
        let mut pools = Vec::new();
        let point = |&tests: &usize| {
            let sketch = self.sketch(tests, &pools);
            let expected = Expected::from(&sketch);
            pools = sketch.pools;
            expected
        };
        budgets.iter().map(point).collect()
    }

    /// A number of tests whose sketch is expected to clear `people`, where one test fewer is not.
    /// `None` if even the limit falls short.
    pub fn fewest_tests(&self, people: f64) -> Option<usize> {
        let reaches = |tests| self.sketch(tests, &[]).expected_cleared() >= people;
        fewest_that(self.widest.tests, reaches)
    }
}

/// Bisects for a number up to `most` that reaches a target, where one fewer does not.
pub(super) fn fewest_that(most: usize, reaches: impl Fn(usize) -> bool) -> Option<usize> {
    let (mut low, mut high) = (0, most);
    if !reaches(high) {
        return None;
    }
    while low < high {
        let middle = low.midpoint(high);
        if reaches(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    Some(high)
}

/// Pools that were chosen for other risks may hold people, or have sizes, that this search rules out.
fn searchable(problem: &Problem, pools: &[Pool]) -> Groups {
    let gains = |&person: &usize| welfare_alone(problem.people[person]) > 0.0;
    let members = |pool: &Pool| pool.members.iter().copied().filter(gains).take(problem.pool_size).collect();
    pools.iter().map(members).filter(|group: &Vec<usize>| !group.is_empty()).take(problem.tests).collect()
}

fn unwatched<T>(search: impl FnOnce(&mut Monitor) -> Result<T, Stopped>) -> T {
    search(&mut Monitor::new(&mut Unwatched))
        .unwrap_or_else(|Stopped| unreachable!("only a watcher stops a search"))
}
