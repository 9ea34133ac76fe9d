//! The lab's day, in its order: check-in, pools, the bench, runs, results.

mod bench;
mod calls;
mod check_in;
mod doubts;
mod equipment;
mod guidance;
mod labels;
mod plates;
mod pool;
mod release;
mod results;
mod review;
mod runs;
mod worksheet;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    let lab = Access::Holding(Permission::RunLab);
    vec![
        Route::page::<paths::Desk, _>(lab, check_in::show)
            .action::<paths::FindArrival, _>(check_in::find)
            .action::<paths::CheckIn, _>(check_in::take)
            .action::<paths::UndoCheckIn, _>(check_in::undo),
        Route::page::<paths::Worksheet, _>(lab, worksheet::show)
            .action::<paths::CloseIntake, _>(worksheet::close_intake)
            .action::<paths::ReopenIntake, _>(reopen_intake)
            .action::<paths::StartRun, _>(worksheet::start_run)
            .action::<paths::MarkDestroyed, _>(worksheet::mark_destroyed),
        Route::page::<paths::Pool, _>(lab, pool::show).post(pool::correct),
        Route::page::<paths::Bench, _>(lab, bench::show).action::<paths::RejectTube, _>(bench::reject),
        Route::page::<paths::Runs, _>(lab, runs::show)
            .post(runs::upload)
            .action::<paths::GuideRun, _>(guidance::revise)
            .action::<paths::LayOutAfresh, _>(plates::start_afresh),
        Route::page::<paths::PlateFile, _>(lab, plates::layout_file),
        Route::page::<paths::Run, _>(lab, review::show)
            .post(review::confirm)
            .action::<paths::DiscardRun, _>(runs::discard),
        Route::page::<paths::RunFile, _>(lab, runs::original),
        Route::page::<paths::Results, _>(lab, results::show)
            .post(results::enter)
            .action::<paths::ReleaseResults, _>(release::release),
        Route::page::<paths::SetupFile, _>(lab, plates::setup_file),
        Route::page::<paths::RunColumns, _>(lab, guidance::of_run),
        Route::page::<paths::Transfers, _>(lab, worksheet::transfer_list),
        Route::page::<paths::Equipment, _>(lab, equipment::show)
            .post(equipment::save)
            .action::<paths::ForgetLayout, _>(equipment::forget),
        Route::page::<paths::Labels, _>(lab, labels::show),
    ]
}
