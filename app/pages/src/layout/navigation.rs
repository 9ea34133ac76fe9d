//! Each role's pages.

use leptos::prelude::*;
use protocol::Language;
use serde::Deserialize;
use service::accounts::sessions::Hold;
use service::documents::Kind;
use service::{Actor, Role};
use words::say;

use crate::request::{t, use_visit};
use crate::{messages, paths};

/// The page that a visitor had asked for when they were sent to sign in.
#[derive(Deserialize)]
pub struct NextQuery {
    pub next: String,
}

/// Each a path and its name. The first is the role's home.
fn pages_of(language: Language, role: Role) -> Vec<(String, String)> {
    match role {
        Role::Participant => vec![
            (paths::Home.into(), say!(language, site.nav_home)),
            (paths::Pass.into(), say!(language, site.nav_pass)),
            (paths::Days.into(), say!(language, site.nav_days)),
            (paths::History.into(), say!(language, site.nav_history)),
            (paths::OwnData.into(), say!(language, site.nav_data)),
        ],
        Role::Coordinator => vec![
            (paths::Week.into(), say!(language, site.nav_week)),
            (paths::People.into(), say!(language, site.nav_people)),
            (paths::Enrolment.into(), say!(language, site.nav_enrolment)),
            (paths::Trends.into(), say!(language, site.nav_trends)),
            (paths::Risk.into(), say!(language, site.nav_risk)),
            (paths::Mail.into(), say!(language, site.nav_mail)),
            (paths::Endline.into(), say!(language, site.nav_endline)),
        ],
        Role::Lab => vec![
            (paths::Desk.into(), say!(language, site.nav_check_in)),
            (paths::Worksheet.into(), say!(language, site.nav_pools)),
            (paths::Bench.into(), say!(language, site.nav_bench)),
            (paths::Runs.into(), say!(language, site.nav_runs)),
            (paths::Results.into(), say!(language, site.nav_results)),
            (paths::Labels.into(), say!(language, site.nav_labels)),
        ],
        Role::Gate => vec![(paths::Gate.into(), say!(language, site.nav_gate))],
        Role::Researcher => vec![
            (paths::Trial.into(), say!(language, site.nav_trial)),
            (paths::Power.into(), say!(language, site.nav_power)),
            (paths::TrialReport.into(), say!(language, site.nav_report)),
            (paths::Enrolment.into(), say!(language, site.nav_enrolment)),
            (paths::Trends.into(), say!(language, site.nav_trends)),
        ],
        Role::Admin => vec![
            (paths::Admin.into(), say!(language, site.nav_overview)),
            (paths::Settings.into(), say!(language, site.nav_settings)),
            (paths::Document::of(Kind::Consent).into(), say!(language, site.nav_consent)),
            (paths::Document::of(Kind::Survey).into(), say!(language, site.nav_survey)),
            (paths::Assays.into(), say!(language, site.nav_assays)),
            (paths::Staff.into(), say!(language, site.nav_staff)),
            (paths::ApiTokens.into(), say!(language, site.nav_tokens)),
            (paths::Audit.into(), say!(language, site.nav_audit)),
        ],
    }
}

pub fn home_of(role: Role) -> String {
    pages_of(Language::ENGLISH, role).swap_remove(0).0
}

pub fn home(actor: &Actor) -> Option<String> {
    actor.roles().first().copied().map(home_of)
}

/// The only page of someone whose account is on hold.
pub fn page_for(hold: Hold) -> String {
    match hold {
        Hold::NeedsSecondFactor => paths::Account.into(),
        Hold::UnconfirmedAddress => paths::AwaitConfirmation.into(),
    }
}

/// Of these pages, the one that `path` is or lies closest below.
fn nearest(pages: &[(String, String)], path: &str) -> Option<String> {
    let holds = |page: &&String| {
        path.strip_prefix(page.as_str()).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    pages.iter().map(|(page, _)| page).filter(holds).max().cloned()
}

/// The visitor's roles, if they have several, and the pages of the one that they are in.
#[component]
pub fn Menu() -> impl IntoView {
    let visit = use_visit();
    let roles = visit.actor.roles();
    let menus = || roles.iter().map(|&role| (role, pages_of(visit.language, role)));
    let menu = menus().find(|(_, pages)| nearest(pages, &visit.path).is_some()).or_else(|| menus().next());
    menu.map(|(current_role, mut pages)| {
        let current_page = nearest(&pages, &visit.path);
        let endline = paths::Endline.to_string();
        pages.retain(|(path, _)| visit.settings.trial || *path != endline);
        let role_tab = |&role: &Role| {
            view! { <Tab href=home_of(role) label=messages::role(visit.language, role) is_current={role == current_role} /> }
        };
        let page_tab = |(href, label): (String, String)| {
            view! { <Tab is_current={current_page.as_ref() == Some(&href)} href label /> }
        };
        let role_tabs = (roles.len() > 1).then(|| {
            view! { <nav class="roles" aria-label=t!(site.your_roles)>{roles.iter().map(role_tab).collect_view()}</nav> }
        });
        view! {
            {role_tabs}
            <nav class="tabs" aria-label=t!(site.pages)>{pages.into_iter().map(page_tab).collect_view()}</nav>
        }
    })
}

#[component]
fn Tab(href: String, label: String, is_current: bool) -> impl IntoView {
    view! { <a href=href aria-current=is_current.then_some("true")>{label}</a> }
}
