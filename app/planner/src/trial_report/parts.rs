//! The building blocks of the report's sections.

use leptos::prelude::*;

pub fn section(title: String, content: Vec<AnyView>) -> AnyView {
    view! { <section><h2>{title}</h2>{content}</section> }.into_any()
}

pub fn paragraph(text: impl Into<String>) -> AnyView {
    view! { <p>{text.into()}</p> }.into_any()
}

/// A heading and a line on how to read what follows, kept together with it in print.
pub fn block(title: String, hint: impl Into<String>, content: AnyView) -> AnyView {
    view! { <div class="report-block"><h3>{title}</h3><p class="hint">{hint.into()}</p>{content}</div> }
        .into_any()
}
