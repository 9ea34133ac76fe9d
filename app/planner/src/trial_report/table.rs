//! A table of figures, in which a reason takes the place of what could not be estimated.

use leptos::prelude::*;
use trial::Estimated;

use super::{parts, wording};
use protocol::Language;

/// The text cells at the start of a row, then its figures.
pub struct Row {
    language: Language,
    cells: Vec<AnyView>,
}

impl Row {
    pub fn new(language: Language, head: String) -> Self {
        Self { language, cells: vec![view! { <th scope="row">{head}</th> }.into_any()] }
    }

    /// With a second, fainter line under its head.
    pub fn detailed(language: Language, head: String, detail: impl Into<String>) -> Self {
        Self {
            language,
            cells: vec![view! { <th scope="row">{head}" "<small>{detail.into()}</small></th> }.into_any()],
        }
    }

    pub fn figures<const N: usize>(mut self, figures: [String; N]) -> Self {
        self.cells.extend(figures.map(|figure| view! { <td class="number">{figure}</td> }.into_any()));
        self
    }

    /// `N` figures, or the reason across as many columns.
    pub fn estimated<T, const N: usize>(
        self,
        result: &Estimated<T>,
        figures: impl FnOnce(&T) -> [String; N],
    ) -> Self {
        self.then(result, N, |row, value| row.figures(figures(value)))
    }

    /// What `fill` adds, or the reason across the `columns` that it would have taken.
    pub fn then<T>(
        mut self,
        result: &Estimated<T>,
        columns: usize,
        fill: impl FnOnce(Self, &T) -> Self,
    ) -> Self {
        match result {
            Ok(value) => fill(self, value),
            Err(reason) => {
                let reason = wording::not_estimated(self.language, reason);
                self.cells.push(view! { <td class="report-reason" colspan=columns>{reason}</td> }.into_any());
                self
            }
        }
    }
}

/// Nothing if there are no rows. The first of `header` stands over the rows' heads.
pub fn table(title: String, hint: impl Into<String>, header: &[String], rows: Vec<Row>) -> AnyView {
    if rows.is_empty() {
        return ().into_any();
    }
    let head = |(index, name): (usize, &String)| view! { <th scope="col" class:number={index > 0}>{name.clone()}</th> };
    let heads: Vec<_> = header.iter().enumerate().map(head).collect();
    let rows: Vec<_> = rows.into_iter().map(|row| view! { <tr>{row.cells}</tr> }).collect();
    let table = view! {
        <div class="table-scroll" role="region" aria-label=title.clone() tabindex="0">
            <table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>
        </div>
    };
    parts::block(title, hint, table.into_any())
}
