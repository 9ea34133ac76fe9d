//! Signing in.

mod participants;
mod second_factor;
mod staff;

use service::Actor;

use crate::web::navigation;
use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Anyone, Staff};
    vec![
        Route::new("/sign-in", Anyone, participants::ask).action("", participants::request),
        Route::new("/sign-in/code", Anyone, participants::code).action("", participants::by_code),
        Route::new("/sign-in/link/{token}", Anyone, participants::link_page)
            .action("", participants::by_link),
        Route::new("/staff/sign-in", Anyone, staff::ask).action("", staff::sign_in),
        Route::new("/staff/reset", Anyone, staff::reset).action("", staff::request_reset),
        Route::new("/staff/password/{token}", Anyone, staff::password).action("", staff::set_password),
        Route::new("/staff/account", Staff, staff::account)
            .action("", staff::change_password)
            .action("/factor/begin", second_factor::begin)
            .action("/factor/confirm", second_factor::confirm)
            .action("/factor/remove", second_factor::remove),
        Route::new("/setup/{token}", Anyone, staff::setup).action("", staff::create_first_admin),
    ]
}

/// The page that the visitor had asked for, or their home.
fn destination(v: &Visit, actor: &Actor) -> String {
    match v.query.get("next") {
        "" => navigation::home(actor).unwrap_or("/").to_owned(),
        next => next.to_owned(),
    }
}
