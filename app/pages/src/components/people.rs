//! How staff pages name a person, and remind several.

use leptos::prelude::*;
use service::people::Named;

use super::form::{Form, Submit};
use crate::messages;
use crate::request::{t, use_language};

pub fn name_of(person: &Named) -> String {
    messages::name(use_language(), person)
}

/// With the institution's id, which tells namesakes apart.
#[component]
pub fn Identity(person: Named) -> impl IntoView {
    view! {
        <strong>{name_of(&person)}</strong>
        {person.institutional_id.map(|id| view! { <p class="hint">{id}</p> })}
    }
}

#[component]
pub fn RemindButton(#[prop(into)] action: String, count: usize) -> impl IntoView {
    match count {
        0 => view! { <p class="hint">{t!(enrolment.nobody_due)}</p> }.into_any(),
        _ => view! { <Form action><Submit label=t!(enrolment.remind, count) /></Form> }.into_any(),
    }
}
