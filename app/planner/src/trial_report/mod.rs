//! The report of a trial, as part of a page or as a file of its own.

mod effects;
mod figures;
mod findings;
mod flow;
mod method;
mod parts;
mod robustness;
mod sample;
mod table;
mod wording;

use leptos::prelude::*;
use trial::{Analysis, Flow};
use words::say;

use protocol::Language;

const TOKENS: &str = include_str!("../../../../style/1-tokens.css");
const ELEMENTS: &str = include_str!("../../../../style/2-elements.css");
const REPORT: &str = include_str!("../../../../style/9-report.css");

/// HTML for a page that has the site's style sheet and its own `h1`. It has no script and no
/// inline style.
pub fn fragment(analysis: &Analysis, flow: Option<&Flow>, language: Language) -> String {
    let sections = vec![
        findings::section(language, analysis),
        figures::forest_section(language, analysis),
        flow::section(language, analysis, flow),
        sample::section(language, analysis),
        effects::section(language, analysis),
        robustness::section(language, analysis),
        method::section(language, analysis),
    ];
    // Nothing hydrates the report, so it can do without the markers that Leptos leaves for that.
    view! { <div class="report">{sections}</div> }.to_html().replace("<!>", "")
}

/// One HTML file that needs no other.
pub fn document(analysis: &Analysis, flow: Option<&Flow>, language: Language) -> String {
    // The font is a file apart, so the reader's own takes its place.
    let tokens = TOKENS.split_once("@font-face").map_or(TOKENS, |(before, _)| before);
    let page = view! {
        <html lang=language.to_string()>
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <title>{say!(language, report.title)}</title>
                <style inner_html=[tokens, ELEMENTS, REPORT].concat()></style>
            </head>
            <body>
                <main class="report-file">
                    <h1>{say!(language, report.title)}</h1>
                    <div inner_html=fragment(analysis, flow, language)></div>
                </main>
            </body>
        </html>
    };
    format!("<!DOCTYPE html>{}", page.to_html())
}
