//! The parts that pages are put together from. Text given to them always stays text.

use leptos::prelude::*;
use service::Listing;
use service::people::Named;

use super::visit::Visit;

/// Never the only sign of a meaning: words go with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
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

pub fn text(text: String) -> AnyView {
    view! { <p>{text}</p> }.into_any()
}

/// Keeps the line breaks of what an admin wrote.
pub fn prose(text: &str) -> AnyView {
    view! { <p class="prose">{text.to_owned()}</p> }.into_any()
}

pub fn hint(text: String) -> AnyView {
    view! { <p class="hint">{text}</p> }.into_any()
}

pub fn empty(text: String) -> AnyView {
    view! { <p class="empty">{text}</p> }.into_any()
}

pub fn strong(text: String) -> AnyView {
    view! { <strong>{text}</strong> }.into_any()
}

pub fn code(text: impl Into<String>) -> AnyView {
    view! { <code>{text.into()}</code> }.into_any()
}

pub fn subheading(text: String) -> AnyView {
    view! { <h3>{text}</h3> }.into_any()
}

pub fn number(number: impl ToString) -> AnyView {
    number.to_string().into_any()
}

pub fn badge(tone: Tone, text: String) -> AnyView {
    view! { <span class=tone.class("badge")>{text}</span> }.into_any()
}

pub fn link(href: impl Into<String>, label: String) -> AnyView {
    view! { <a href=href.into()>{label}</a> }.into_any()
}

pub fn button_link(href: impl Into<String>, label: String) -> AnyView {
    view! { <a class="button" href=href.into()>{label}</a> }.into_any()
}

pub fn quiet_link(href: impl Into<String>, label: String) -> AnyView {
    view! { <a class="button quiet" href=href.into()>{label}</a> }.into_any()
}

/// `forms.js` shows it, and makes it work.
pub fn print_button(v: &Visit) -> AnyView {
    view! { <button type="button" class="quiet" data-print="" hidden>{say!(v.l, site.print)}</button> }
        .into_any()
}

/// A box that `class` lays out.
pub fn block(class: impl Into<String>, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class.into()>{parts}</div> }.into_any()
}

pub fn actions(parts: Vec<AnyView>) -> AnyView {
    block("actions", parts)
}

/// Side by side where there is room.
pub fn columns(parts: Vec<AnyView>) -> AnyView {
    block("columns", parts)
}

pub fn notice(tone: Tone, message: String) -> AnyView {
    block(tone.class("notice"), all![text(message)])
}

pub fn card(title: String, parts: Vec<AnyView>) -> AnyView {
    view! { <section class="card"><h2>{title}</h2>{parts}</section> }.into_any()
}

pub fn panel(parts: Vec<AnyView>) -> AnyView {
    block("card", parts)
}

pub fn disclosure(summary: String, is_open: bool, parts: Vec<AnyView>) -> AnyView {
    view! { <details open=is_open><summary>{summary}</summary><div class="stack">{parts}</div></details> }
        .into_any()
}

pub fn list(class: &'static str, items: Vec<AnyView>) -> AnyView {
    let items: Vec<_> = items.into_iter().map(|item| view! { <li>{item}</li> }).collect();
    view! { <ul class=class>{items}</ul> }.into_any()
}

pub fn bullets(items: Vec<AnyView>) -> AnyView {
    list("bullets", items)
}

/// A list whose items each have their text on one side, and a state or an action on the other.
pub fn rows(items: Vec<(Vec<AnyView>, Vec<AnyView>)>) -> AnyView {
    list(
        "rows",
        items
            .into_iter()
            .map(|(main, side)| all![block("row-main", main), actions(side)].into_any())
            .collect(),
    )
}

/// Each with a name, a value, and a remark that may be empty.
pub fn figures(figures: Vec<(String, String, String)>) -> AnyView {
    let figure = |(name, value, remark): (String, String, String)| {
        let remark = (!remark.is_empty()).then(|| view! { <dd>{remark}</dd> });
        view! { <div><dt>{name}</dt><dd class="figure">{value}</dd>{remark}</div> }
    };
    view! { <dl class="figures spread">{figures.into_iter().map(figure).collect_view()}</dl> }.into_any()
}

/// On a phone, each row becomes a block with its headings beside the values.
pub fn table(headings: &[String], rows: Vec<Vec<AnyView>>) -> AnyView {
    let heading = |text: &String| view! { <th scope="col">{text.clone()}</th> };
    let cell =
        |(cell, heading): (AnyView, &String)| view! { <td data-label=heading.clone()><div>{cell}</div></td> };
    let row =
        |cells: Vec<AnyView>| view! { <tr>{cells.into_iter().zip(headings).map(cell).collect_view()}</tr> };
    view! {
        <table class="records">
            <thead><tr>{headings.iter().map(heading).collect_view()}</tr></thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

pub fn table_or(if_empty: String, headings: &[String], rows: Vec<Vec<AnyView>>) -> AnyView {
    if rows.is_empty() { empty(if_empty) } else { table(headings, rows) }
}

pub fn pager<T>(v: &Visit, listing: &Listing<T>) -> Option<AnyView> {
    let Listing { page, pages, .. } = *listing;
    (pages > 1).then(|| {
        actions(all![
            (page > 1).then(|| quiet_link(v.here_with("page", page - 1), say!(v.l, site.previous))),
            hint(say!(v.l, site.page_of, page, pages)),
            (page < pages).then(|| quiet_link(v.here_with("page", page + 1), say!(v.l, site.next))),
        ])
    })
}

pub fn name_of(v: &Visit, person: &Named) -> String {
    person.name.clone().unwrap_or_else(|| say!(v.l, site.withdrawn_person))
}

/// With the institution's id, which tells namesakes apart.
pub fn identified(v: &Visit, person: &Named) -> Vec<AnyView> {
    all![strong(name_of(v, person)), person.institutional_id.clone().map(hint)]
}

/// A picture that this program drew.
pub fn drawing(class: &'static str, description: String, svg: String) -> AnyView {
    view! { <div class=class role="img" aria-label=description inner_html=svg></div> }.into_any()
}
