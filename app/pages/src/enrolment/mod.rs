//! A participant's way in and out, and how the coordinator follows it.

pub mod checklist;
mod consent;
mod days;
mod own_data;
pub mod progress;
mod survey;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Holding, Participant};
    vec![
        Route::new("/me/consent", Participant, consent::show)
            .action("/yes", consent::agree)
            .action("/no", consent::decline),
        Route::new("/me/consent/copy", Participant, consent::copy),
        Route::new("/me/survey", Participant, survey::show).action("", survey::save),
        Route::new("/me/endline", Participant, survey::show).action("", survey::save),
        Route::new("/me/days", Participant, days::show).action("", days::save),
        Route::new("/me/data", Participant, own_data::show)
            .action("/download", own_data::download_all)
            .action("/withdraw", own_data::withdraw),
        Route::new("/enrolment", Holding(Permission::SeeProgress), progress::show)
            .action("/remind", progress::remind),
    ]
}
