//! `poolwise evaluate`

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use planner::allocation::population_of;
use serde::Serialize;
use solver::Evaluation;
use tables::{CsvWriter, Field, PoolList, Roster};

use super::input;
use super::output::{self, Format};
use super::pools::{self, PoolReport};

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

    /// A file with the columns pool and id; - reads standard input
    #[arg(long, value_name = "FILE")]
    pools: PathBuf,

    /// For pools that overlap so much that their welfare must be sampled
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let is_piped = [&arguments.roster, &arguments.pools].map(|path| path.as_os_str() == "-");
    ensure!(is_piped != [true, true], "only one of the roster and the pools can come from standard input.");
    let roster = input::read_roster(&arguments.roster)?;
    let list = input::read_table(&arguments.pools, |bytes| tables::read_pool_list(bytes, &roster))?;
    input::print_notes(&arguments.pools, &list.notes);

    let members: Vec<Vec<usize>> = list.pools.iter().map(|pool| pool.members.clone()).collect();
    let evaluation = solver::evaluate(&population_of(&roster)?, &members, arguments.seed)?;
    if let Some(error) = evaluation.standard_error {
        eprintln!("note: The pools overlap too much for an exact answer. Its standard error is {error:.4}.");
    }

    match arguments.format {
        Format::Table => output::print(table(&roster, &list, &evaluation)),
        Format::Csv => output::print_csv(csv(&roster, &evaluation)),
        Format::Json => output::print_json(&report(&roster, &list, &evaluation)),
    }
}

fn people_tested(list: &PoolList) -> usize {
    list.pools.iter().flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len()
}

fn table(roster: &Roster, list: &PoolList, evaluation: &Evaluation) -> String {
    let named = list.pools.iter().zip(&evaluation.pools);
    let rows = named.map(|(listed, pool)| pools::cells(roster, &listed.name, pool));
    let pools = output::columns(&pools::HEADER, &[1, 2], rows);
    let mut figures = vec![
        ("Tests used", list.pools.len().to_string()),
        ("People tested", format!("{} of {}", people_tested(list), roster.people.len())),
        ("People expected to be cleared", format!("{:.1}", evaluation.expected_cleared())),
        pools::welfare_figure(evaluation.welfare),
    ];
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

fn report<'a>(roster: &'a Roster, list: &'a PoolList, evaluation: &Evaluation) -> Report<'a> {
    let named = list.pools.iter().zip(&evaluation.pools);
    Report {
        welfare: evaluation.welfare,
        standard_error: evaluation.standard_error,
        expected_cleared: evaluation.expected_cleared(),
        people: roster.people.len(),
        people_tested: people_tested(list),
        pools: named
            .map(|(listed, pool)| NamedPool { name: &listed.name, pool: PoolReport::new(roster, pool) })
            .collect(),
    }
}
