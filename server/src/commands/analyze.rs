//! `poolwise analyze`

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use planner::trial_report;
use protocol::Language;
use trial::{
    Analysis, DataError, Dataset, Equivalence, Gap, Interval, Model, OutcomeAnalysis, Plan, PlanFaults,
};

use super::input;
use super::output::{self, Format};

/// Analyse a two-arm trial from its data and a plan
#[derive(Args)]
#[command(after_help = "Examples:
  poolwise analyze examples/trial.csv --plan examples/trial.toml
  poolwise analyze examples/trial.csv --plan examples/trial.toml --report report.html

A plan names the columns. This one reads stress_baseline and stress_endline:
  arm = \"arm\"
  cluster = \"cluster\"
  outcomes = [\"stress\"]
  covariates = [\"age\", \"gender\"]")]
pub struct Arguments {
    /// A table with a row for each person; - reads standard input
    data: PathBuf,

    /// The analysis plan, in TOML
    #[arg(long, value_name = "FILE")]
    plan: PathBuf,

    /// Also write the full report, as one HTML file
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// The language of the report
    #[arg(long, value_parser = language_parser(), default_value = "en")]
    language: Language,

    /// How to print the result; csv and json hold every figure
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    let codes = words::languages().iter().map(Language::code);
    PossibleValuesParser::new(codes).map(|code| words::with_code(&code).unwrap_or_default())
}

pub fn run(arguments: Arguments) -> Result<()> {
    let analysis = analyse(&arguments.data, &arguments.plan)?;
    if let Some(path) = &arguments.report {
        write_report(&analysis, path, &arguments)?;
    }
    let figures = analysis.figures();
    figures.not_estimated.iter().for_each(warn);
    match arguments.format {
        Format::Table => output::print(tables(&analysis)),
        Format::Csv => output::print_csv(figures.to_csv()),
        Format::Json => output::print_json(&figures),
    }
}

fn analyse(data_path: &Path, plan_path: &Path) -> Result<Analysis> {
    let misfit = |faults: PlanFaults| {
        let lines: Vec<_> =
            faults.0.iter().map(|fault| format!("{}: {fault}", plan_path.display())).collect();
        anyhow!(lines.join("\n"))
    };
    let plan = Plan::read(&input::read_bytes(plan_path)?).map_err(misfit)?;
    let (data, notes) =
        Dataset::read(&input::read_bytes(data_path)?, &plan).map_err(|error| match error {
            DataError::File(faults) => input::refusal(data_path, &faults),
            DataError::Plan(faults) => misfit(faults),
        })?;
    input::print_notes(data_path, &notes);
    trial::analyse(&data, &plan).map_err(misfit)
}

fn write_report(analysis: &Analysis, path: &Path, arguments: &Arguments) -> Result<()> {
    let html = trial_report::document(analysis, None, arguments.language);
    output::write_file(path, html, &[&arguments.data, &arguments.plan])
}

fn warn(gap: &Gap) {
    let place: Vec<&str> =
        [&*gap.outcome, &gap.analysis, &gap.term].into_iter().filter(|part| !part.is_empty()).collect();
    let warning = format!("{} was not estimated. {}", place.join(", "), gap.reason);
    eprintln!("warning: {}", warning.replace(char::is_control, " "));
}

fn tables(analysis: &Analysis) -> String {
    let header = ["Outcome", "Model", "n", "Effect", "95% interval (CR2)", "p (CR2)", "p (HC1)", "Holm"];
    let effects =
        analysis.outcomes.iter().flat_map(|outcome| Model::ALL.map(|model| effect_row(outcome, model)));
    let effects = output::columns(&header, &[2, 3, 4, 5, 6, 7], effects);
    let header = ["Outcome", "Margin", "p (TOST)", "Equivalence", "Lee's bounds"];
    let equivalence = output::columns(&header, &[1, 2, 4], analysis.outcomes.iter().map(equivalence_row));
    let counts = &analysis.participation;
    let detectable = analysis
        .detectable
        .as_ref()
        .map(|d| format!("{:.3} SD, or {:.3} with clusters", d.effect, d.clustered_effect));
    let figures = output::figures(&[
        ("People", format!("{} treatment, {} control", counts.assigned.treatment, counts.assigned.control)),
        ("Without an endline", counts.lost().total().to_string()),
        ("Detectable effect", or_blank(detectable.ok())),
    ]);
    [effects, equivalence, figures].join("\n")
}

fn effect_row(outcome: &OutcomeAnalysis, model: Model) -> Vec<String> {
    let effect = outcome.everyone.get(model).as_ref().ok();
    let cr2 = effect.and_then(|effect| effect.cr2.as_ref().ok());
    let figures = [
        effect.map(|effect| effect.n.to_string()),
        effect.map(|effect| number(effect.estimate)),
        cr2.map(|cr2| interval(cr2.interval_95)),
        cr2.map(|cr2| p_value(cr2.p)),
        effect.map(|effect| p_value(effect.hc1.p)),
        outcome.adjusted_p(model).map(|adjusted| p_value(adjusted.holm)),
    ];
    [outcome.name.clone(), model.code().into()].into_iter().chain(figures.map(or_blank)).collect()
}

fn equivalence_row(outcome: &OutcomeAnalysis) -> Vec<String> {
    let tost = outcome.tost.as_ref().ok();
    let verdict = outcome.equivalence().ok().map(|equivalence| match equivalence {
        Equivalence::Shown => "shown",
        Equivalence::Unconfirmed => "by the TOST alone",
        Equivalence::NotShown => "not shown",
    });
    let figures = [
        tost.map(|tost| number(tost.margin)),
        tost.map(|tost| p_value(tost.p_equivalence)),
        verdict.map(String::from),
        outcome.lee.as_ref().ok().map(|lee| interval(lee.bounds)),
    ];
    [outcome.name.clone()].into_iter().chain(figures.map(or_blank)).collect()
}

fn number(value: f64) -> String {
    format!("{value:.3}")
}

fn p_value(p: f64) -> String {
    if p < 0.001 { "<0.001".into() } else { number(p) }
}

fn interval(interval: Interval) -> String {
    format!("{} to {}", number(interval.low), number(interval.high))
}

fn or_blank(figure: Option<String>) -> String {
    figure.unwrap_or_else(|| "-".into())
}
