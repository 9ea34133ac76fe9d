//! The planner as a static site: what `export-planner` writes, and what works offline.
//!
//! Its pages are made without a request or a database, so they can hold nothing about anybody. All
//! their addresses are relative.

use leptos::prelude::*;
use serde_json::json;

use super::Opening;
use super::page::{self, Failure};
use crate::Locale;

const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";
const LANGUAGES: [(Locale, &str, &str); 2] =
    [(Locale::en, "en", "index.html"), (Locale::es, "es", "es.html")];

/// Where a page finds the static site, and the addresses that its service worker answers for.
#[derive(Clone, Copy)]
pub struct Home<'a> {
    pub folder: &'a str,
    pub scope: &'a str,
}

/// The name and text of a page and a web manifest for each language.
pub fn documents(assets: &str, scope: &str) -> Result<Vec<(String, String)>, Failure> {
    let mut documents = Vec::new();
    for (l, code, name) in LANGUAGES {
        let opening = Opening { locale: l, assets: assets.to_owned(), ..page::solved_example()?.clone() };
        let planner = page::root(opening, Some(Home { folder: "./", scope }));
        documents.push((
            name.to_owned(),
            format!("<!DOCTYPE html>{}", document(l, code, assets, planner).to_html()),
        ));
        documents.push((format!("{code}.webmanifest"), manifest(l, code, name, assets)));
    }
    Ok(documents)
}

fn document(l: Locale, code: &'static str, assets: &str, planner: AnyView) -> AnyView {
    let asset = |name: &str| format!("{assets}/{name}");
    let language = |(other, code, name): (Locale, &'static str, &'static str)| {
        (other != l).then(|| view! { <a href=name lang=code>{t!(other, site.language_name)}</a> })
    };
    view! {
        <html lang=code>
            <head>
                <meta charset="utf-8" />
                <meta http-equiv="Content-Security-Policy" content=POLICY />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{t!(l, planner.app_name)}</title>
                <link rel="icon" href=asset("icon.svg") />
                <link rel="stylesheet" href=asset("style.css") />
                <script type="module" src=asset("start-planner.js")></script>
            </head>
            <body>
                <header class="site-head">
                    <div class="site-bar">
                        <span class="brand"><img src=asset("icon.svg") alt="" width="28" height="28" />"Poolwise"</span>
                        {LANGUAGES.into_iter().map(language).collect_view()}
                    </div>
                </header>
                <main>{planner}</main>
            </body>
        </html>
    }
    .into_any()
}

fn manifest(l: Locale, code: &str, page: &str, assets: &str) -> String {
    json!({
        "name": say!(l, planner.app_name),
        "short_name": "Poolwise",
        "lang": code,
        "start_url": page,
        "display": "standalone",
        "theme_color": "#0b6b66",
        "background_color": "#f5f7f6",
        "icons": [{ "src": format!("{assets}/icon.svg"), "sizes": "any", "type": "image/svg+xml" }],
    })
    .to_string()
}
