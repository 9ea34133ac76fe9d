//! The server's side of the pages.

use axum::response::Html;
use leptos::prelude::*;

use crate::Locale;
use leptos_i18n::Locale as _;

/// The pages, whose styles and scripts are served under `assets`.
pub fn pages(assets: &'static str) -> axum::Router {
    crate::planner::routes().with_state(assets)
}

pub(crate) fn document(l: Locale, assets: &str, title: &'static str, content: AnyView) -> Html<String> {
    let page = view! {
        <html lang=l.as_str()>
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{title}</title>
                <link rel="icon" href=format!("{assets}/icon.svg") />
                <link rel="stylesheet" href=format!("{assets}/style.css") />
            </head>
            <body>
                <a class="skip" href="#main">{t!(l, site.skip)}</a>
                <main id="main">{content}</main>
            </body>
        </html>
    };
    Html(format!("<!DOCTYPE html>{}", page.to_html()))
}
