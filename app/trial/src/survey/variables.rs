//! Which columns a survey gives, and their values.

use protocol::{Answers, Kind, Question, Survey};

use super::Participant;
use super::pseudonyms::Row;
use crate::plan::usual::{STRESS, UTILITY};
use crate::{Values, Wave};

pub(super) const ID: &str = "id";
pub(super) const ARM: &str = "arm";
pub(super) const CLUSTER: &str = "cluster";
pub(super) const LATE: &str = "late";

const FIRST_REPEATED: &str = "sociability";

#[derive(Clone, Debug)]
pub(super) struct Variable {
    pub name: String,
    pub source: Source,
}

#[derive(Clone, Debug)]
pub(super) enum Source {
    Id,
    Arm,
    Cluster,
    Late,
    Utility,
    SurveyVersion,
    Answer(Box<Question>, Wave),
    /// The mean of the answered questions, each with whether it is reversed.
    Stress(Vec<(Question, bool)>, Wave),
}

/// What the endline asks again: from `sociability` down, or everything in a survey without it.
pub fn endline_questions(survey: &Survey) -> impl Iterator<Item = &Question> {
    let first = survey.questions().position(|question| question.key == FIRST_REPEATED);
    survey.questions().skip(first.unwrap_or(0))
}

/// Free text is left out, as it can name someone.
pub(super) fn of(survey: &Survey, participants: &[Participant]) -> Vec<Variable> {
    let mut variables = Vec::new();
    let mut add = |mut name: String, source| {
        // An admin's survey may have a question called `arm`.
        while variables.iter().any(|variable: &Variable| variable.name == name) {
            name.insert_str(0, "answer_");
        }
        variables.push(Variable { name, source });
    };
    let fixed = [
        (ID, Source::Id),
        (ARM, Source::Arm),
        (CLUSTER, Source::Cluster),
        (LATE, Source::Late),
        (UTILITY, Source::Utility),
        ("survey_version", Source::SurveyVersion),
    ];
    fixed.into_iter().for_each(|(name, source)| add(name.to_owned(), source));

    let items: Vec<_> =
        survey.item(STRESS).into_iter().map(|(item, reversed)| (item.clone(), reversed)).collect();
    if !items.is_empty() {
        Wave::ALL.into_iter().for_each(|wave| add(wave.column(STRESS), Source::Stress(items.clone(), wave)));
    }
    for question in survey.questions().filter(|question| question.kind != Kind::Text) {
        let key = &question.key;
        let answer = |wave| Source::Answer(Box::new(question.clone()), wave);
        let is_repeated = endline_questions(survey).any(|repeated| repeated.key == *key)
            || participants.iter().any(|person| person.endline.contains_key(key));
        if is_repeated {
            Wave::ALL.into_iter().for_each(|wave| add(wave.column(key), answer(wave)));
        } else {
            add(key.clone(), answer(Wave::Baseline));
        }
    }
    variables
}

impl Variable {
    pub fn is_numeric(&self) -> bool {
        self.values(&[]).numbers().is_some()
    }

    pub fn values(&self, rows: &[Row]) -> Values {
        let texts = |of: &dyn Fn(&Row) -> Option<String>| Values::Texts(rows.iter().map(of).collect());
        let numbers = |of: &dyn Fn(&Row) -> Option<f64>| Values::Numbers(rows.iter().map(of).collect());
        match &self.source {
            Source::Id => texts(&|row| Some(row.id.clone())),
            Source::Arm => texts(&|row| Some(row.person.arm.to_string())),
            Source::Cluster => texts(&|row| Some(row.cluster.clone())),
            Source::Late => numbers(&|row| Some(row.person.group.is_none().into())),
            Source::Utility => numbers(&|row| row.person.utility),
            Source::SurveyVersion => numbers(&|row| Some(row.person.survey_version as f64)),
            Source::Stress(items, wave) => numbers(&|row| item_mean(items, answers(row, *wave))),
            Source::Answer(question, wave) if takes_numbers(question) => {
                numbers(&|row| number(question, answers(row, *wave)))
            }
            Source::Answer(question, wave) => texts(&|row| answer(question, answers(row, *wave))),
        }
    }
}

fn answers<'a>(row: &Row<'a>, wave: Wave) -> &'a Answers {
    match wave {
        Wave::Baseline => &row.person.baseline,
        Wave::Endline => &row.person.endline,
    }
}

fn takes_numbers(question: &Question) -> bool {
    let is_number = |value: &str| value.parse().is_ok_and(f64::is_finite);
    question.choices.iter().all(|choice| choice.declines || is_number(&choice.value))
}

/// An answer to an earlier version of the question could be free text, so it is checked again.
fn answer(question: &Question, answers: &Answers) -> Option<String> {
    let answer = question.accept(answers.get(&question.key)?).ok()??;
    question.choices.iter().all(|choice| !choice.declines || choice.value != answer).then_some(answer)
}

fn number(question: &Question, answers: &Answers) -> Option<f64> {
    answer(question, answers)?.parse().ok()
}

/// Reversing mirrors an answer within its scale. Choices that give points run from 1 to 5.
fn item_mean(items: &[(Question, bool)], answers: &Answers) -> Option<f64> {
    let score = |(item, reversed): &(Question, bool)| {
        let (min, max) = if item.kind == Kind::Choice { (1, 5) } else { item.range() };
        number(item, answers)
            .map(|answer| if *reversed { f64::from(min) + f64::from(max) - answer } else { answer })
    };
    let scores: Vec<f64> = items.iter().filter_map(score).collect();
    (!scores.is_empty()).then(|| scores.iter().sum::<f64>() / scores.len() as f64)
}
