//! A participant's way in and out, and how the coordinator follows it.

mod checklist;
mod consent;
mod days;
mod own_data;
mod progress;
mod survey;

pub use checklist::NextSteps;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Holding, Participant};
    vec![
        Route::page::<paths::Consent, _>(Participant, consent::show)
            .action::<paths::GiveConsent, _>(consent::agree)
            .action::<paths::RefuseConsent, _>(consent::decline),
        Route::page::<paths::ConsentCopy, _>(Participant, consent::copy),
        Route::page::<paths::BaselineSurvey, _>(Participant, survey::show).post(survey::save),
        Route::page::<paths::EndlineSurvey, _>(Participant, survey::show).post(survey::save),
        Route::page::<paths::Days, _>(Participant, days::show).post(days::save),
        Route::page::<paths::OwnData, _>(Participant, own_data::show)
            .action::<paths::DownloadOwnData, _>(own_data::download_all)
            .action::<paths::Withdraw, _>(own_data::withdraw),
        Route::page::<paths::Enrolment, _>(Holding(Permission::SeeProgress), progress::show)
            .action::<paths::RemindToEnrol, _>(progress::remind),
    ]
}
