//! How a setting is declared. Its field, its default, its faults and its place in a form all follow
//! from one entry in [`settings!`].

use std::collections::BTreeSet;

use jiff::civil::Time;
use jiff::tz::TimeZone;

use crate::{Day, Language, Text};

const MAX_LINE_CHARS: usize = 200;
const MAX_PARAGRAPH_CHARS: usize = 2000;

/// Declares a struct of settings, with `Default` and a method `settings` that lists them in order.
/// A stored copy that lacks a field takes its default. An entry reads:
///
/// ```text
/// [heading]    // only where a new part of the form begins
/// field: Type = default => Control { limits }, label key, hint key;
/// ```
///
/// `Control` is a variant of [`Control`], and the keys name texts in `words`.
macro_rules! settings {
    (@key) => { None };
    (@key $subject:ident . $key:ident) => { Some((stringify!($subject), stringify!($key))) };
    (@control $value:expr, Group) => { $crate::setting::Control::Group($value.settings()) };
    (@control $value:expr, OwnPage) => { $crate::setting::Control::OwnPage };
    (@control $value:expr, $kind:ident) => { $crate::setting::Control::$kind($value) };
    (@control $value:expr, $kind:ident { $($limits:tt)* }) => {
        $crate::setting::Control::$kind { value: $value, $($limits)* }
    };
    (
        $(#[$attribute:meta])*
        pub struct $name:ident {$(
            $([$heading_subject:ident . $heading:ident])?
            $(#[$doc:meta])*
            $field:ident: $type:ty = $default:expr => $control:ident $({ $($limits:tt)* })?
            $(, label $label_subject:ident . $label:ident $(, hint $hint_subject:ident . $hint:ident)?)?;
        )*}
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(default)]
        pub struct $name {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $name {
            /// Each with access to its value, so that a form can both show it and write to it.
            pub fn settings(&mut self) -> Vec<$crate::setting::Setting<'_>> {
                vec![$($crate::setting::Setting {
                    name: stringify!($field),
                    heading: settings!(@key $($heading_subject.$heading)?),
                    label: settings!(@key $($label_subject.$label)?),
                    hint: settings!(@key $($($hint_subject.$hint)?)?),
                    control: settings!(@control &mut self.$field, $control $({ $($limits)* })?),
                },)*]
            }
        }
    };
}
pub(crate) use settings;

/// The subject and the key of a text in `words`.
pub type TextKey = (&'static str, &'static str);

/// What is wrong, by the name of the field.
pub type SettingFaults = Vec<(String, SettingFault)>;

pub struct Setting<'a> {
    /// In the struct, in stored JSON and in the form.
    pub name: &'static str,
    /// Set on the first setting of each part of the form.
    pub heading: Option<TextKey>,
    pub label: Option<TextKey>,
    pub hint: Option<TextKey>,
    pub control: Control<'a>,
}

/// The kind of a setting, with its value and its limits.
pub enum Control<'a> {
    Line {
        value: &'a mut String,
        required: bool,
    },
    Paragraph(&'a mut String),
    /// A paragraph in each language.
    Translated(&'a mut Text),
    Whole {
        value: &'a mut u32,
        min: u32,
        max: u32,
    },
    /// A fraction from 0 to 1.
    Percent(&'a mut f64),
    /// Fractions that add up to 1.
    Weights(&'a mut [f64; 4]),
    Switch(&'a mut bool),
    /// A switch that stays as it is if a form does not show it, since a script may be older than it.
    Rule(&'a mut bool),
    Time(&'a mut Time),
    TimeZone(&'a mut String),
    Language(&'a mut Language),
    Day(&'a mut Day),
    /// At least one.
    LabDays(&'a mut BTreeSet<Day>),
    /// The settings of a struct within the struct.
    Group(Vec<Setting<'a>>),
    /// It has a page and checks of its own.
    OwnPage,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SettingFault {
    #[error("it is required")]
    Required,
    #[error("it must lie between {min} and {max}")]
    OutOfRange { min: u32, max: u32 },
    #[error("it is longer than {max} characters")]
    TooLong { max: usize },
    #[error("it is not the name of a time zone, such as America/Mexico_City")]
    UnknownZone,
    #[error("intake must close after it opens")]
    ClosesTooEarly,
    #[error("the weights must add up to 100%")]
    WeightsSum,
    #[error("sensitivity and specificity must add up to more than 100%, also in the largest pool")]
    TellsNothing,
}

impl Setting<'_> {
    /// The field for one language of a translated setting: `advice_es`.
    pub fn name_in(name: &str, language: Language) -> String {
        format!("{name}_{language}")
    }

    /// Those that it has by itself, whatever the other settings are.
    pub(crate) fn faults(self) -> SettingFaults {
        let unless = |holds: bool, fault| (!holds).then_some(fault);
        let too_long = |text: &str, max| unless(text.chars().count() <= max, SettingFault::TooLong { max });
        let fault = match self.control {
            Control::Line { value, required } => {
                unless(!(required && value.trim().is_empty()), SettingFault::Required)
                    .or(too_long(value, MAX_LINE_CHARS))
            }
            Control::Paragraph(value) => too_long(value, MAX_PARAGRAPH_CHARS),
            Control::Translated(text) => {
                let fault = |(language, text)| {
                    Some((Self::name_in(self.name, language), too_long(text, MAX_PARAGRAPH_CHARS)?))
                };
                return text.iter().filter_map(fault).collect();
            }
            Control::Whole { value, min, max } => {
                unless((min..=max).contains(value), SettingFault::OutOfRange { min, max })
            }
            Control::Percent(value) => {
                unless((0.0..=1.0).contains(value), SettingFault::OutOfRange { min: 0, max: 100 })
            }
            Control::Weights(weights) => {
                let add_up = (weights.iter().sum::<f64>() - 1.0).abs() < 1e-6;
                unless(add_up && weights.iter().all(|&weight| weight >= 0.0), SettingFault::WeightsSum)
            }
            Control::TimeZone(name) => unless(TimeZone::get(name).is_ok(), SettingFault::UnknownZone),
            Control::LabDays(days) => unless(!days.is_empty(), SettingFault::Required),
            Control::Group(settings) => return settings.into_iter().flat_map(Self::faults).collect(),
            Control::Switch(_)
            | Control::Rule(_)
            | Control::Time(_)
            | Control::Language(_)
            | Control::Day(_)
            | Control::OwnPage => None,
        };
        Vec::from_iter(fault.map(|fault| (self.name.to_owned(), fault)))
    }
}
