//! The coordinator's weeks.

mod calendar;
mod changes;
mod clock;
mod draft;
mod estimate;
mod progress;
mod risk;
mod trends;
mod week;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::Holding;
    vec![
        Route::page::<paths::Week, _>(Holding(Permission::Plan), week::show)
            .post(week::draft)
            .action::<paths::ReopenDay, _>(reopen_intake),
        Route::page::<paths::Clock, _>(Holding(Permission::VouchForClock), clock::show).post(clock::vouch),
        Route::page::<paths::Plan, _>(Holding(Permission::Plan), draft::show)
            .action::<paths::PublishPlan, _>(draft::publish)
            .action::<paths::ExplorePlan, _>(draft::explore),
        Route::page::<paths::Trends, _>(Holding(Permission::SeeProgress), trends::show),
        Route::page::<paths::Risk, _>(Holding(Permission::SetRisk), risk::show)
            .post(risk::save)
            .action::<paths::Steer, _>(estimate::steer),
    ]
}
