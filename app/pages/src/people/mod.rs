//! The roster, and the mail that did not reach it.

mod addresses;
mod columns;
mod doubts;
mod edit;
mod import;
mod list;
mod mail;
mod turns;

pub use addresses::AddressesToConfirm;
pub use list::PeopleQuery;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    let keeper = Access::Holding(Permission::KeepRoster);
    vec![
        Route::page::<paths::People, _>(keeper, list::show),
        Route::page::<paths::NewPerson, _>(keeper, edit::blank).post(edit::add),
        Route::page::<paths::Import, _>(keeper, import::show)
            .post(import::preview)
            .action::<paths::PickImportColumns, _>(import::preview_again)
            .action::<paths::ApplyImport, _>(import::apply),
        Route::page::<paths::RosterTemplate, _>(keeper, import::template),
        Route::page::<paths::Person, _>(keeper, edit::show)
            .post(edit::update)
            .action::<paths::SetActive, _>(edit::set_active)
            .action::<paths::RemindPerson, _>(edit::remind)
            .action::<paths::ResendInvitation, _>(edit::resend)
            .action::<paths::RetractReport, _>(edit::retract)
            .action::<paths::WithdrawPerson, _>(edit::withdraw),
        Route::page::<paths::Mail, _>(Access::Holding(Permission::FollowMail), mail::show)
            .action::<paths::RetryMail, _>(mail::retry)
            .action::<paths::ProbeMail, _>(mail::probe),
        Route::page::<paths::Addresses, _>(Access::Holding(Permission::ConfirmAddresses), addresses::show)
            .post(addresses::confirm),
    ]
}
