//! The document around a page's content.

use leptos::prelude::*;

use super::alerts::AlertList;
use super::demo_banner::DemoBanner;
use super::header::SiteBar;
use super::navigation::Menu;
use super::summary::FaultSummary;
use crate::paths;
use crate::request::{t, use_visit};

#[component]
pub fn Page(
    title: String,
    /// A sentence below the title.
    #[prop(optional)]
    lead: Option<String>,
    /// The address and the name of the page above this one.
    #[prop(optional)]
    back: Option<(String, String)>,
    #[prop(optional)] narrow: bool,
    #[prop(optional)] has_own_heading: bool,
    /// The name of a module in `public/`.
    #[prop(optional)]
    script: Option<&'static str>,
    children: Children,
) -> impl IntoView {
    let visit = use_visit();
    // Before the summary, which links to the faulty fields among them.
    let content = children();
    let asset = |name: &str| format!("{}/{name}", visit.assets);
    let scripts = ["forms.js"].into_iter().chain(script);
    let full_title = format!("{title} · {}", visit.settings.name);
    let heading = (!has_own_heading).then(|| {
        view! { <header class="page-head"><h1>{title}</h1>{lead.map(|lead| view! { <p>{lead}</p> })}</header> }
    });
    let message = visit.cookies.message().map(str::to_owned);
    view! {
        <html lang=visit.language.code().to_owned()>
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{full_title}</title>
                <link rel="icon" href=asset("icon.svg") />
                <link rel="stylesheet" href=asset("style.css") />
                {scripts.map(|name| view! { <script type="module" src=asset(name)></script> }).collect_view()}
            </head>
            <body>
                <header class="site-head">
                    <a class="skip" href="#main">{t!(site.skip)}</a>
                    {visit.demo.is_some().then(|| view! { <DemoBanner /> })}
                    <SiteBar />
                    <Menu />
                </header>
                <main id="main" class:narrow=narrow>
                    {back.map(|(href, label)| view! { <a class="back" href=href>{label}</a> })}
                    {heading}
                    {message.map(|message| view! { <p class="notice good" role="status">{message}</p> })}
                    {visit.refused.clone().map(|refused| view! { <FaultSummary refused /> })}
                    <AlertList />
                    {content}
                </main>
                <Footer />
            </body>
        </html>
    }
}

#[component]
fn Footer() -> impl IntoView {
    let visit = use_visit();
    let is_stranger = !visit.actor.is_signed_in();
    let is_staff = visit.actor.staff_id().is_ok();
    view! {
        <footer class="site-foot">
            <a href=paths::About>{t!(site.about)}</a>
            <a href=paths::Planner>{t!(site.planner_link)}</a>
            {is_stranger.then(|| view! { <a href=paths::StaffSignIn>{t!(site.staff_sign_in)}</a> })}
            {is_staff.then(|| view! { <a href=paths::Account>{t!(site.signed_in_as, name = &visit.name)}</a> })}
        </footer>
    }
}
