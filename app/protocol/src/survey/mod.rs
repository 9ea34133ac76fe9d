//! The survey: its questions, the answers that they accept, and how answers become a utility.

mod points;
mod question;
mod scoring;

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

pub use points::{Component, Points};
pub use question::{AnswerFault, Choice, Kind, MAX_ANSWER_CHARS, Question};
pub use scoring::{Profile, Scoring};

use crate::{Document, DocumentFault, Text};

/// By question key, each as [`Question::accept`] gave it. A skipped question has no entry.
pub type Answers = BTreeMap<String, String>;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Survey {
    #[serde(default, rename = "page")]
    pub pages: Vec<SurveyPage>,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SurveyPage {
    pub title: Text,
    #[serde(default, rename = "question")]
    pub questions: Vec<Question>,
}

impl Survey {
    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.pages.iter().flat_map(|page| &page.questions)
    }

    /// Of answers to another version, those that mean the same in this one.
    pub fn carry_over(&self, version: &Self, mut answers: Answers) -> Answers {
        answers.retain(|key, _| {
            let [ours, theirs] =
                [self, version].map(|survey| survey.questions().find(|question| question.key == *key));
            ours.zip(theirs).is_some_and(|(ours, theirs)| ours.has_scale_of(theirs))
        });
        answers
    }
}

impl Document for Survey {
    const DEFAULT: &'static str = include_str!("../../defaults/survey.toml");

    fn texts(&self) -> Vec<(String, Vec<&Text>)> {
        let titles =
            (1..).zip(&self.pages).map(|(number, page)| (format!("page {number}"), vec![&page.title]));
        titles.chain(self.questions().map(|question| (question.key.clone(), question.texts()))).collect()
    }

    fn faults(&self) -> Vec<DocumentFault> {
        let mut faults = Vec::new();
        faults.extend(self.pages.is_empty().then_some(DocumentFault::Missing { part: "page" }));
        for page in &self.pages {
            faults.extend(page.questions.is_empty().then_some(DocumentFault::Missing { part: "question" }));
        }
        // In a table of answers, `id` heads the column of people.
        let mut keys = BTreeSet::from(["id"]);
        for question in self.questions() {
            if !keys.insert(&question.key) {
                faults.push(DocumentFault::BadKey { key: question.key.clone() });
            }
            faults.extend(question.faults());
        }
        faults
    }
}
