//! Tables, and the way through a long one.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::context::Provider;
use leptos::prelude::*;
use serde::Deserialize;

use crate::request::{field, t, use_visit};

/// Hands each cell its heading, which a phone shows beside the value.
struct Columns {
    headings: Vec<String>,
    cells: AtomicUsize,
}

/// Holds a `<tr>` for each record, with a `<Cell>` for each heading.
#[component]
pub fn Table(
    #[prop(into)] headings: Vec<String>,
    /// Said in place of a table without rows.
    #[prop(optional)]
    if_empty: Option<String>,
    children: Children,
) -> impl IntoView {
    let head = headings.iter().cloned().map(|text| view! { <th scope="col">{text}</th> }).collect_view();
    let columns = Arc::new(Columns { headings, cells: AtomicUsize::new(0) });
    let rows = view! { <Provider value=columns.clone()>{children()}</Provider> };
    match if_empty.filter(|_| columns.cells.load(Ordering::Relaxed) == 0) {
        Some(text) => view! { <p class="empty">{text}</p> }.into_any(),
        None => view! { <table class="records"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table> }
            .into_any(),
    }
}

#[component]
pub fn Cell(children: Children) -> impl IntoView {
    let columns: Arc<Columns> = expect_context();
    let column = columns.cells.fetch_add(1, Ordering::Relaxed) % columns.headings.len();
    view! { <td data-label=columns.headings[column].clone()><div>{children()}</div></td> }
}

#[derive(Deserialize)]
pub struct PageQuery {
    /// From 1.
    pub page: Option<usize>,
}

impl PageQuery {
    pub fn number(&self) -> usize {
        self.page.unwrap_or(1)
    }
}

#[component]
pub fn Pager(page: usize, pages: usize) -> impl IntoView {
    let link = |page: usize, label: String| {
        view! { <a class="button quiet" href=use_visit().address_with(field!(PageQuery.page), page)>{label}</a> }
    };
    (pages > 1).then(|| {
        view! {
            <div class="actions">
                {(page > 1).then(|| link(page - 1, t!(site.previous)))}
                <p class="hint">{t!(site.page_of, page, pages)}</p>
                {(page < pages).then(|| link(page + 1, t!(site.next)))}
            </div>
        }
    })
}
