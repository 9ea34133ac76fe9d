//! What an admin sets, and oversees.

mod assays;
mod audit;
mod closing;
mod overview;
mod settings;
mod staff;
mod texts;
mod tokens;

use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    let admin = Access::Holding(Permission::Administer);
    vec![
        Route::page::<paths::Admin, _>(admin, overview::show)
            .action::<paths::SwitchRulesOn, _>(overview::switch_rules_on),
        Route::page::<paths::Settings, _>(admin, settings::show).post(settings::save),
        Route::page::<paths::Document, _>(admin, texts::show).post(texts::replace),
        Route::page::<paths::Assays, _>(admin, assays::show)
            .post(assays::save)
            .action::<paths::RemoveAssay, _>(assays::remove),
        Route::page::<paths::Staff, _>(admin, staff::show)
            .post(staff::invite)
            .action::<paths::SetRoles, _>(staff::set_roles)
            .action::<paths::InviteAgain, _>(staff::invite_again)
            .action::<paths::ResetFactor, _>(staff::reset_factor),
        Route::page::<paths::Closing, _>(admin, closing::show)
            .post(closing::close)
            .action::<paths::DeleteWithdrawn, _>(closing::delete_withdrawn),
        Route::page::<paths::ApiTokens, _>(admin, tokens::show)
            .post(tokens::create)
            .action::<paths::RevokeToken, _>(tokens::revoke),
        Route::page::<paths::Audit, _>(admin, audit::show).action::<paths::ExportAudit, _>(audit::export),
    ]
}
