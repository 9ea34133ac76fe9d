//! Signing in.

mod destination;
mod new_address;
mod participants;
mod passwords;
mod second_factor;
mod setup;
mod staff;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Anyone, Staff};
    vec![
        Route::page::<paths::SignIn, _>(Anyone, participants::ask).post(participants::request_link),
        Route::page::<paths::SignInCode, _>(Anyone, participants::ask_for_code).post(participants::by_code),
        Route::page::<paths::SignInLink, _>(Anyone, participants::open_link).post(participants::by_link),
        Route::page::<paths::AwaitConfirmation, _>(Anyone, new_address::wait),
        Route::page::<paths::ConfirmAddress, _>(Anyone, new_address::open_link).post(new_address::confirm),
        Route::page::<paths::StaffSignIn, _>(Anyone, staff::ask).post(staff::sign_in),
        Route::page::<paths::ResetPassword, _>(Anyone, passwords::ask_to_reset)
            .post(passwords::request_reset),
        Route::page::<paths::SetPassword, _>(Anyone, passwords::open_link).post(passwords::set_by_link),
        Route::page::<paths::Account, _>(Staff, staff::account)
            .post(passwords::change)
            .action::<paths::BeginFactor, _>(second_factor::begin)
            .action::<paths::ConfirmFactor, _>(second_factor::confirm)
            .action::<paths::RemoveFactor, _>(second_factor::remove),
        Route::page::<paths::Setup, _>(Anyone, setup::show).post(setup::create_first_admin),
    ]
}
