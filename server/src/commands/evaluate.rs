//! `poolwise evaluate`

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use planner::allocation::population_of;
use serde::Serialize;
use solver::{Evaluation, GivenPool};
use tables::{CsvWriter, Field, ListedPool, PoolList, Roster};

use super::input;
use super::output::{self, Format};
use super::pools::{self, PoolReport};
use super::solving::whole_number;
use super::testing::{LabFlags, LabReport};

/// Work out the welfare of pools that you have chosen, which may overlap
#[derive(Args)]
#[command(after_help = "Example:
  poolwise evaluate examples/roster.csv --pools examples/pools.csv

The pools have a row for each member, as allocate writes them with --format csv:
  pool,id
  1,007")]
pub struct Arguments {
    /// A roster as for allocate; - reads standard input
    roster: PathBuf,

    /// A file with the columns pool and id, and if you like part; - reads standard input
    #[arg(long, value_name = "FILE")]
    pools: PathBuf,

    /// A budget of reactions, to be told the chance of overspending it
    #[arg(long, value_name = "B", allow_negative_numbers = true, value_parser = whole_number)]
    tests: Option<usize>,

    /// For pools that overlap so much that their welfare must be sampled
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten)]
    lab: LabFlags,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let is_piped = [&arguments.roster, &arguments.pools].map(|path| path.as_os_str() == "-");
    ensure!(is_piped != [true, true], "only one of the roster and the pools can come from standard input.");
    let testing = arguments.lab.testing()?;
    let roster = input::read_roster(&arguments.roster)?;
    let list = input::read_table(&arguments.pools, |bytes| tables::read_pool_list(bytes, &roster))?;
    input::print_notes(&arguments.pools, &list.notes);

    let given = |pool: &ListedPool| match pool.parts().filter(|_| testing.retests == solver::Retests::Split) {
        Some(parts) => GivenPool::of_parts(parts),
        None => GivenPool::new(pool.members.clone()),
    };
    let (population, given): (_, Vec<_>) = (population_of(&roster)?, list.pools.iter().map(given).collect());
    let evaluation = solver::evaluate_with(&population, &given, testing, arguments.seed);
    let evaluation = evaluation.map_err(|error| pools::naming_people(&roster, error))?;
    note_unmet_requirements(&roster, &list);
    if let Some(error) = evaluation.standard_error {
        eprintln!("note: The pools overlap too much for an exact answer. Its standard error is {error:.4}.");
    }

    let lab = || LabReport::new(&population, evaluation.pools.iter(), testing, arguments.tests);
    match arguments.format {
        Format::Table => output::print(table(&roster, &list, &evaluation, &lab())),
        Format::Csv => output::print_csv(csv(&roster, &evaluation)),
        Format::Json => output::print_json(&report(&roster, &list, &evaluation, lab())),
    }
}

fn note_unmet_requirements(roster: &Roster, list: &PoolList) {
    let mut largest_pool = vec![0; roster.people.len()];
    for ListedPool { members, .. } in &list.pools {
        members.iter().for_each(|&member| largest_pool[member] = members.len().max(largest_pool[member]));
    }
    let people = roster.people.iter().zip(largest_pool);
    let mut unmet =
        people.filter(|(person, size)| person.required && *size == 0 || person.alone && *size != 1);
    if let Some((first, _)) = unmet.next() {
        let others = Some(unmet.count()).filter(|&count| count > 0).map(|count| format!(" and {count} more"));
        eprintln!(
            "note: These pools do not give \"{}\"{} what the columns required and alone ask.",
            first.id,
            others.unwrap_or_default()
        );
    }
}

fn people_tested(list: &PoolList) -> usize {
    list.pools.iter().flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len()
}

fn table(roster: &Roster, list: &PoolList, evaluation: &Evaluation, lab: &LabReport) -> String {
    let named = list.pools.iter().zip(&evaluation.pools);
    let rows = named.map(|(listed, pool)| pools::cells(roster, &listed.name, pool));
    let pools = output::columns(&pools::HEADER, &[1, 2], rows);
    let mut figures = lab.test_figures(list.pools.len(), "");
    figures.push(("People tested", format!("{} of {}", people_tested(list), roster.people.len())));
    figures.push(("People expected to be cleared", format!("{:.1}", evaluation.expected_cleared())));
    figures.extend(lab.welfare_figures(evaluation.welfare));
    figures.extend(evaluation.standard_error.map(|error| ("Standard error", format!("{error:.4}"))));
    format!("{pools}\n{}", output::figures(&figures))
}

fn csv(roster: &Roster, evaluation: &Evaluation) -> Vec<u8> {
    let mut csv = CsvWriter::plain();
    csv.row(["id", "utility", "p_healthy", "p_cleared"].map(Field::text));
    for (person, &p_cleared) in roster.people.iter().zip(&evaluation.p_cleared) {
        let figures = [person.utility, person.p_healthy, p_cleared].map(Field::number);
        csv.row([Field::text(&person.id)].into_iter().chain(figures));
    }
    csv.finish()
}

#[derive(Serialize)]
struct Report<'a> {
    welfare: f64,
    standard_error: Option<f64>,
    expected_cleared: f64,
    #[serde(flatten)]
    lab: LabReport,
    people: usize,
    people_tested: usize,
    pools: Vec<NamedPool<'a>>,
}

#[derive(Serialize)]
struct NamedPool<'a> {
    name: &'a str,
    #[serde(flatten)]
    pool: PoolReport<'a>,
}

fn report<'a>(roster: &'a Roster, list: &'a PoolList, evaluation: &Evaluation, lab: LabReport) -> Report<'a> {
    let named = list.pools.iter().zip(&evaluation.pools);
    Report {
        welfare: evaluation.welfare,
        standard_error: evaluation.standard_error,
        expected_cleared: evaluation.expected_cleared(),
        lab,
        people: roster.people.len(),
        people_tested: people_tested(list),
        pools: named
            .map(|(listed, pool)| NamedPool { name: &listed.name, pool: PoolReport::new(roster, pool) })
            .collect(),
    }
}
