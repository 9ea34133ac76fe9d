//! Says what each exported column holds.

use protocol::{Kind, Language, Question, Text};
use tables::{CsvWriter, Field};

use super::variables::{Source, Variable};
use crate::texts::TEXTS;

pub(super) fn csv(variables: &[Variable], language: Language) -> Vec<u8> {
    let mut csv = CsvWriter::new();
    csv.row(["column", "wave", "type", "description", "values"].map(Field::text));
    for variable in variables {
        let wave = match variable.source {
            Source::Answer(_, wave) | Source::Stress(_, wave) => wave.code(),
            _ => "",
        };
        let kind = if variable.is_numeric() { "number" } else { "text" };
        let (description, values) = describe(&variable.source, language);
        csv.row([&variable.name, wave, kind, &description, &values].map(Field::text));
    }
    csv.finish()
}

/// What it means, and the values that it takes.
fn describe(source: &Source, language: Language) -> (String, String) {
    let texts = &TEXTS.codebook;
    let say = |text: &Text| text.get(language).to_owned();
    match source {
        Source::Id => (say(&texts.id), String::new()),
        Source::Arm => (say(&texts.arm), say(&texts.arm_values)),
        Source::Cluster => (say(&texts.cluster), String::new()),
        Source::Late => (say(&texts.late), say(&texts.late_values)),
        Source::Utility => (say(&texts.utility), say(&texts.utility_values)),
        Source::SurveyVersion => (say(&texts.survey_version), String::new()),
        Source::Stress(items, _) => {
            let reversed = say(&texts.reversed);
            let name = |(item, is_reversed): &(Question, bool)| {
                item.key.clone() + if *is_reversed { &reversed } else { "" }
            };
            let names = items.iter().map(name).collect::<Vec<_>>().join(", ");
            (say(&texts.stress) + &names, say(&texts.stress_values))
        }
        Source::Answer(question, _) => {
            let missing = say(&texts.not_answered);
            (question.text.get(language).to_owned(), format!("{}; {missing}", answers(question, language)))
        }
    }
}

fn answers(question: &Question, language: Language) -> String {
    let (min, max) = question.range();
    let parts: Vec<String> = if question.kind == Kind::Choice {
        let offered = question.choices.iter().filter(|choice| !choice.declines);
        offered.map(|choice| format!("{} = {}", choice.value, choice.label().get(language))).collect()
    } else {
        let unit = if question.kind == Kind::Percent { " %" } else { "" };
        let ends = [(min, &question.low), (max, &question.high)];
        let meanings = ends
            .into_iter()
            .filter_map(|(end, text)| Some(format!("{end} = {}", text.as_ref()?.get(language))));
        [format!("{min}..{max}{unit}")].into_iter().chain(meanings).collect()
    };
    parts.join("; ")
}
