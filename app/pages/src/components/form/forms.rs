//! The kinds of form, and the parts of one that are neither typed into nor picked from.

use leptos::context::Provider;
use leptos::prelude::*;
use service::Error;

use super::state::{FormState, sent_value, use_form};
use crate::components::boxes::Disclosure;
use crate::request::use_visit;

#[component]
pub fn Form(
    /// A type of `paths`. Without one, the form is sent to its page's own path.
    #[prop(into, default = use_visit().path.clone())]
    action: String,
    #[prop(default = "stack")] class: &'static str,
    /// For a form that the page repeats: whether this is the one that was sent, if any was.
    #[prop(default = true)]
    is_sender: bool,
    #[prop(optional)] has_file: bool,
    children: Children,
) -> impl IntoView {
    let state = if is_sender { FormState::of(&action) } else { FormState::Fresh };
    let address = use_visit().query.appended_to(&action);
    view! {
        <form class=class method="post" action=address enctype=has_file.then_some("multipart/form-data")>
            <Provider value=state>{children()}</Provider>
        </form>
    }
}

/// For an action that cannot be undone: it opens first, and says what it will do.
#[component]
pub fn GuardedForm(
    #[prop(into, default = use_visit().path.clone())] action: String,
    summary: String,
    consequence: String,
    #[prop(default = true)] is_sender: bool,
    children: Children,
) -> impl IntoView {
    let open = is_sender && FormState::of(&action).was_sent();
    view! {
        <Disclosure summary open>
            <p>{consequence}</p>
            <Form action is_sender>{children()}</Form>
        </Disclosure>
    }
}

/// Changes nothing but the page's query.
#[component]
pub fn QueryForm(#[prop(default = "inline")] class: &'static str, children: Children) -> impl IntoView {
    view! {
        <form class=class method="get" action=use_visit().path.clone()>
            <Provider value=FormState::Query>{children()}</Provider>
        </form>
    }
}

/// The fields of one of a form's many things. If the form was refused, they keep what was typed, unless
/// the page has gained them since, or their own thing is what has changed in the meantime.
#[component]
pub fn FormPart(was_sent: bool, is_unchanged: bool, children: Children) -> impl IntoView {
    let state = match use_form() {
        _ if !was_sent => FormState::Fresh,
        FormState::Stale if is_unchanged => FormState::Refused,
        state => state,
    };
    view! { <Provider value=state>{children()}</Provider> }
}

/// Fields under one legend.
#[component]
pub fn Fieldset(
    /// What a fault of them all is filed under.
    #[prop(optional, into)]
    name: String,
    legend: String,
    #[prop(default = "choices")] class: &'static str,
    children: Children,
) -> impl IntoView {
    let fields = children();
    let fault = use_form().fault(&name, &legend);
    view! { <fieldset><legend>{legend}</legend><div class=class>{fields}</div>{fault}</fieldset> }
}

#[component]
pub fn Hidden(name: String, value: impl ToString + 'static) -> impl IntoView {
    view! { <input type="hidden" name=name value=value.to_string() /> }
}

/// Says which state the user saw. A refusal for bad input keeps it, and one for a change in the
/// meantime, which the user has now been told of, moves it on.
#[component]
pub fn StaleGuard(name: String, current: String) -> impl IntoView {
    let is_invalid = use_visit().refused.as_ref().is_some_and(|why| matches!(*why.error, Error::Invalid(_)));
    let value = if use_form().was_sent() && is_invalid { sent_value(&name) } else { current };
    view! { <Hidden name value /> }
}

/// A form's button. `class` is `quiet` or `danger`, unless it is the page's main action.
#[component]
pub fn Submit(label: String, #[prop(optional)] class: Option<&'static str>) -> impl IntoView {
    let button = match class {
        Some(class) => view! { <button class=class>{label}</button> }.into_any(),
        None => view! { <button>{label}</button> }.into_any(),
    };
    view! { <div class="actions">{button}</div> }
}
