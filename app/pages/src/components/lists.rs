//! Lists, and what is said in place of an empty one.

use leptos::prelude::*;

/// Its children are the content of one `<li>`: `<List class="rows" items let:tube>…</List>`.
///
/// With the class `rows`, an item has a `div.row-main` on one side, and a `div.actions` on the other.
#[component]
pub fn List<Item: 'static, Content: IntoView + 'static>(
    class: &'static str,
    items: Vec<Item>,
    #[prop(optional)] if_empty: Option<String>,
    children: impl Fn(Item) -> Content + 'static,
) -> impl IntoView {
    frame(class, if_empty, items.into_iter().map(|item| children(item).into_any()).collect())
}

#[component]
pub fn TextList(class: &'static str, texts: Vec<String>) -> impl IntoView {
    view! { <List class items=texts let:text>{text}</List> }
}

/// Apart from `List`, so that it is compiled only once.
fn frame(class: &'static str, if_empty: Option<String>, items: Vec<AnyView>) -> AnyView {
    match if_empty.filter(|_| items.is_empty()) {
        Some(text) => view! { <p class="empty">{text}</p> }.into_any(),
        None => view! { <ul class=class>{items.into_iter().map(|item| view! { <li>{item}</li> }).collect_view()}</ul> }
            .into_any(),
    }
}
