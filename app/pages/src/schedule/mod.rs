//! The coordinator's weeks.

mod calendar;
mod draft;
mod risk;
mod trends;
mod week;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::Holding;
    vec![
        Route::page::<paths::Week, _>(Holding(Permission::Plan), week::show).post(week::draft),
        Route::page::<paths::Plan, _>(Holding(Permission::Plan), draft::show)
            .action::<paths::PublishPlan, _>(draft::publish)
            .action::<paths::ExplorePlan, _>(draft::explore),
        Route::page::<paths::Trends, _>(Holding(Permission::SeeProgress), trends::show),
        Route::page::<paths::Risk, _>(Holding(Permission::SetRisk), risk::show).post(risk::save),
    ]
}
