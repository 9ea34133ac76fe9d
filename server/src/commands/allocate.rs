//! `poolwise allocate`

mod method;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use method::{Algorithm, Method};
use planner::allocation::{pools_csv, population_of};
use serde::Serialize;
use solver::{Milp, Solution};
use tables::{CsvWriter, Roster};

use super::input;
use super::output::{self, Format};
use super::pools::{self, PoolReport, PricesReport};
use super::solving::Solving;

/// Choose the pools that do the most good, and prove how near the best they are
#[derive(Args)]
#[command(after_help = "Example:
  poolwise allocate examples/roster.csv --tests 16 --pool-size 5

A roster has a row for each person:
  id,utility,p_healthy
  007,2.5,0.97")]
pub struct Arguments {
    /// A CSV, TSV, xlsx, xls or ods file with the columns id, utility, and p_healthy or
    /// p_infected; - reads standard input
    roster: PathBuf,

    #[command(flatten)]
    solving: Solving,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten)]
    method: Method,

    /// Do not solve, but write the program of milp as an LP file; - writes to standard output
    #[arg(long, value_name = "FILE")]
    write_lp: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let limits = arguments.solving.limits()?;
    let mut options = arguments.solving.options();
    arguments.method.apply(&mut options)?;
    let roster = input::read_roster(&arguments.roster)?;
    let population = population_of(&roster)?;
    let milp = || Milp::new(&population, limits, &options);
    if let Some(path) = &arguments.write_lp {
        return write_lp(&milp()?, path, &arguments.roster);
    }
    arguments.method.note_idle_flags();

    let mut progress = arguments.solving.progress()?;
    let solution = solver::allocate_with(&population, limits, &options, &mut progress)?;
    progress.finish(solution.stopped_early);
    let has_solved_milp = arguments.method.algorithm == Algorithm::Milp && !solution.stopped_early;
    let guarantees = Guarantees {
        milp_guarantee: has_solved_milp.then(milp).and_then(Result::ok).map(|milp| milp.guarantee()),
        overlap_gain_bound: solver::overlap_gain_bound(&population, limits.pool_size()),
    };

    match arguments.format {
        Format::Table => output::print(table(&roster, &solution, limits.tests())),
        Format::Csv => output::print_csv(pools_csv(&roster, &solution, CsvWriter::plain())),
        Format::Json => output::print_json(&report(&roster, &solution, guarantees, &arguments)),
    }
}

fn write_lp(milp: &Milp, path: &Path, roster: &Path) -> Result<()> {
    if path == "-" {
        return output::print(milp.lp_file());
    }
    output::write_file(path, milp.lp_file(), &[roster])
}

fn table(roster: &Roster, solution: &Solution, tests: usize) -> String {
    let rows = (1..).zip(&solution.pools).map(|(number, pool)| pools::cells(roster, number, pool));
    let pools = output::columns(&pools::HEADER, &[0, 1, 2], rows);
    let figures = output::figures(&[
        ("Tests used", format!("{} of {tests}", solution.pools.len())),
        ("People tested", format!("{} of {}", solution.people_tested(), roster.people.len())),
        ("People expected to be cleared", format!("{:.1}", solution.expected_cleared())),
        pools::welfare_figure(solution.welfare),
        match solution.overlap {
            Some(overlap) => {
                pools::gain_figure("Gain from overlap", solution.welfare, Some(overlap.disjoint_welfare))
            }
            None => pools::gain_figure("Gain over greedy", solution.welfare, solution.greedy_welfare),
        },
        pools::gap_figure(solution.gap(), solution.upper_bound),
    ]);
    format!("{pools}\n{figures}")
}

#[derive(Serialize)]
struct Guarantees {
    #[serde(skip_serializing_if = "Option::is_none")]
    milp_guarantee: Option<f64>,
    overlap_gain_bound: f64,
}

#[derive(Serialize)]
struct Report<'a> {
    welfare: f64,
    upper_bound: f64,
    gap: f64,
    greedy_welfare: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    disjoint_welfare: Option<f64>,
    #[serde(flatten)]
    guarantees: Guarantees,
    expected_cleared: f64,
    people: usize,
    people_tested: usize,
    tests: usize,
    pool_size: usize,
    algorithm: Algorithm,
    seed: u64,
    solver_version: &'a str,
    stopped_early: bool,
    pools: Vec<PoolReport<'a>>,
    prices: Option<PricesReport<'a>>,
}

fn report<'a>(
    roster: &'a Roster,
    solution: &Solution,
    guarantees: Guarantees,
    arguments: &Arguments,
) -> Report<'a> {
    Report {
        welfare: solution.welfare,
        upper_bound: solution.upper_bound,
        gap: solution.gap(),
        greedy_welfare: solution.greedy_welfare,
        disjoint_welfare: solution.overlap.map(|overlap| overlap.disjoint_welfare),
        guarantees,
        expected_cleared: solution.expected_cleared(),
        people: roster.people.len(),
        people_tested: solution.people_tested(),
        tests: arguments.solving.tests,
        pool_size: arguments.solving.pool_size,
        algorithm: arguments.method.algorithm,
        seed: arguments.solving.seed,
        solver_version: solver::VERSION,
        stopped_early: solution.stopped_early,
        pools: solution.pools.iter().map(|pool| PoolReport::new(roster, pool)).collect(),
        prices: solution.prices.as_ref().map(|prices| PricesReport::new(roster, prices)),
    }
}
