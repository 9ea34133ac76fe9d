//! The coordinator's weeks.

mod calendar;
mod draft;
pub mod limits;
mod risk;
mod trends;
mod week;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::Holding;
    let planner = Holding(Permission::Plan);
    vec![
        Route::new("/week", planner, week::show).action("", week::draft),
        Route::new("/week/plans/{id}", planner, draft::show)
            .action("/publish", draft::publish)
            .action("/explore", draft::explore),
        Route::new("/trends", Holding(Permission::SeeProgress), trends::show),
        Route::new("/risk", Holding(Permission::SetRisk), risk::show).action("", risk::save),
    ]
}
