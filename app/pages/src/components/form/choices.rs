//! Fields that are picked from.

use leptos::prelude::*;
use protocol::Language;

use super::forms::Fieldset;
use super::inputs::FieldHint;
use super::state::use_form;

/// Each a value and its label.
pub type Options = Vec<(String, String)>;

#[component]
pub fn Select(
    name: String,
    label: String,
    options: Options,
    #[prop(optional)] value: String,
) -> impl IntoView {
    let form = use_form();
    let chosen = form.value(&name, value);
    let fault = form.fault(&name, &label);
    let option = |(value, label): (String, String)| {
        let is_chosen = value == chosen;
        view! { <option value=value selected=is_chosen>{label}</option> }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select name=name>{options.into_iter().map(option).collect_view()}</select>
            {fault}
        </label>
    }
}

/// Names each language in itself.
#[component]
pub fn LanguageSelect(name: String, label: String, value: Language) -> impl IntoView {
    let option = |&language: &Language| (language.code().to_owned(), words::language_name(language));
    view! { <Select name label options=words::languages().iter().map(option).collect() value=value.code().to_owned() /> }
}

/// One box or radio button. It sends its value only if it is ticked.
#[component]
pub fn Choice(
    #[prop(default = "checkbox")] kind: &'static str,
    name: String,
    #[prop(default = "on".to_owned())] value: String,
    label: String,
    #[prop(optional)] hint: String,
    /// What is stored.
    #[prop(optional)]
    checked: bool,
    #[prop(optional)] required: bool,
) -> impl IntoView {
    let checked = use_form().is_chosen(&name, &value, checked);
    view! {
        <label class="choice">
            <input type=kind name=name value=value checked=checked required=required />
            <span>{label}<FieldHint hint /></span>
        </label>
    }
}

/// A `<Choice>` for each option. They belong in a `<Fieldset>`.
#[component]
pub fn Choices(
    kind: &'static str,
    name: String,
    options: Options,
    /// The values that are stored.
    #[prop(optional)]
    chosen: Vec<String>,
) -> impl IntoView {
    let choice = |(value, label): (String, String)| {
        view! { <Choice kind name=name.clone() checked=chosen.contains(&value) value label /> }
    };
    options.into_iter().map(choice).collect_view()
}

/// `<Choices>` in a `<Fieldset>` of their own.
#[component]
pub fn ChoiceGroup(
    kind: &'static str,
    name: String,
    legend: String,
    options: Options,
    #[prop(optional)] chosen: Vec<String>,
    #[prop(default = "choices")] class: &'static str,
) -> impl IntoView {
    view! { <Fieldset name=name.clone() legend class><Choices kind name options chosen /></Fieldset> }
}

/// Each value of an enum by its code, for a `<Select>`.
pub fn options_of<T: serde::Serialize>(labelled: impl IntoIterator<Item = (T, String)>) -> Options {
    labelled.into_iter().map(|(value, label)| (service::code_of(value), label)).collect()
}
