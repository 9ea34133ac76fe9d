//! The trial: its assignment, its endline, and its report.

mod assignment;
mod endline;
pub mod own_part;
mod power;
mod report;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    let researcher = Access::Holding(Permission::Research);
    vec![
        Route::new("/trial", researcher, assignment::show).action("", assignment::randomise),
        Route::new("/trial/draws.json", researcher, assignment::record),
        Route::new("/trial/power", researcher, power::show),
        Route::new("/trial/report", researcher, report::show).action("", report::file),
        Route::new("/endline", Access::Holding(Permission::KeepRoster), endline::show)
            .action("/open", endline::open)
            .action("/remind", endline::remind)
            .action("/close", endline::close),
    ]
}

fn arm_name(v: &Visit, arm: trial::Arm) -> String {
    match arm {
        trial::Arm::Treatment => say!(v.l, research.treatment),
        trial::Arm::Control => say!(v.l, research.control),
    }
}
