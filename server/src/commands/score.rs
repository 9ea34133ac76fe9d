//! `poolwise score`

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use clap::Args;
use protocol::{Document, Kind, Question, RiskTable, Scoring, Survey};
use serde::Serialize;
use tables::{AnswerColumns, Asked, CsvWriter, Field, Given};

use super::input;
use super::output::{self, Format};

/// Turn a table of survey answers into a roster
#[derive(Args)]
#[command(after_help = "Example:
  poolwise score examples/answers.csv | poolwise allocate - --tests 2 --pool-size 5")]
pub struct Arguments {
    /// A row for each person, with an id and a column for each question's key; - reads standard input
    answers: PathBuf,

    /// A survey other than the default, as the admin's page shows it
    #[arg(long, value_name = "FILE.toml")]
    survey: Option<PathBuf>,

    /// The share of people who are infected, in percent [default: 0.5]
    #[arg(long, value_name = "PERCENT")]
    prevalence: Option<f64>,

    /// Count a declined item or an empty component as the mean of the others, and not as 0
    #[arg(long)]
    impute: bool,

    /// How to print the result
    #[arg(long, value_enum, default_value = "csv")]
    format: Format,
}

#[derive(Serialize)]
struct Scored<'a> {
    id: &'a str,
    utility: f64,
    p_healthy: f64,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let survey = read_survey(arguments.survey.as_deref())?;
    let mut risk = RiskTable::default();
    risk.prevalence = arguments.prevalence.map_or(risk.prevalence, |percent| percent / 100.0);
    risk.check().map_err(|fault| anyhow!("--prevalence: {fault}"))?;

    let counts = |question: &&Question| question.is_scored() || ["gender", "age"].contains(&&*question.key);
    let questions: Vec<&Question> = survey.questions().filter(counts).collect();
    ensure!(!questions.is_empty(), "no question of the survey gives points");
    let asked: Vec<Asked> = questions.iter().map(|question| column_for(question)).collect();
    let accept = |place: usize, text: &str| {
        // A column with gaps is often saved with its choice 3 as 3.0.
        let whole = text.strip_suffix(".0").or(text.strip_suffix(",0")).unwrap_or(text);
        let answer = questions[place].accept(text).or_else(|_| questions[place].accept(whole));
        answer.map(Option::unwrap_or_default).map_err(|fault| fault.to_string())
    };
    let sheet = input::read_table(&arguments.answers, |bytes| {
        tables::read_answers_as(bytes, &asked, AnswerColumns::Of(&survey), accept)
    })?;
    input::print_notes(&arguments.answers, &sheet.notes);
    if !sheet.absent.is_empty() {
        eprintln!("note: these questions have no column, and count as skipped: {}", sheet.absent.join(", "));
    }
    eprintln!("note: the risks rest on made-up shares of cases by gender and age");

    let profiles: Vec<_> = sheet.people.iter().map(|(_, answers)| survey.profile(answers)).collect();
    let utilities = Scoring { impute: arguments.impute, ..Scoring::default() }.utilities(&profiles);
    let people = sheet.people.iter().zip(utilities);
    let people =
        people.map(|((id, answers), utility)| Scored { id, utility, p_healthy: risk.p_healthy(answers) });
    print(&people.collect::<Vec<_>>(), arguments.format)
}

fn read_survey(path: Option<&Path>) -> Result<Survey> {
    let bytes = path.map(input::read_bytes).transpose()?;
    let source = bytes.as_deref().map_or(Survey::DEFAULT.into(), String::from_utf8_lossy);
    Survey::parse_new(&source, words::languages()).map_err(|faults| {
        let lines: Vec<_> = faults.iter().map(|fault| format!("survey: {fault}")).collect();
        anyhow!(lines.join("\n"))
    })
}

fn column_for(question: &Question) -> Asked {
    let given = match question.kind {
        Kind::Number | Kind::Scale => Given::Number,
        Kind::Percent => Given::Percentage,
        Kind::Choice | Kind::Text => Given::Text,
    };
    // A column's name lives as long as the program, which ends with this command.
    Asked { key: question.key.clone().leak(), given }
}

fn print(people: &[Scored], format: Format) -> Result<()> {
    const HEADER: [&str; 3] = ["id", "utility", "p_healthy"];
    let cells = |person: &Scored| {
        vec![person.id.to_owned(), format!("{:.6}", person.utility), format!("{:.7}", person.p_healthy)]
    };
    match format {
        Format::Json => output::print_json(&serde_json::json!({ "people": people })),
        Format::Table => output::print(output::columns(&HEADER, &[1, 2], people.iter().map(cells))),
        Format::Csv => {
            let mut csv = CsvWriter::plain();
            csv.row(HEADER.map(Field::text));
            for person in people {
                csv.row(cells(person).into_iter().map(Field::text));
            }
            output::print_csv(csv.finish())
        }
    }
}
