//! The roster, and the mail that did not reach it.

mod edit;
mod import;
mod list;
mod mail;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    let keeper = Access::Holding(Permission::KeepRoster);
    vec![
        Route::new("/people", keeper, list::show),
        Route::new("/people/new", keeper, edit::blank).action("", edit::add),
        Route::new("/people/import", keeper, import::show)
            .action("", import::preview)
            .action("/apply", import::apply),
        Route::new("/people/template.csv", keeper, import::template),
        Route::new("/people/{id}", keeper, edit::show)
            .action("", edit::update)
            .action("/active", edit::set_active)
            .action("/remind", edit::remind)
            .action("/resend", edit::resend)
            .action("/retract", edit::retract)
            .action("/withdraw", edit::withdraw),
        Route::new("/mail", Access::Holding(Permission::FollowMail), mail::show)
            .action("/retry", mail::retry),
    ]
}
