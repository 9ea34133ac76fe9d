//! The form fields of settings, and their reading. Both follow the declarations in `protocol`.

use std::collections::BTreeSet;

use protocol::{Component, Control, Day, Setting, Text, TextKey};
use serde::de::DeserializeOwned;
use words::{Available, clock};

use crate::prelude::*;
use crate::request::{Fields, Percent};

const PARAGRAPH_ROWS: u32 = 3;

fn text(key: Option<TextKey>, values: &[(&str, String)]) -> String {
    key.map(|(subject, key)| words::translate(use_language(), subject, key, values)).unwrap_or_default()
}

/// A card for each heading.
pub fn cards(settings: Vec<Setting>) -> impl IntoView + use<> {
    let sections = runs(settings, |_, next| next.heading.is_none());
    let card = |settings: Vec<Setting>| {
        let title = text(settings[0].heading, &[]);
        let fields = fields(settings);
        view! { <Card title>{fields}</Card> }
    };
    sections.into_iter().map(card).collect_view()
}

/// Short fields that follow each other share a line. Call it among a form's children.
pub fn fields(settings: Vec<Setting>) -> impl IntoView + use<> {
    let is_short = |setting: &Setting| matches!(setting.control, Control::Whole { .. } | Control::Time(_));
    let line = |settings: Vec<Setting>| match is_short(&settings[0]) {
        true => {
            view! { <div class="fields">{settings.into_iter().map(field).collect_view()}</div> }.into_any()
        }
        false => settings.into_iter().map(field).collect_view().into_any(),
    };
    runs(settings, |last, next| is_short(last) && is_short(next)).into_iter().map(line).collect_view()
}

/// Like `chunk_by`, but it takes the settings over.
fn runs<'a>(
    settings: Vec<Setting<'a>>,
    continues: impl Fn(&Setting, &Setting) -> bool,
) -> Vec<Vec<Setting<'a>>> {
    let mut runs: Vec<Vec<Setting>> = Vec::new();
    for setting in settings {
        match runs.last_mut().filter(|run| run.last().is_some_and(|last| continues(last, &setting))) {
            Some(run) => run.push(setting),
            None => runs.push(vec![setting]),
        }
    }
    runs
}

pub fn field(setting: Setting) -> leptos::prelude::AnyView {
    let name = setting.name.to_owned();
    let label = text(setting.label, &[]);
    let hint = text(setting.hint, &[]);
    match setting.control {
        Control::Line { value, required } => {
            view! { <TextField name label hint value=value.clone() required /> }.into_any()
        }
        Control::Paragraph(value) => {
            view! { <TextArea name label hint value=value.clone() rows=PARAGRAPH_ROWS /> }.into_any()
        }
        Control::Translated(value) => {
            view! { <Translations name label=setting.label hint value=value.clone() /> }.into_any()
        }
        Control::Whole { value, min, max } => {
            view! { <WholeField name label hint min max value=value.to_string() required=true /> }.into_any()
        }
        Control::Percent(&mut value) => view! { <PercentField name label hint value /> }.into_any(),
        Control::Weights(&mut weights) => view! { <Weights name label weights /> }.into_any(),
        Control::Switch(&mut checked) => view! { <Choice name label hint checked /> }.into_any(),
        Control::Rule(&mut checked) => {
            view! { <Hidden name=shown(&name) value="yes" /><Choice name label hint checked /> }.into_any()
        }
        Control::Time(&mut time) => {
            view! { <TextField name label hint kind="time" value=clock(time) required=true /> }.into_any()
        }
        Control::TimeZone(zone) => {
            view! { <Select name label options=zones(zone) value=zone.clone() /> }.into_any()
        }
        Control::Language(&mut value) => view! { <LanguageSelect name label value /> }.into_any(),
        Control::Day(day) => {
            view! { <Select name label options=days() value=day.code().to_owned() /> }.into_any()
        }
        Control::LabDays(days) => view! { <LabDays name label stored=days.clone() /> }.into_any(),
        Control::Group(settings) => fields(settings).into_any(),
        Control::OwnPage => ().into_any(),
    }
}

/// Writes what the form sent into the settings, or fails with all that cannot be read.
pub fn read(form: &Fields, settings: Vec<Setting>) -> service::Result {
    let mut reader = Reader { form, faults: Vec::new() };
    settings.into_iter().for_each(|setting| reader.setting(setting));
    if reader.faults.is_empty() { Ok(()) } else { Err(Error::Invalid(reader.faults)) }
}

struct Reader<'a> {
    form: &'a Fields,
    faults: Vec<(String, FieldFault)>,
}

impl Reader<'_> {
    fn setting(&mut self, Setting { name, control, .. }: Setting) {
        match control {
            Control::Line { value, .. } | Control::Paragraph(value) | Control::TimeZone(value) => {
                self.field(name, |typed: String| *value = typed.trim().to_owned());
            }
            Control::Translated(text) => {
                for &language in words::languages() {
                    self.field(&Setting::name_in(name, language), |typed: String| {
                        text.set(language, typed.trim())
                    });
                }
            }
            // A script that fills this form in may be older than the setting.
            Control::Whole { .. } | Control::Percent(_) if self.form.typed(name).is_empty() => {}
            Control::Rule(_)
                if self.form.typed(name).is_empty() && self.form.typed(&shown(name)).is_empty() => {}
            Control::Whole { value, .. } => self.field(name, |typed| *value = typed),
            Control::Percent(value) => self.field(name, |Percent(typed)| *value = typed),
            Control::Weights(weights) => {
                for (component, weight) in Component::ALL.into_iter().zip(weights) {
                    self.field(weight_field(component), |Percent(typed)| *weight = typed);
                }
            }
            Control::Switch(value) | Control::Rule(value) => self.field(name, |ticked| *value = ticked),
            Control::Time(value) => self.field(name, |typed| *value = typed),
            Control::Language(value) => self.field(name, |Available(chosen)| *value = chosen),
            Control::Day(value) => self.field(name, |chosen| *value = chosen),
            Control::LabDays(value) => self.field(name, |chosen| *value = chosen),
            Control::Group(settings) => settings.into_iter().for_each(|setting| self.setting(setting)),
            Control::OwnPage => {}
        }
    }

    fn field<T: DeserializeOwned>(&mut self, name: &str, store: impl FnOnce(T)) {
        match self.form.read_field(name) {
            Ok(value) => store(value),
            Err(faults) => self.faults.extend(faults),
        }
    }
}

/// The field that tells a box which was left empty from one that the form does not have.
fn shown(name: &str) -> String {
    format!("{name}_shown")
}

fn zones(current: &str) -> Options {
    let known = jiff::tz::db().available().map(|zone| zone.to_string());
    let zones: BTreeSet<_> =
        known.filter(|zone| zone.contains('/') || zone == "UTC").chain([current.to_owned()]).collect();
    zones.into_iter().map(|zone| (zone.clone(), zone)).collect()
}

fn days() -> Options {
    let visit = use_visit();
    Day::ALL.map(|day| (day.code().to_owned(), capitalised(visit.dates().weekday(day)))).into()
}

#[component]
fn LabDays(name: String, label: String, stored: BTreeSet<Day>) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let chosen = stored.iter().map(|day| day.code().to_owned()).collect();
    let uncovered: Vec<_> =
        dates.calendar.uncovered_days().into_iter().map(|day| dates.weekday(day)).collect();
    view! {
        <ChoiceGroup kind="checkbox" name legend=label class="choices across" options=days() chosen />
        {(!uncovered.is_empty()).then(|| view! { <Notice text=t!(admin.uncovered, days = uncovered.join(", ")) /> })}
    }
}

/// A field for each language, with the hint below the last.
#[component]
fn Translations(name: String, label: Option<TextKey>, hint: String, value: Text) -> impl IntoView {
    let languages = words::languages();
    let field = |&language| {
        let named = [("code", format!("{language}")), ("name", words::language_name(language))];
        let hint = if languages.last() == Some(&language) { hint.clone() } else { String::new() };
        view! {
            <TextArea
                name=Setting::name_in(&name, language)
                label=text(label, &named)
                hint
                value=value.written_in(language).to_owned()
                rows=PARAGRAPH_ROWS
            />
        }
    };
    languages.iter().map(field).collect_view()
}

fn weight_field(component: Component) -> &'static str {
    match component {
        Component::Social => "social",
        Component::Resources => "resources",
        Component::Psychosocial => "psychosocial",
        Component::Performance => "performance",
    }
}

#[component]
fn Weights(name: String, label: String, weights: [f64; 4]) -> impl IntoView {
    let field = |(component, value)| {
        let label = match component {
            Component::Social => t!(admin.social),
            Component::Resources => t!(admin.resources),
            Component::Psychosocial => t!(admin.psychosocial),
            Component::Performance => t!(admin.performance),
        };
        view! { <PercentField name=weight_field(component).to_owned() label value /> }
    };
    view! {
        <Fieldset name legend=label class="fields">
            {Component::ALL.into_iter().zip(weights).map(field).collect_view()}
        </Fieldset>
    }
}
