//! Each role's pages.

use service::{Actor, Role};

use super::messages;
use super::prelude::*;

/// The first is the role's home.
fn pages_of(l: Language, role: Role) -> Vec<(&'static str, String)> {
    match role {
        Role::Participant => vec![
            ("/me", say!(l, site.nav_home)),
            ("/me/pass", say!(l, site.nav_pass)),
            ("/me/days", say!(l, site.nav_days)),
            ("/me/history", say!(l, site.nav_history)),
            ("/me/data", say!(l, site.nav_data)),
        ],
        Role::Coordinator => vec![
            ("/week", say!(l, site.nav_week)),
            ("/people", say!(l, site.nav_people)),
            ("/enrolment", say!(l, site.nav_enrolment)),
            ("/trends", say!(l, site.nav_trends)),
            ("/risk", say!(l, site.nav_risk)),
            ("/mail", say!(l, site.nav_mail)),
            ("/endline", say!(l, site.nav_endline)),
        ],
        Role::Lab => vec![
            ("/lab", say!(l, site.nav_check_in)),
            ("/lab/pools", say!(l, site.nav_pools)),
            ("/lab/bench", say!(l, site.nav_bench)),
            ("/lab/runs", say!(l, site.nav_runs)),
            ("/lab/results", say!(l, site.nav_results)),
            ("/lab/labels", say!(l, site.nav_labels)),
        ],
        Role::Gate => vec![("/gate", say!(l, site.nav_gate))],
        Role::Researcher => vec![
            ("/trial", say!(l, site.nav_trial)),
            ("/trial/power", say!(l, site.nav_power)),
            ("/trial/report", say!(l, site.nav_report)),
            ("/enrolment", say!(l, site.nav_enrolment)),
            ("/trends", say!(l, site.nav_trends)),
        ],
        Role::Admin => vec![
            ("/admin", say!(l, site.nav_overview)),
            ("/admin/settings", say!(l, site.nav_settings)),
            ("/admin/texts/consent", say!(l, site.nav_consent)),
            ("/admin/texts/survey", say!(l, site.nav_survey)),
            ("/admin/assays", say!(l, site.nav_assays)),
            ("/admin/staff", say!(l, site.nav_staff)),
            ("/admin/tokens", say!(l, site.nav_tokens)),
            ("/admin/audit", say!(l, site.nav_audit)),
        ],
    }
}

pub fn home_of(role: Role) -> &'static str {
    pages_of(Language::ENGLISH, role)[0].0
}

pub fn home(actor: &Actor) -> Option<&'static str> {
    actor.roles().first().copied().map(home_of)
}

/// The visitor's roles, if they have several, and the pages of the one that they are in.
pub(super) fn menu(v: &Visit) -> Option<AnyView> {
    let holds =
        |path: &str| v.path.strip_prefix(path).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'));
    let nearest =
        |role| pages_of(v.l, role).into_iter().map(|(path, _)| path).filter(|path| holds(path)).max();
    let roles = v.actor.roles();
    let role = roles.iter().copied().find(|&role| nearest(role).is_some()).or(roles.first().copied())?;

    let tab = |href: &'static str, label: String, is_current: bool| {
        view! { <a href=href aria-current=is_current.then_some("true")>{label}</a> }.into_any()
    };
    let areas = (roles.len() > 1).then(|| {
        let tabs: Vec<_> =
            roles.iter().map(|&one| tab(home_of(one), messages::role(v.l, one), one == role)).collect();
        view! { <nav class="roles" aria-label=say!(v.l, site.your_roles)>{tabs}</nav> }
    });
    let pages = pages_of(v.l, role).into_iter().filter(|&(path, _)| path != "/endline" || v.settings.trial);
    let tabs: Vec<_> = pages.map(|(path, label)| tab(path, label, Some(path) == nearest(role))).collect();
    Some(view! { {areas}<nav class="tabs" aria-label=say!(v.l, site.pages)>{tabs}</nav> }.into_any())
}
