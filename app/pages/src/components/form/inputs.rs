//! Fields that are typed into.

use leptos::prelude::*;

use super::state::{sent_value, use_form};
use crate::request::{Upload, t};

#[component]
pub fn TextField(
    name: String,
    label: String,
    /// What is stored.
    #[prop(optional)]
    value: String,
    /// The input's `type`.
    #[prop(default = "text")]
    kind: &'static str,
    #[prop(optional)] hint: String,
    #[prop(optional)] inputmode: Option<&'static str>,
    #[prop(default = "off")] autocomplete: &'static str,
    #[prop(optional)] min: Option<String>,
    #[prop(optional)] max: Option<String>,
    #[prop(optional)] required: bool,
    #[prop(optional)] autofocus: bool,
    #[prop(optional)] multiple: bool,
) -> impl IntoView {
    let form = use_form();
    let fault = form.fault(&name, &label);
    let starts_empty = matches!(kind, "password" | "file" | "search");
    let value = (!starts_empty).then(|| form.value(&name, value));
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type=kind
                name=name
                value=value
                inputmode=inputmode
                autocomplete=(kind != "file").then_some(autocomplete)
                min=min
                max=max
                required=required
                autofocus=autofocus
                multiple=multiple
                aria-invalid=fault.is_some().then_some("true")
            />
            <FieldHint hint />
            {fault}
        </label>
    }
}

#[component]
pub fn TextArea(
    name: String,
    label: String,
    value: String,
    rows: u32,
    #[prop(optional)] hint: String,
    /// For a long text, which is better sent twice than typed twice.
    #[prop(optional)]
    keep_if_stale: bool,
) -> impl IntoView {
    let form = use_form();
    let fault = form.fault(&name, &label);
    let value = if keep_if_stale && form.was_sent() { sent_value(&name) } else { form.value(&name, value) };
    // Leptos does not escape the children of a textarea. HTML drops its first line break.
    let escaped = format!("\n{}", value.replace('&', "&amp;").replace('<', "&lt;"));
    view! {
        <label class="field">
            <span>{label}</span>
            <textarea name=name rows=rows aria-invalid=fault.is_some().then_some("true") inner_html=escaped></textarea>
            <FieldHint hint />
            {fault}
        </label>
    }
}

#[component]
pub fn FieldHint(hint: String) -> impl IntoView {
    (!hint.is_empty()).then(|| view! { <small>{hint}</small> })
}

/// Not of the type `email`, with which browsers refuse or rewrite addresses that have accents.
#[component]
pub fn EmailField(
    name: String,
    #[prop(optional)] value: String,
    #[prop(default = "off")] autocomplete: &'static str,
    #[prop(optional)] autofocus: bool,
) -> impl IntoView {
    view! { <TextField name label=t!(accounts.email) value inputmode="email" autocomplete required=true autofocus /> }
}

#[component]
pub fn WholeField(
    name: String,
    label: String,
    min: u32,
    max: u32,
    #[prop(optional)] value: String,
    #[prop(optional)] hint: String,
    #[prop(optional)] required: bool,
) -> impl IntoView {
    let (min, max) = (min.to_string(), max.to_string());
    view! { <TextField name label value hint kind="number" inputmode="numeric" min max required /> }
}

#[component]
pub fn DecimalField(
    name: String,
    label: String,
    #[prop(optional)] hint: String,
    value: f64,
) -> impl IntoView {
    view! { <TextField name label hint value=value.to_string() inputmode="decimal" required=true /> }
}

/// The value is a fraction, and is shown as a percentage.
#[component]
pub fn PercentField(
    name: String,
    label: String,
    #[prop(optional)] hint: String,
    value: f64,
) -> impl IntoView {
    view! { <DecimalField name label hint value={(value * 1e12).round() / 1e10} /> }
}

/// Has the focus, and always starts empty, since a scanner types after what is there.
#[component]
pub fn ScannerField(name: String, label: String) -> impl IntoView {
    view! { <TextField name label kind="search" required=true autofocus=true /> }
}

/// Its handler takes an `Upload`, and its form needs `has_file`.
#[component]
pub fn FileField(#[prop(optional)] multiple: bool, #[prop(optional)] hint: String) -> impl IntoView {
    view! { <TextField name=Upload::FIELD.to_owned() label=t!(people.file) kind="file" required=true multiple hint /> }
}
