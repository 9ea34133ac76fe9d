//! The cases in which the optimum can be found, and not only approached.
//!
//! Rests on U·Q: splitting a pool never loses, as U·Q <= Σu·q. So with a test for each, all are best
//! tested alone. And one pool costs one test, whoever is in it.

mod blossoms;
mod matching;
mod pairs;
mod runs;
mod subsets;

use crate::bound::SMALLEST_PRICED_WELFARE;
use crate::greedy::Queue;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem, sort_by_falling};
use crate::sieve::narrowed;
use crate::solution::Pool;

/// Steps take about a nanosecond each. This many are done before the default search would be.
pub(crate) const MOST_STEPS_FOR_AUTO: f64 = 2e8;
/// The most steps for someone who asks for the optimum, and will wait some tens of seconds for it.
pub(crate) const MOST_STEPS_FOR_EXACT: f64 = 2e10;

type Method = fn(&Problem, &mut Monitor) -> Result<Groups, Stopped>;

/// A way to the optimum of one problem.
pub(crate) enum Exact<'a> {
    Found(Groups),
    By(Method, Problem<'a>),
}

impl<'a> Exact<'a> {
    /// The quickest way, if any takes at most `most_steps`.
    pub fn within(most_steps: f64, problem: &Problem<'a>) -> Option<Self> {
        if problem.pool_size == 1 || problem.tests == 0 || problem.tests == problem.candidates.len() {
            return Some(Self::Found(best_alone(problem)));
        }
        let problem = narrowed(problem, []);
        if let Some(groups) = best_pool_repeated(&problem) {
            return Some(Self::Found(groups));
        }
        let methods: [(Option<f64>, Method); 3] = [
            (runs::steps(&problem), runs::solve),
            (pairs::steps(&problem), pairs::solve),
            (subsets::steps(&problem), subsets::solve),
        ];
        let applicable = methods.into_iter().filter_map(|(steps, method)| Some((steps?, method)));
        let (steps, method) = applicable.min_by(|a, b| a.0.total_cmp(&b.0))?;
        (steps <= most_steps).then_some(Self::By(method, problem))
    }

    pub fn solve(self, monitor: &mut Monitor) -> Result<Groups, Stopped> {
        match self {
            Self::Found(groups) => Ok(groups),
            Self::By(method, problem) => method(&problem, monitor),
        }
    }
}

fn best_alone(problem: &Problem) -> Groups {
    let mut line = problem.candidates.clone();
    sort_by_falling(&mut line, |candidate| candidate.welfare_alone());
    line.iter().take(problem.tests).map(|candidate| vec![candidate.person]).collect()
}

/// No test can do better than the best pool, so it is optimal to repeat that if its kinds last.
fn best_pool_repeated(problem: &Problem) -> Option<Groups> {
    if problem.test_everyone {
        return None;
    }
    let mut queue = Queue::new(problem);
    let (pool, is_proven) = queue.search();
    if !is_proven || Pool::new(problem.people, pool.clone()).welfare < SMALLEST_PRICED_WELFARE {
        return None;
    }
    let groups = queue.take_repeatedly(pool, problem.tests);
    (groups.len() == problem.tests).then_some(groups)
}
