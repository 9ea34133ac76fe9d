//! `poolwise allocate`

mod method;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use method::{Algorithm, Method};
use planner::allocation::{WIDE_GAP, pools_csv, population_of, proof};
use serde::Serialize;
use solver::{MAX_TESTS, Milp, Options, Retests, Solution};
use tables::{CsvWriter, Roster};

use super::input;
use super::output::{self, Format};
use super::pools::{self, PoolReport, PricesReport};
use super::solving::{Solving, whole_number};
use super::testing::{LabFlags, LabReport};

/// Choose the pools that do the most good, and prove how near the best they are
#[derive(Args)]
#[command(after_help = "Examples:
  poolwise allocate examples/roster.csv --tests 16 --pool-size 5
  poolwise allocate examples/roster.csv --test-everyone --retests all --pool-size 10

A roster has a row for each person:
  id,utility,p_healthy
  007,2.5,0.97")]
pub struct Arguments {
    /// A CSV, TSV, xlsx, xls or ods file with the columns id, utility, and p_healthy or
    /// p_infected, and if you like required and alone; - reads standard input
    roster: PathBuf,

    /// The number of tests. With --test-everyone it may be left out, for as few as that takes
    #[arg(long, value_name = "B", allow_negative_numbers = true, value_parser = whole_number)]
    #[arg(required_unless_present = "test_everyone")]
    tests: Option<usize>,

    #[command(flatten)]
    solving: Solving,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten)]
    lab: LabFlags,

    #[command(flatten)]
    method: Method,

    /// Do not solve, but write the program of milp as an LP file; - writes to standard output
    #[arg(long, value_name = "FILE")]
    write_lp: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let mut limits = arguments.solving.limits(arguments.tests.unwrap_or(MAX_TESTS))?;
    let mut options = arguments.solving.options();
    options.testing = arguments.lab.testing()?;
    arguments.method.apply(&mut options)?;
    let roster = input::read_roster(&arguments.roster)?;
    let population = population_of(&roster)?;
    if arguments.tests.is_none() && options.testing.retests == Retests::None {
        let alone = roster.people.iter().filter(|person| person.alone).count();
        limits = arguments.solving.limits(alone + (population.len() - alone).div_ceil(limits.pool_size()))?;
    }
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
        overlap_gain_bound: options
            .testing
            .is_plain()
            .then(|| solver::overlap_gain_bound(&population, limits.pool_size())),
    };
    if options.overlap && solution.gap() > WIDE_GAP {
        eprintln!("note: The bound on overlapping pools proves little here: the best may be far below it.");
    }

    let lab = || LabReport::new(&population, solution.pools.iter(), options.testing, arguments.tests);
    match arguments.format {
        Format::Table => output::print(table(&roster, &solution, &options, &lab())),
        Format::Csv => output::print_csv(pools_csv(&roster, &solution, CsvWriter::plain())),
        Format::Json => {
            output::print_json(&report(&roster, &solution, &options, guarantees, lab(), &arguments))
        }
    }
}

fn write_lp(milp: &Milp, path: &Path, roster: &Path) -> Result<()> {
    if path == "-" {
        return output::print(milp.lp_file());
    }
    output::write_file(path, milp.lp_file(), &[roster])
}

fn counts_reactions(options: &Options) -> bool {
    options.test_everyone && options.testing.retests != Retests::None
}

fn table(roster: &Roster, solution: &Solution, options: &Options, lab: &LabReport) -> String {
    let rows = (1..).zip(&solution.pools).map(|(number, pool)| pools::cells(roster, number, pool));
    let pools = output::columns(&pools::HEADER, &[0, 1, 2], rows);
    let mut figures = lab.test_figures(solution.pools.len(), "");
    figures.push(("People tested", format!("{} of {}", solution.people_tested(), roster.people.len())));
    figures.push(("People expected to be cleared", format!("{:.1}", solution.expected_cleared())));
    figures.extend(lab.welfare_figures(solution.welfare));
    if let Some(overlap) = solution.overlap {
        figures.push(pools::gain_figure(
            "Gain from overlap",
            solution.welfare,
            Some(overlap.disjoint_welfare),
        ));
    } else if options.testing.is_plain() {
        figures.push(pools::gain_figure("Gain over greedy", solution.welfare, solution.greedy_welfare));
    }
    figures.push(match counts_reactions(options) {
        true if solution.has_fewest_reactions => ("Fewest reactions", "proven".into()),
        true => ("Fewest reactions", "not proven: these are the fewest that the search found".into()),
        false => pools::gap_figure(proof(options.testing, solution.gap(), solution.upper_bound)),
    });
    format!("{pools}\n{}", output::figures(&figures))
}

#[derive(Serialize)]
struct Guarantees {
    #[serde(skip_serializing_if = "Option::is_none")]
    milp_guarantee: Option<f64>,
    /// It is proven for a perfect test and no retests.
    overlap_gain_bound: Option<f64>,
}

#[derive(Serialize)]
struct Report<'a> {
    welfare: f64,
    upper_bound: Option<f64>,
    gap: Option<f64>,
    greedy_welfare: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    disjoint_welfare: Option<f64>,
    #[serde(flatten)]
    guarantees: Guarantees,
    expected_cleared: f64,
    #[serde(flatten)]
    lab: LabReport,
    #[serde(skip_serializing_if = "Option::is_none")]
    has_fewest_reactions: Option<bool>,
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
    options: &Options,
    guarantees: Guarantees,
    lab: LabReport,
    arguments: &Arguments,
) -> Report<'a> {
    let (gap, upper_bound) = proof(options.testing, solution.gap(), solution.upper_bound).unzip();
    Report {
        welfare: solution.welfare,
        upper_bound,
        gap,
        greedy_welfare: solution.greedy_welfare,
        disjoint_welfare: solution.overlap.map(|overlap| overlap.disjoint_welfare),
        guarantees,
        expected_cleared: solution.expected_cleared(),
        lab,
        has_fewest_reactions: counts_reactions(options).then_some(solution.has_fewest_reactions),
        people: roster.people.len(),
        people_tested: solution.people_tested(),
        tests: arguments.tests.unwrap_or_else(|| solution.expected_reactions().ceil() as usize),
        pool_size: arguments.solving.pool_size,
        algorithm: arguments.method.algorithm,
        seed: arguments.solving.seed,
        solver_version: solver::VERSION,
        stopped_early: solution.stopped_early,
        pools: solution.pools.iter().map(|pool| PoolReport::new(roster, pool)).collect(),
        prices: solution.prices.as_ref().map(|prices| PricesReport::new(roster, prices)),
    }
}
