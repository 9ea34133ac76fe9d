//! Who may enter: as the participant sees it, and as the gate does.

mod gate;
mod history;
mod home;
mod own_day;
mod pass;
mod verdict;
pub mod wording;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Holding, Participant};
    vec![
        Route::page::<paths::Home, _>(Participant, home::show)
            .action::<paths::DeclineInvitation, _>(home::decline)
            .action::<paths::ResumeInvitations, _>(home::resume),
        Route::page::<paths::OwnDay, _>(Participant, own_day::show).post(own_day::change),
        Route::page::<paths::Pass, _>(Participant, pass::show),
        Route::page::<paths::History, _>(Participant, history::show)
            .action::<paths::ReportPositive, _>(history::report),
        Route::page::<paths::Gate, _>(Holding(Permission::Admit), gate::show)
            .post(gate::check)
            .action::<paths::GateList, _>(gate::list_file),
    ]
}
