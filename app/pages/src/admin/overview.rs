//! The way from a new installation to its first published week.

use service::Role;
use service::programme::setup::{self, Setup};

use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let Setup { staffed, has_people, has_enrolled, has_published } = setup::get(&v.ctx, &v.actor).await?;
    let settings = &v.settings;
    let coordinates = v.actor.may(Permission::Plan);
    let steps = [
        (
            !settings.place.is_empty() && !settings.contact.is_empty(),
            true,
            "/admin/settings",
            say!(v.l, admin.step_settings),
        ),
        (has_people, true, "/admin/texts/consent", say!(v.l, admin.step_texts)),
        (
            [Role::Lab, Role::Gate].iter().all(|role| staffed.contains(role)),
            true,
            "/admin/staff",
            say!(v.l, admin.step_staff),
        ),
        (settings.risk.is_some(), coordinates, "/risk", say!(v.l, admin.step_risk)),
        (has_people, coordinates, "/people/import", say!(v.l, admin.step_roster)),
        (has_enrolled, coordinates, "/enrolment", say!(v.l, admin.step_enrol)),
        (has_published, coordinates, "/week", say!(v.l, admin.step_publish)),
    ];
    let step = |(is_done, is_own, href, label): (bool, bool, &'static str, String)| {
        let label = match is_own {
            true => all![link(href, label)],
            false => all![label, hint(say!(v.l, admin.by_coordinator))],
        };
        let state = if is_done {
            badge(Tone::Good, say!(v.l, enrolment.step_done))
        } else {
            badge(Tone::Plain, say!(v.l, admin.to_do))
        };
        (label, all![state])
    };
    Page::new(say!(v.l, site.nav_overview)).narrow().with(all![
        mail_warning(&v),
        card(say!(v.l, admin.getting_started), all![rows(steps.map(step).into())]),
        link("/admin/closing", say!(v.l, admin.closing)),
        hint(say!(v.l, admin.version, version = env!("CARGO_PKG_VERSION"), address = v.ctx.link("/"))),
    ])
}

pub fn mail_warning(v: &Visit) -> Option<AnyView> {
    let folder = v.ctx.transport.folder_path()?.display().to_string();
    Some(notice(Tone::Warn, say!(v.l, admin.mail_in_folder, folder)))
}
