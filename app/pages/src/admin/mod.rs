//! What an admin sets, and oversees.

mod assays;
mod audit;
mod closing;
pub mod overview;
mod settings;
mod settings_form;
mod staff;
mod texts;
mod tokens;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    let admin = Access::Holding(Permission::Administer);
    vec![
        Route::new("/admin", admin, overview::show),
        Route::new("/admin/settings", admin, settings_form::show).action("", settings::save),
        Route::new("/admin/texts/{kind}", admin, texts::show).action("", texts::replace),
        Route::new("/admin/assays", admin, assays::show)
            .action("", assays::save)
            .action("/remove", assays::remove),
        Route::new("/admin/staff", admin, staff::show)
            .action("", staff::invite)
            .action("/roles", staff::set_roles)
            .action("/again", staff::invite_again)
            .action("/factor", staff::reset_factor),
        Route::new("/admin/closing", admin, closing::show)
            .action("", closing::close)
            .action("/delete", closing::delete_withdrawn),
        Route::new("/admin/tokens", admin, tokens::show)
            .action("", tokens::create)
            .action("/revoke", tokens::revoke),
        Route::new("/admin/audit", admin, audit::show).action("/export", audit::export),
    ]
}
