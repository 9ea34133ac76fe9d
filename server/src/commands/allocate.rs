//! `poolwise allocate`

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use serde::Serialize;
use solver::Solution;
use tables::{CsvWriter, Roster};
use ui::allocation::{pools_csv, population_of};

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

    /// How to choose the pools
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Algorithm,

    /// Put every person in a pool, even where that lowers the welfare
    #[arg(long)]
    test_everyone: bool,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
enum Algorithm {
    /// The best that Poolwise can do
    Auto,
    /// The best single pool, again and again
    Greedy,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let limits = arguments.solving.limits()?;
    let roster = input::read_roster(&arguments.roster)?;
    let mut options = arguments.solving.options();
    options.test_everyone = arguments.test_everyone;
    options.algorithm = match arguments.algorithm {
        Algorithm::Auto => solver::Algorithm::Auto,
        Algorithm::Greedy => solver::Algorithm::Greedy,
    };

    let mut progress = arguments.solving.progress()?;
    let solution = solver::allocate_with(&population_of(&roster)?, limits, &options, &mut progress)?;
    progress.finish(solution.stopped_early);

    match arguments.format {
        Format::Table => output::print(table(&roster, &solution, limits.tests())),
        Format::Csv => output::print_csv(pools_csv(&roster, &solution, CsvWriter::plain())),
        Format::Json => output::print_json(&report(&roster, &solution, &arguments)),
    }
}

fn table(roster: &Roster, solution: &Solution, tests: usize) -> String {
    let rows = (1..).zip(&solution.pools).map(|(number, pool)| pools::cells(roster, number, pool));
    let pools = output::columns(&pools::HEADER, &[0, 1, 2], rows);
    let figures = output::figures(&[
        ("Tests used", format!("{} of {tests}", solution.pools.len())),
        ("People tested", format!("{} of {}", solution.people_tested(), roster.people.len())),
        ("People expected to be cleared", format!("{:.1}", solution.expected_cleared())),
        pools::welfare_figure(solution.welfare),
        pools::gain_figure(solution.welfare, solution.greedy_welfare),
        pools::gap_figure(solution.gap(), solution.upper_bound),
    ]);
    format!("{pools}\n{figures}")
}

#[derive(Serialize)]
struct Report<'a> {
    welfare: f64,
    upper_bound: f64,
    gap: f64,
    greedy_welfare: Option<f64>,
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

fn report<'a>(roster: &'a Roster, solution: &Solution, arguments: &Arguments) -> Report<'a> {
    Report {
        welfare: solution.welfare,
        upper_bound: solution.upper_bound,
        gap: solution.gap(),
        greedy_welfare: solution.greedy_welfare,
        expected_cleared: solution.expected_cleared(),
        people: roster.people.len(),
        people_tested: solution.people_tested(),
        tests: arguments.solving.tests,
        pool_size: arguments.solving.pool_size,
        algorithm: arguments.algorithm,
        seed: arguments.solving.seed,
        solver_version: solver::VERSION,
        stopped_early: solution.stopped_early,
        pools: solution.pools.iter().map(|pool| PoolReport::new(roster, pool)).collect(),
        prices: solution.prices.as_ref().map(|prices| PricesReport::new(roster, prices)),
    }
}
