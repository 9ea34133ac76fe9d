//! One question, and what counts as an answer to it.

use std::collections::BTreeSet;

use serde::Deserialize;

use super::{Component, Points};
use crate::{DocumentFault, Text};

pub const MAX_ANSWER_CHARS: usize = 200;
const MAX_SCALE_STEPS: u32 = 11;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub key: String,
    pub text: Text,
    pub kind: Kind,
    #[serde(default)]
    min: u32,
    #[serde(default)]
    max: u32,
    /// What the two ends of a scale mean.
    pub low: Option<Text>,
    pub high: Option<Text>,
    #[serde(default)]
    pub choices: Vec<Choice>,

    pub(super) component: Option<Component>,
    pub(super) points: Option<Points>,
    #[serde(default)]
    pub(super) reversed: bool,
    /// Questions that share an item count once, by their mean.
    pub(super) item: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// A whole number from `min` to `max`, typed.
    Number,
    Percent,
    /// A whole number from `min` to `max`, picked.
    Scale,
    Choice,
    Text,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Choice {
    pub value: String,
    /// Each language is a key beside `value`.
    #[serde(flatten)]
    label: Text,
    /// This choice declines to answer.
    #[serde(default)]
    pub declines: bool,
}

impl Choice {
    pub fn label(&self) -> &Text {
        &self.label
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AnswerFault {
    #[error("a whole number from {min} to {max}")]
    NotWhole { min: u32, max: u32 },
    #[error("a percentage from 0 to 100")]
    NotAPercentage,
    #[error("one of {}", values.join(", "))]
    NotAChoice { values: Vec<String> },
    #[error("at most {MAX_ANSWER_CHARS} characters")]
    TooLong,
}

impl Question {
    /// The least and the greatest answer, for the kinds that take a number.
    pub fn range(&self) -> (u32, u32) {
        if self.kind == Kind::Percent { (0, 100) } else { (self.min, self.max) }
    }

    /// A 4 out of 5 is no 4 out of 10, but an age or a named choice is the same within any limits.
    pub(super) fn has_scale_of(&self, other: &Self) -> bool {
        let steps = |question: &Self| -> Vec<f64> {
            let offered = question.choices.iter().filter(|choice| !choice.declines);
            offered.filter_map(|choice| choice.value.parse().ok()).collect()
        };
        self.kind == other.kind
            && (self.kind != Kind::Scale || self.range() == other.range())
            && steps(self) == steps(other)
    }

    pub fn is_scored(&self) -> bool {
        self.component.is_some()
    }

    /// The answer in the form in which it is stored, or `None` for a skipped question.
    pub fn accept(&self, given: &str) -> Result<Option<String>, AnswerFault> {
        let given = given.trim();
        if given.is_empty() {
            return Ok(None);
        }
        let (min, max) = self.range();
        let in_range = |number: &f64| (f64::from(min)..=f64::from(max)).contains(number);
        let number = |text: &str| text.trim().parse().ok().filter(in_range).map(f64::abs);
        let answer = match self.kind {
            Kind::Number | Kind::Scale => {
                let whole = number(given).filter(|number| number.fract() == 0.0);
                whole.ok_or(AnswerFault::NotWhole { min, max })?.to_string()
            }
            Kind::Percent => {
                let digits = given.trim_end_matches('%').replace(',', ".");
                number(&digits).ok_or(AnswerFault::NotAPercentage)?.to_string()
            }
            Kind::Choice => self.choice(given)?.value.clone(),
            Kind::Text if given.chars().count() > MAX_ANSWER_CHARS => return Err(AnswerFault::TooLong),
            Kind::Text => given.replace(char::is_control, " "),
        };
        Ok(Some(answer))
    }

    /// The choice with this value or, failing that, this label.
    pub fn choice(&self, given: &str) -> Result<&Choice, AnswerFault> {
        let given = given.to_lowercase();
        let names = |text: &str| text.to_lowercase() == given;
        let by_value = self.choices.iter().find(|choice| names(&choice.value));
        let by_label =
            || self.choices.iter().find(|choice| choice.label.iter().any(|(_, label)| names(label)));
        by_value.or_else(by_label).ok_or_else(|| AnswerFault::NotAChoice {
            values: self.choices.iter().map(|choice| choice.value.clone()).collect(),
        })
    }

    pub(super) fn texts(&self) -> Vec<&Text> {
        let labels = self.choices.iter().map(Choice::label);
        [&self.text].into_iter().chain(&self.low).chain(&self.high).chain(labels).collect()
    }

    pub(super) fn faults(&self) -> Vec<DocumentFault> {
        let key = || self.key.clone();
        let plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
        let key_is_plain = self.key.starts_with(char::is_alphabetic) && self.key.chars().all(plain);
        let faults = [
            (!key_is_plain).then(|| DocumentFault::BadKey { key: key() }),
            (!self.is_answerable()).then(|| DocumentFault::BadAnswers { key: key() }),
            (!self.is_scorable()).then(|| DocumentFault::BadPoints { key: key() }),
        ];
        faults.into_iter().flatten().collect()
    }

    fn is_answerable(&self) -> bool {
        match self.kind {
            Kind::Number => self.min < self.max,
            Kind::Scale => self.min < self.max && self.max - self.min < MAX_SCALE_STEPS,
            Kind::Choice => {
                let usable = self.choices.iter().filter(|choice| choice.value.trim() == choice.value);
                let values: BTreeSet<_> = usable.map(|choice| choice.value.to_lowercase()).collect();
                values.len() == self.choices.len() && values.len() >= 2 && !values.contains("")
            }
            Kind::Percent | Kind::Text => true,
        }
    }

    fn is_scorable(&self) -> bool {
        let (Some(_), Some(points)) = (self.component, self.points) else {
            return self.component.is_none() && self.points.is_none();
        };
        let fits = |answer: f64| (1.0..=5.0).contains(&points.of(answer));
        match self.kind {
            Kind::Text => false,
            Kind::Choice => {
                self.choices.iter().all(|choice| choice.declines || choice.value.parse().is_ok_and(fits))
            }
            Kind::Number | Kind::Percent | Kind::Scale => {
                fits(self.range().0.into()) && fits(self.range().1.into())
            }
        }
    }
}
