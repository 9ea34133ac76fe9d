//! Cards, notices and other small frames.

use leptos::prelude::*;

use crate::request::{t, use_visit};

/// Never the only sign of a meaning: words go with it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Warn,
    Bad,
}

impl Tone {
    pub fn class(self, base: &str) -> String {
        format!("{base}{}", ["", " good", " warn", " bad"][self as usize])
    }
}

#[component]
pub fn Card(title: String, children: Children) -> impl IntoView {
    view! { <section class="card"><h2>{title}</h2>{children()}</section> }
}

/// A card that only says why there is nothing to show.
#[component]
pub fn EmptyCard(text: String) -> impl IntoView {
    view! { <div class="card"><p class="empty">{text}</p></div> }
}

#[component]
pub fn Notice(#[prop(optional)] tone: Tone, text: String) -> impl IntoView {
    view! { <div class=tone.class("notice")><p>{text}</p></div> }
}

#[component]
pub fn Badge(#[prop(optional)] tone: Tone, text: String) -> impl IntoView {
    view! { <span class=tone.class("badge")>{text}</span> }
}

#[component]
pub fn Disclosure(summary: String, #[prop(optional)] open: bool, children: Children) -> impl IntoView {
    view! { <details open=open><summary>{summary}</summary><div class="stack">{children()}</div></details> }
}

/// Holds `<Figure>`s.
#[component]
pub fn Figures(children: Children) -> impl IntoView {
    view! { <dl class="figures spread">{children()}</dl> }
}

#[component]
pub fn Figure(name: String, value: String, #[prop(optional)] remark: String) -> impl IntoView {
    let remark = (!remark.is_empty()).then(|| view! { <dd>{remark}</dd> });
    view! { <div><dt>{name}</dt><dd class="figure">{value}</dd>{remark}</div> }
}

/// A picture that this program drew. `svg` goes into the page as it is.
#[component]
pub fn Drawing(class: &'static str, description: String, svg: String) -> impl IntoView {
    view! { <div class=class role="img" aria-label=description inner_html=svg></div> }
}

/// `forms.js` shows it, and makes it work.
#[component]
pub fn PrintButton() -> impl IntoView {
    view! { <button type="button" class="quiet" data-print="" hidden>{t!(site.print)}</button> }
}

/// Nothing while mail is being sent.
#[component]
pub fn MailWarning() -> impl IntoView {
    let folder = use_visit().ctx.transport.folder_path().map(|path| path.display().to_string());
    folder.map(|folder| view! { <Notice tone=Tone::Warn text=t!(admin.mail_in_folder, folder) /> })
}
