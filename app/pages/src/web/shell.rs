//! What surrounds every page.

use axum::response::{Html, IntoResponse, Response};
use axum_extra::extract::CookieJar;
use leptos::prelude::RenderHtml;

use super::prelude::*;
use super::reply::MESSAGE;
use super::visit::with_query;
use super::{errors, navigation};
use crate::demo;

pub fn respond(v: &Visit, page: Page) -> Response {
    let status = v.problem.as_deref().map_or(page.status, errors::status);
    let shown = v.cookie(MESSAGE).map(|_| v.set_cookie(MESSAGE, String::new(), 0));
    let cookies = shown.into_iter().fold(CookieJar::new(), CookieJar::add);
    (status, cookies, Html(format!("<!DOCTYPE html>{}", document(v, page).to_html()))).into_response()
}

fn document(v: &Visit, page: Page) -> AnyView {
    let asset = |name: &str| format!("{}/{name}", v.assets);
    let script = |name| view! { <script type="module" src=asset(name)></script> };
    let scripts: Vec<_> = ["forms.js"].into_iter().chain(page.script).map(script).collect();
    let title = format!("{} · {}", page.title, v.settings.name);
    view! {
        <html lang=v.language.to_string()>
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{title}</title>
                <link rel="icon" href=asset("icon.svg") />
                <link rel="stylesheet" href=asset("style.css") />
                {scripts}
            </head>
            <body>
                <header class="site-head">
                    <a class="skip" href="#main">{say!(v.l, site.skip)}</a>
                    {v.demo.is_some().then(|| demo::banner(v))}
                    {bar(v)}
                    {navigation::menu(v)}
                </header>
                {content(v, page)}
                {footer(v)}
            </body>
        </html>
    }
    .into_any()
}

fn bar(v: &Visit) -> AnyView {
    let others = words::languages().iter().filter(|&&other| other != v.language).map(|&other| {
        let code = other.to_string();
        view! { <button class="link" name="language" value=code.clone() lang=code>{words::language_name(other)}</button> }
    });
    let mut query = v.query.clone();
    query.remove("lang");
    let account = match v.actor.is_signed_in() {
        true => view! {
            <form method="post" action="/sign-out"><button class="link">{say!(v.l, site.sign_out)}</button></form>
        }
        .into_any(),
        false => link("/sign-in", say!(v.l, site.sign_in)),
    };
    view! {
        <div class="site-bar">
            <a class="brand" href="/">
                <img src=format!("{}/icon.svg", v.assets) alt="" width="28" height="28" />
                <span>{v.settings.name.clone()}</span>
            </a>
            <form method="post" action="/language">
                {hidden("next", with_query(&v.path, &query))}
                {others.collect::<Vec<_>>()}
            </form>
            {account}
        </div>
    }
    .into_any()
}

fn content(v: &Visit, page: Page) -> AnyView {
    let Page { title, lead, back, is_narrow, has_own_heading, parts, .. } = page;
    let back = back.map(|(href, label)| view! { <a class="back" href=href>{label}</a> });
    let heading = (!has_own_heading)
        .then(|| view! { <header class="page-head"><h1>{title}</h1>{lead.map(text)}</header> });
    let message = v
        .cookie(MESSAGE)
        .map(|message| view! { <p class="notice good" role="status">{message.to_owned()}</p> });
    let problem = v.problem.as_deref().map(|problem| errors::summary(v, problem));
    view! { <main id="main" class:narrow=is_narrow>{back}{heading}{message}{problem}{parts}</main> }
        .into_any()
}

fn footer(v: &Visit) -> AnyView {
    let is_staff = Access::Staff.check(&v.actor).is_ok();
    let parts = all![
        link("/about", say!(v.l, site.about)),
        link("/planner", say!(v.l, site.planner_link)),
        (!v.actor.is_signed_in()).then(|| link("/staff/sign-in", say!(v.l, site.staff_sign_in))),
        is_staff.then(|| link("/staff/account", say!(v.l, site.signed_in_as, name = &v.name))),
    ];
    view! { <footer class="site-foot">{parts}</footer> }.into_any()
}
