//! `poolwise read-run`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use protocol::{Assay, Call, CalledRun, Reading, RunFailure, WellRole, call_run};
use serde::Serialize;
use tables::{CsvWriter, Field, Layout, RunContent, RunFile};

use super::input;
use super::output::{self, Format};

/// Read a qPCR instrument's export, and call each sample
#[derive(Args)]
#[command(after_help = "Examples:
  poolwise read-run examples/run.csv
  poolwise read-run examples/run.csv --viral E,N --control IC --cutoff 40
  poolwise read-run fam.txt hex.txt cy5.txt --targets E,N,IC --cutoff 40

Any flag of the assay asks for calls. A typed table has a row for each reading:
  sample,target,cq
  pool-01,E,34.2")]
pub struct Arguments {
    /// An instrument's results, or a table of sample, target and Cq or of pool and result; - reads
    /// standard input. Give one for each channel, if the instrument writes them apart
    #[arg(required = true)]
    export: Vec<PathBuf>,

    /// The target that each file measures, in their order, for files of one channel
    #[arg(long, value_name = "TARGETS", value_delimiter = ',')]
    targets: Vec<String>,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten, next_help_heading = "Assay")]
    assay: Option<AssayFlags>,
}

#[derive(Args)]
struct AssayFlags {
    /// The viral targets [default: E,N]
    #[arg(long, value_name = "TARGETS", value_delimiter = ',')]
    viral: Option<Vec<String>>,

    /// The target that is the internal control [default: IC]
    #[arg(long, value_name = "TARGET")]
    control: Option<String>,

    /// A target is detected below this Cq [default: 40]
    #[arg(long, value_name = "CQ", allow_negative_numbers = true)]
    cutoff: Option<f64>,

    /// How many viral targets make a positive [default: 2, or 1 if there is only one]
    #[arg(long, value_name = "COUNT")]
    targets_for_positive: Option<usize>,

    /// Sample names of no-template controls, besides wells with that task [default: NTC]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    negative_controls: Option<Vec<String>>,

    /// Sample names of positive controls, besides wells with that task [default: PC]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    positive_controls: Option<Vec<String>>,

    /// Vouch for controls that are not in the file; one that failed still fails the run
    #[arg(long)]
    vouch_for_controls: bool,
}

impl AssayFlags {
    fn call(self, readings: &[Reading]) -> Result<CalledRun> {
        let usual = Assay::default();
        let viral_targets = self.viral.unwrap_or(usual.viral_targets);
        let usual_for_positive = usual.targets_for_positive.min(viral_targets.len());
        let assay = Assay {
            name: usual.name,
            viral_targets,
            internal_control: self.control.unwrap_or(usual.internal_control),
            cutoff: self.cutoff.unwrap_or(usual.cutoff),
            targets_for_positive: self.targets_for_positive.unwrap_or(usual_for_positive),
            negative_controls: self.negative_controls.unwrap_or(usual.negative_controls),
            positive_controls: self.positive_controls.unwrap_or(usual.positive_controls),
        };
        assay.check()?;
        Ok(call_run(readings, &assay, self.vouch_for_controls))
    }
}

#[derive(Serialize)]
struct Report {
    layout: Layout,
    readings: Vec<Reading>,
    #[serde(flatten)]
    controls: Option<Controls>,
    #[serde(skip_serializing_if = "Option::is_none")]
    calls: Option<Vec<SampleCall>>,
}

#[derive(Serialize)]
struct Controls {
    valid: bool,
    failures: Vec<String>,
    missing_targets: Vec<String>,
    unused_targets: Vec<String>,
}

#[derive(Serialize)]
struct SampleCall {
    sample: String,
    call: Call,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let file = read(&arguments.export, &arguments.targets)?;
    let report = report(file.layout, file.content, arguments.assay)?;
    match arguments.format {
        Format::Table => output::print(table(&report)),
        Format::Csv => output::print_csv(csv(&report)),
        Format::Json => output::print_json(&report),
    }
}

fn read(paths: &[PathBuf], targets: &[String]) -> Result<RunFile> {
    ensure!(targets.is_empty() || targets.len() == paths.len(), "--targets needs one name for each file");
    let mut files = Vec::new();
    for (place, path) in paths.iter().enumerate() {
        let mut file = input::read_table(path, tables::read_run)?;
        let is_named = targets.get(place).is_none_or(|target| file.name_target(target));
        ensure!(is_named, "{} has several targets, so --targets cannot name it", path.display());
        input::print_notes(path, &file.notes);
        files.push(file);
    }
    Ok(tables::join_runs(files)?)
}

fn report(layout: Layout, content: RunContent, assay: Option<AssayFlags>) -> Result<Report> {
    let (readings, controls, calls) = match (content, assay) {
        (RunContent::Readings(readings), None) => (readings, None, None),
        (RunContent::Readings(readings), Some(assay)) => {
            let run = assay.call(&readings)?;
            warn(&run, &readings);
            let (valid, failures) =
                (run.is_valid(), run.failures.iter().map(RunFailure::to_string).collect());
            (
                readings,
                Some(Controls {
                    valid,
                    failures,
                    missing_targets: run.missing_targets,
                    unused_targets: run.unused_targets,
                }),
                Some(run.calls),
            )
        }
        (RunContent::Results(results), assay) => {
            if assay.is_some() {
                eprintln!("warning: The file holds results and no Cq values, so the assay was not used.");
            }
            (Vec::new(), None, Some(results))
        }
    };
    let calls =
        calls.map(|calls| calls.into_iter().map(|(sample, call)| SampleCall { sample, call }).collect());
    Ok(Report { layout, readings, controls, calls })
}

fn warn(run: &CalledRun, readings: &[Reading]) {
    let mut targets: Vec<&str> = readings.iter().map(|reading| reading.target.as_str()).collect();
    targets.sort_unstable();
    targets.dedup();
    for target in &run.missing_targets {
        eprintln!("warning: The file has no target \"{target}\". It has: {}.", targets.join(", "));
    }
    for target in &run.unused_targets {
        eprintln!(
            "warning: The target \"{target}\" amplified, but is not in the assay, so no call counts it."
        );
    }
    for failure in &run.failures {
        eprintln!("warning: {failure} Every call is invalid.");
    }
}

fn table(report: &Report) -> String {
    let mut parts = Vec::new();
    let mut figures = vec![("Layout", report.layout.to_string())];
    if !report.readings.is_empty() {
        let header = ["Well", "Sample", "Target", "Cq", "Remark"];
        parts.push(output::columns(&header, &[3], report.readings.iter().map(reading_row)));
        figures.push(("Readings", report.readings.len().to_string()));
    }
    if let Some(calls) = &report.calls {
        let rows = calls.iter().map(|called| vec![called.sample.clone(), called.call.to_string()]);
        parts.push(output::columns(&["Sample", "Call"], &[], rows));
    }
    if let Some(controls) = &report.controls {
        figures.push(("Run", if controls.valid { "valid" } else { "failed" }.into()));
    }
    parts.push(output::figures(&figures));
    parts.join("\n")
}

fn reading_row(reading: &Reading) -> Vec<String> {
    let remark = match reading.role {
        _ if reading.omitted => "omitted",
        WellRole::Sample => "",
        role => task(role),
    };
    let cq = reading.cq.map_or("none".into(), |cq| format!("{cq:.3}"));
    vec![well(reading), reading.sample.clone(), reading.target.clone(), cq, remark.into()]
}

/// The calls if there are any, else the readings. Either can be read again.
fn csv(report: &Report) -> Vec<u8> {
    let mut csv = CsvWriter::plain();
    if let Some(calls) = &report.calls {
        csv.row(["sample", "call"].map(Field::text));
        for SampleCall { sample, call } in calls {
            csv.row([Field::text(sample), Field::text(call.to_string())]);
        }
    } else {
        csv.row(["well", "sample", "target", "cq", "task", "omitted"].map(Field::text));
        for reading in &report.readings {
            csv.row([
                Field::text(well(reading)),
                Field::text(&reading.sample),
                Field::text(&reading.target),
                reading.cq.map_or(Field::text(""), Field::number),
                Field::text(task(reading.role)),
                Field::text(reading.omitted.to_string()),
            ]);
        }
    }
    csv.finish()
}

fn well(reading: &Reading) -> String {
    reading.well.map(String::from).unwrap_or_default()
}

fn task(role: WellRole) -> &'static str {
    match role {
        WellRole::Sample => "sample",
        WellRole::NoTemplateControl => "no-template control",
        WellRole::PositiveControl => "positive control",
        WellRole::Reference => "reference",
    }
}
