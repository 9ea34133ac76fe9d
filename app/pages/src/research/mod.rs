//! The trial: its assignment, its endline, and its report.

mod assignment;
mod endline;
pub mod own_part;
mod power;
mod report;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    let researcher = Access::Holding(Permission::Research);
    vec![
        Route::page::<paths::Trial, _>(researcher, assignment::show).post(assignment::randomise),
        Route::page::<paths::Draws, _>(researcher, assignment::record),
        Route::page::<paths::Power, _>(researcher, power::show),
        Route::page::<paths::TrialReport, _>(researcher, report::show).post(report::file),
        Route::page::<paths::Endline, _>(Access::Holding(Permission::KeepRoster), endline::show)
            .action::<paths::OpenEndline, _>(endline::open)
            .action::<paths::RemindOfEndline, _>(endline::remind)
            .action::<paths::CloseEndline, _>(endline::close),
    ]
}
