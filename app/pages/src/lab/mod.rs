//! The lab's day, in its order: check-in, pools, the bench, runs, results.

mod bench;
mod calls;
mod check_in;
mod labels;
mod plates;
mod pool;
mod results;
mod review;
mod runs;
mod worksheet;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    let lab = Access::Holding(Permission::RunLab);
    vec![
        Route::new("/lab", lab, check_in::show)
            .action("/find", check_in::find)
            .action("/check-in", check_in::take)
            .action("/undo", check_in::undo),
        Route::new("/lab/pools", lab, worksheet::show)
            .action("/close", worksheet::close_intake)
            .action("/start", worksheet::start_run)
            .action("/destroyed", worksheet::mark_destroyed),
        Route::new("/lab/pools/{id}", lab, pool::show).action("", pool::correct),
        Route::new("/lab/bench", lab, bench::show).action("/reject", bench::reject),
        Route::new("/lab/runs", lab, runs::show).action("", runs::upload),
        Route::new("/lab/runs/plate.csv", lab, plates::layout_file),
        Route::new("/lab/runs/{id}", lab, review::show).action("", review::confirm),
        Route::new("/lab/runs/{id}/file", lab, runs::original),
        Route::new("/lab/results", lab, results::show)
            .action("", results::enter)
            .action("/release", results::release),
        Route::new("/lab/labels", lab, labels::show),
    ]
}
