//! Hands a program to HiGHS.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense};

use super::program::{Limit, Program};
use super::{Found, TOLERANCE};
use crate::Error;

/// HiGHS looks at its clock only now and then, so it is told to stop this much before the limit, and
/// given this much after it.
const LEEWAY: Duration = Duration::from_millis(300);

/// A HiGHS that overruns is left to end by itself, and counts as having found nothing.
pub(super) fn solve(program: &Program, time_limit: Duration) -> Result<Found, Error> {
    let (started, (sender, receiver)) = (Instant::now(), mpsc::channel());
    let problem = translate(program);
    let time_left = move || time_limit.saturating_sub(started.elapsed());
    let work = move || _ = sender.send(run(problem, || time_left() - LEEWAY.min(time_left() / 4)));
    thread::Builder::new().spawn(work).map_err(|error| Error::Highs(error.to_string()))?;
    match receiver.recv_timeout(time_left().saturating_add(LEEWAY)) {
        Ok(found) => found,
        Err(RecvTimeoutError::Timeout) => {
            Ok(Found { values: None, bound: f64::INFINITY, is_complete: false })
        }
        Err(RecvTimeoutError::Disconnected) => Err(Error::Highs("it crashed".into())),
    }
}

fn run(problem: RowProblem, time_limit: impl Fn() -> Duration) -> Result<Found, Error> {
    let failure = |cause: &dyn std::fmt::Debug| Error::Highs(format!("{cause:?}"));
    let mut model = problem.try_optimise(Sense::Maximise).map_err(|status| failure(&status))?;
    model.make_quiet();
    model.set_option("mip_rel_gap", 0.0);
    model.set_option("mip_abs_gap", TOLERANCE);
    model.set_option("time_limit", time_limit().as_secs_f64());

    let solved = model.try_solve().map_err(|status| failure(&status))?;
    let is_complete = match solved.status() {
        HighsModelStatus::Optimal => true,
        HighsModelStatus::ReachedTimeLimit => false,
        status => return Err(failure(&status)),
    };
    let has_values = solved.primal_solution_status() == HighsSolutionStatus::Feasible;
    let bound = solved.double_info_value(c"mip_dual_bound").map_err(|status| failure(&status))?;
    Ok(Found {
        values: has_values.then(|| solved.get_solution().columns().to_vec()),
        // Stopped before it has begun, HiGHS reports a bound of 0.
        bound: if has_values { bound } else { f64::INFINITY },
        is_complete,
    })
}

/// The objective is left unscaled, as HiGHS's tolerances are absolute.
fn translate(program: &Program) -> RowProblem {
    let mut problem = RowProblem::new();
    let columns: Vec<_> = (program.variables.iter())
        .map(|v| problem.add_column_with_integrality(0.0, v.lowest..=v.highest, v.is_whole))
        .collect();
    program.objective.iter().for_each(|&variable| problem.change_column_cost(columns[variable], 1.0));
    for row in &program.rows {
        let range = match row.limit {
            Limit::AtMost(limit) => f64::NEG_INFINITY..=limit,
            Limit::AtLeast(limit) => limit..=f64::INFINITY,
            Limit::Exactly(limit) => limit..=limit,
        };
        problem.add_row(range, row.terms.iter().map(|&(variable, factor)| (columns[variable], factor)));
    }
    problem
}
