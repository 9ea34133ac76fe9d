//! Fields that are picked from. An option is a value and its label.

use leptos::prelude::*;

use super::Form;

impl Form<'_> {
    pub fn select(
        self,
        name: &str,
        label: String,
        options: Vec<(String, String)>,
        stored: String,
    ) -> AnyView {
        let (chosen, fault) = (self.value(name, stored), self.fault(name, &label));
        let option = |(value, label): (String, String)| {
            let is_chosen = value == chosen;
            view! { <option value=value selected=is_chosen>{label}</option> }
        };
        view! {
            <label class="field">
                <span>{label}</span>
                <select name=name.to_owned()>{options.into_iter().map(option).collect_view()}</select>
                {fault}
            </label>
        }
        .into_any()
    }

    /// A single checkbox, whose field is sent only if it is ticked.
    pub fn switch(self, name: &str, label: String, hint: Option<String>, stored: bool) -> AnyView {
        let label = all![label, hint.map(|hint| view! { <small>{hint}</small> })].into_any();
        self.choice("checkbox", name, "on".into(), label, stored)
    }

    pub fn checkboxes(
        self,
        name: &str,
        legend: String,
        options: Vec<(String, String)>,
        stored: &[String],
    ) -> AnyView {
        self.group(name, legend, "choices", self.options("checkbox", name, options, stored))
    }

    pub fn radios(
        self,
        name: &str,
        legend: String,
        options: Vec<(String, String)>,
        stored: &[String],
    ) -> AnyView {
        self.group(name, legend, "choices", self.options("radio", name, options, stored))
    }

    pub fn options(
        self,
        kind: &'static str,
        name: &str,
        options: Vec<(String, String)>,
        stored: &[String],
    ) -> Vec<AnyView> {
        let option = |(value, label): (String, String)| {
            let is_stored = stored.contains(&value);
            self.choice(kind, name, value, label.into_any(), is_stored)
        };
        options.into_iter().map(option).collect()
    }

    /// Fields under one legend. `name` is what a fault of them all is filed under.
    pub fn group(self, name: &str, legend: String, class: &'static str, parts: Vec<AnyView>) -> AnyView {
        let fault = self.fault(name, &legend);
        view! { <fieldset><legend>{legend}</legend><div class=class>{parts}</div>{fault}</fieldset> }
            .into_any()
    }

    fn choice(self, kind: &'static str, name: &str, value: String, label: AnyView, stored: bool) -> AnyView {
        let is_chosen = self.is_chosen(name, &value, stored);
        view! {
            <label class="choice">
                <input type=kind name=name.to_owned() value=value checked=is_chosen />
                <span>{label}</span>
            </label>
        }
        .into_any()
    }
}
