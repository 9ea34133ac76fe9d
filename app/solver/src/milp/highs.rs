//! Hands a program to HiGHS.

use std::time::Duration;

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense};

use super::program::{Limit, Program};
use super::{Found, TOLERANCE};
use crate::Error;

pub(super) fn solve(program: &Program, time_limit: Duration) -> Result<Found, Error> {
    let failure = |cause: &dyn std::fmt::Debug| Error::Highs(format!("{cause:?}"));
    let mut model = translate(program).try_optimise(Sense::Maximise).map_err(|status| failure(&status))?;
    model.make_quiet();
    model.set_option("mip_rel_gap", 0.0);
    model.set_option("mip_abs_gap", TOLERANCE);
    model.set_option("time_limit", time_limit.as_secs_f64());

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
