//! A mail's parts as plain text and as HTML.

use leptos::prelude::*;
use service::mail::Letter;

use super::content::Part;

// Mail programs read no style sheets.
const BODY: &str =
    "margin:0;padding:24px 16px;background:#f5f7f6;color:#1b2a2d;font:16px/1.5 system-ui,sans-serif";
const SHEET: &str = "max-width:520px;margin:auto;padding:8px 24px;border-radius:14px;background:#fff";
const BUTTON: &str = "display:inline-block;padding:12px 20px;border-radius:8px;background:#0b6b66;color:#fff;font-weight:600;text-decoration:none";

pub fn text(letter: &Letter, parts: &[Part]) -> String {
    let paragraph = |part: &Part| match part {
        Part::Text(text) | Part::Strong(text) => text.clone(),
        Part::Button { label, address } => format!("{label}:\n{address}"),
    };
    format!(
        "{}\n\n-- \n{}\n",
        parts.iter().map(paragraph).collect::<Vec<_>>().join("\n\n"),
        signature(letter)
    )
}

pub fn html(letter: &Letter, subject: &str, parts: &[Part]) -> String {
    let paragraph = |part: &Part| match part {
        Part::Text(text) => view! { <p style="white-space:pre-line">{text.clone()}</p> }.into_any(),
        Part::Strong(text) => {
            view! { <p style="font-size:19px;font-weight:700">{text.clone()}</p> }.into_any()
        }
        Part::Button { label, address } => {
            view! { <p><a style=BUTTON href=address.clone()>{label.clone()}</a></p> }.into_any()
        }
    };
    let page = view! {
        <html lang=letter.language.to_string()>
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width" />
                <title>{subject.to_owned()}</title>
            </head>
            <body style=BODY>
                <div style=SHEET>
                    {parts.iter().map(paragraph).collect_view()}
                    <p style="color:#526366;font-size:14px;white-space:pre-line">{signature(letter)}</p>
                </div>
            </body>
        </html>
    };
    // Leptos leaves markers for hydration, which some mail programs would show.
    format!("<!DOCTYPE html>{}", page.to_html().replace("<!>", ""))
}

fn signature(letter: &Letter) -> String {
    format!("{}\n{}", letter.settings.name, letter.settings.contact).trim().to_owned()
}
