//! The planner as a static site: what `export-planner` writes, and what works offline.
//!
//! Its pages are made without a request or a database, so they can hold nothing about anybody. All
//! their addresses are relative.

use leptos::prelude::*;
use serde_json::json;
use words::say;

use crate::embed::{self, Failure, Home};
use protocol::Language;

const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";

/// The name and text of a page and a web manifest for each language.
pub fn documents(assets: &str, scope: &str) -> Result<Vec<(String, String)>, Failure> {
    let mut documents = Vec::new();
    for &language in words::languages() {
        let planner = embed::example_at(Home { folder: "./", scope }, language, assets.to_owned())?;
        let page = view! { <Document language assets=assets.to_owned() planner /> };
        documents.push((page_name(language), format!("<!DOCTYPE html>{}", page.to_html())));
        documents.push((format!("{language}.webmanifest"), manifest(language, assets)));
    }
    Ok(documents)
}

/// The service worker finds a language's page by this name.
fn page_name(language: Language) -> String {
    if language == Language::default() { "index.html".into() } else { format!("{language}.html") }
}

#[component]
fn Document(language: Language, assets: String, planner: AnyView) -> impl IntoView {
    let asset = |name: &str| format!("{assets}/{name}");
    let others = words::languages().iter().filter(|&&other| other != language);
    let links = others.map(|&other| {
        view! { <a href=page_name(other) lang=other.to_string()>{words::language_name(other)}</a> }
    });
    view! {
        <html lang=language.to_string()>
            <head>
                <meta charset="utf-8" />
                <meta http-equiv="Content-Security-Policy" content=POLICY />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{say!(language, planner.app_name)}</title>
                <link rel="icon" href=asset("icon.svg") />
                <link rel="stylesheet" href=asset("style.css") />
                <script type="module" src=asset("start-planner.js")></script>
            </head>
            <body>
                <header class="site-head">
                    <div class="site-bar">
                        <span class="brand"><img src=asset("icon.svg") alt="" width="28" height="28" />"Poolwise"</span>
                        {links.collect_view()}
                    </div>
                </header>
                <main>{planner}</main>
            </body>
        </html>
    }
}

fn manifest(language: Language, assets: &str) -> String {
    json!({
        "name": say!(language, planner.app_name),
        "short_name": "Poolwise",
        "lang": language,
        "start_url": page_name(language),
        "display": "standalone",
        "theme_color": "#0b6b66",
        "background_color": "#f5f7f6",
        "icons": [{ "src": format!("{assets}/icon.svg"), "sizes": "any", "type": "image/svg+xml" }],
    })
    .to_string()
}
