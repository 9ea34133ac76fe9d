//! Says what each exported column holds.

use protocol::{Kind, Language, Question};
use tables::{CsvWriter, Field};

use super::variables::{Source, Variable};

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
    let say = |en: &str, es: &str| if language == Language::Es { es } else { en }.to_owned();
    match source {
        Source::Id => (
            say(
                "A random number for the person, used nowhere else",
                "Un número al azar para la persona, que no se usa en otro lugar",
            ),
            String::new(),
        ),
        Source::Arm => (
            say("The arm that they were assigned", "El brazo que se le asignó"),
            say(
                "treatment = testing protocol; control = no protocol",
                "treatment = protocolo de pruebas; control = sin protocolo",
            ),
        ),
        Source::Cluster => (
            say(
                "The unit of randomisation: a group, or one late enroller",
                "La unidad de aleatorización: un grupo, o una persona inscrita tarde",
            ),
            String::new(),
        ),
        Source::Late => (
            say(
                "Enrolled after the groups were randomised",
                "Se inscribió después de aleatorizar los grupos",
            ),
            say("1 = yes; 0 = no", "1 = sí; 0 = no"),
        ),
        Source::Utility => (
            say(
                "Priority for a test when they were drawn, from the baseline answers",
                "Prioridad para una prueba al momento del sorteo, según las respuestas iniciales",
            ),
            say(
                "higher = more need to come in; NA = missing",
                "más alto = más necesidad de asistir; NA = sin dato",
            ),
        ),
        Source::SurveyVersion => (
            say("The version of the survey that they answered", "La versión de la encuesta que respondió"),
            String::new(),
        ),
        Source::Stress(items, _) => {
            let reversed = say(" (reversed)", " (invertida)");
            let name = |(item, is_reversed): &(Question, bool)| {
                item.key.clone() + if *is_reversed { &reversed } else { "" }
            };
            let names = items.iter().map(name).collect::<Vec<_>>().join(", ");
            (
                say("The mean of those answered among: ", "La media de las respondidas entre: ") + &names,
                say(
                    "higher = more stress; NA = none answered",
                    "más alto = más estrés; NA = ninguna respondida",
                ),
            )
        }
        Source::Answer(question, _) => {
            let missing = say("NA = not answered", "NA = sin respuesta");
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
