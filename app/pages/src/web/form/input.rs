//! Fields that are typed into.

use leptos::prelude::*;

use super::Form;

#[derive(Clone, Copy, PartialEq)]
enum Control {
    /// With its `type`.
    Line(&'static str),
    Lines(u32),
}

pub struct Input<'a> {
    form: Form<'a>,
    name: String,
    label: String,
    control: Control,
    value: String,
    hint: Option<String>,
    keyboard: Option<&'static str>,
    autocomplete: &'static str,
    range: Option<(String, String)>,
    is_required: bool,
    has_focus: bool,
}

impl<'a> Form<'a> {
    pub fn text(self, name: impl Into<String>, label: String) -> Input<'a> {
        Input {
            form: self,
            name: name.into(),
            label,
            control: Control::Line("text"),
            value: String::new(),
            hint: None,
            keyboard: None,
            autocomplete: "off",
            range: None,
            is_required: false,
            has_focus: false,
        }
    }

    /// Not of the type `email`, with which browsers refuse or rewrite addresses that have accents.
    pub fn email(self, label: String) -> Input<'a> {
        self.text("email", label).keyboard("email").required()
    }

    pub fn whole(self, name: impl Into<String>, label: String, min: u32, max: u32) -> Input<'a> {
        self.text(name, label).kind("number").keyboard("numeric").between(min, max)
    }

    pub fn decimal(self, name: impl Into<String>, label: String) -> Input<'a> {
        self.text(name, label).keyboard("decimal")
    }

    /// The value is a fraction, and is shown as a percentage.
    pub fn percent(self, name: impl Into<String>, label: String, value: f64) -> Input<'a> {
        self.decimal(name, label).value((value * 1e12).round() / 1e10).required()
    }

    pub fn lines(self, name: &str, label: String, rows: u32) -> Input<'a> {
        Input { control: Control::Lines(rows), ..self.text(name, label) }
    }

    pub fn file(self, label: String) -> Input<'a> {
        self.text("file", label).kind("file").required()
    }
}

impl Input<'_> {
    pub fn kind(self, kind: &'static str) -> Self {
        Self { control: Control::Line(kind), ..self }
    }

    pub fn value(self, value: impl ToString) -> Self {
        Self { value: value.to_string(), ..self }
    }

    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn keyboard(self, mode: &'static str) -> Self {
        Self { keyboard: Some(mode), ..self }
    }

    pub fn autocomplete(self, autocomplete: &'static str) -> Self {
        Self { autocomplete, ..self }
    }

    pub fn between(self, min: impl ToString, max: impl ToString) -> Self {
        Self { range: Some((min.to_string(), max.to_string())), ..self }
    }

    /// For a long text, which is better sent twice than typed twice.
    pub fn keep_if_stale(self) -> Self {
        if self.form.was_sent {
            let sent = self.form.v.form.get(&self.name);
            self.value(sent)
        } else {
            self
        }
    }

    pub fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub fn focused(self) -> Self {
        Self { has_focus: true, ..self }
    }

    /// Has the focus, and always starts empty, since a scanner types after what is there.
    pub fn for_scanner(self) -> Self {
        Self { control: Control::Line("search"), ..self.focused().required() }
    }

    pub fn into_any(self) -> AnyView {
        let Self { form, name, label, control, value, hint, keyboard, autocomplete, range, .. } = self;
        let fault = form.fault(&name, &label);
        let invalid = fault.is_some().then_some("true");
        let value = match control {
            Control::Line("password" | "file" | "search") => None,
            _ => Some(form.value(&name, value)),
        };
        let (min, max) = range.unzip();
        let control = match control {
            Control::Line(kind) => view! {
                <input
                    type=kind
                    name=name
                    value=value
                    inputmode=keyboard
                    autocomplete=(kind != "file").then_some(autocomplete)
                    min=min
                    max=max
                    required=self.is_required
                    autofocus=self.has_focus
                    aria-invalid=invalid
                />
            }
            .into_any(),
            Control::Lines(rows) => {
                // Leptos does not escape the children of a textarea. HTML drops its first line break.
                let escaped =
                    format!("\n{}", value.unwrap_or_default().replace('&', "&amp;").replace('<', "&lt;"));
                view! { <textarea name=name rows=rows aria-invalid=invalid inner_html=escaped></textarea> }
                    .into_any()
            }
        };
        let hint = hint.map(|hint| view! { <small>{hint}</small> });
        view! { <label class="field"><span>{label}</span>{control}{hint}{fault}</label> }.into_any()
    }
}
