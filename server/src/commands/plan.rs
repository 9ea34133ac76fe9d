//! `poolwise plan`

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use planner::allocation::{part_field, population_of, proof};
use serde::Serialize;
use solver::{Candidate, LabDay, Plan, Pool, Population, Requirement, Retests, Testing, Week};
use tables::{CsvWriter, Field, WeekRoster};

use super::input;
use super::output::{self, Format};
use super::pools::{self, PoolReport, PricesReport};
use super::solving::{Solving, whole_number};
use super::testing::{LabFlags, LabReport};

/// Choose the pools of a whole week, with nobody tested on two days in a row
#[derive(Args)]
#[command(after_help = "Example:
  poolwise plan benchmark/week-small.csv --tests 12 --pool-size 5 --daily-max 4

The roster has a column of tokens for each lab day, in the order of the week:
  id,utility,p_healthy,tokens_mon,tokens_tue,tokens_wed
  007,2.5,0.97,6,0,4")]
pub struct Arguments {
    /// A roster as for allocate, with columns such as tokens_mon; - reads standard input
    roster: PathBuf,

    #[command(flatten)]
    week: WeekFlags,

    #[command(flatten)]
    solving: Solving,

    /// How to choose the pools
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Algorithm,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten)]
    lab: LabFlags,
}

#[derive(Clone, Copy, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Algorithm {
    /// All days together
    Auto,
    /// Each test in turn to the day with the best pool
    Greedy,
}

#[derive(Args)]
pub struct WeekFlags {
    /// The number of tests in the whole week
    #[arg(long, value_name = "B", allow_negative_numbers = true, value_parser = whole_number)]
    pub tests: usize,

    /// The most tests on one day, not counting retests [default: all of them]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = whole_number)]
    daily_max: Option<usize>,

    /// The fewest tests on each day, as far as people are available
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = whole_number)]
    #[arg(default_value_t = 0)]
    daily_min: usize,
}

impl WeekFlags {
    fn daily_max(&self) -> usize {
        self.daily_max.unwrap_or(self.tests.max(self.daily_min))
    }

    /// The fewest and the most.
    pub fn daily_limits(&self) -> Result<(usize, usize)> {
        let (fewest, most) = (self.daily_min, self.daily_max());
        ensure!(fewest <= most, "--daily-min {fewest} is above --daily-max {most}. Change one.");
        Ok((fewest, most))
    }
}

pub fn run(arguments: Arguments) -> Result<()> {
    let limits = arguments.solving.limits(arguments.week.tests)?;
    let testing = arguments.lab.testing()?;
    let (min_tests, max_tests) = arguments.week.daily_limits()?;
    let file = input::read_table(&arguments.roster, tables::read_week_roster)?;
    input::print_notes(&arguments.roster, &file.roster.notes);
    if file.start_is_assumed {
        eprintln!(
            "note: The days are out of order, so the week was taken to start on {}.",
            file.days[0].name
        );
    }
    let mut options = arguments.solving.options();
    options.testing = testing;
    options.algorithm = match arguments.algorithm {
        Algorithm::Auto => solver::Algorithm::Auto,
        Algorithm::Greedy => solver::Algorithm::Greedy,
    };

    let mut progress = arguments.solving.progress()?;
    let population = population_of(&file.roster)?;
    let plan = solver::plan_with(
        &week_of(&file, &population, min_tests, max_tests)?,
        limits,
        &options,
        &mut progress,
    );
    let plan = plan.map_err(|error| pools::naming_people(&file.roster, error))?;
    progress.finish(plan.stopped_early);
    for (day, pools) in file.days.iter().zip(&plan.days).filter(|(_, pools)| pools.len() < min_tests) {
        eprintln!(
            "note: On {}, people are available for only {} of the {min_tests} tests.",
            day.name,
            pools.len()
        );
    }

    let is_optional = |person: &solver::Person| person.requirement() == Requirement::Optional;
    let knows_greedy = testing.is_plain() && population.people().iter().all(is_optional);
    let result = || Solved {
        plan: &plan,
        testing,
        greedy_welfare: knows_greedy.then_some(plan.greedy_welfare),
        lab: LabReport::new(&population, plan.days.iter().flatten(), testing, Some(arguments.week.tests)),
    };
    match arguments.format {
        Format::Table => output::print(table(&file, &result())),
        Format::Csv => output::print_csv(csv(&file, &plan, testing)),
        Format::Json => output::print_json(&report(&file, result(), &arguments)),
    }
}

struct Solved<'a> {
    plan: &'a Plan,
    testing: Testing,
    greedy_welfare: Option<f64>,
    lab: LabReport,
}

fn week_of(
    file: &WeekRoster,
    population: &Population,
    min_tests: usize,
    max_tests: usize,
) -> Result<Week, solver::Error> {
    let days = file.days.iter().map(|day| LabDay { offset: day.offset, min_tests, max_tests });
    let people = population.people().iter().zip(&file.tokens);
    let candidates = people.map(|(&person, tokens)| Candidate::new(person, tokens));
    Week::new(days.collect(), candidates.collect::<Result<_, _>>()?)
}

/// Each pool with its number, which runs through the week, and its day.
fn numbered<'a>(
    file: &'a WeekRoster,
    plan: &'a Plan,
) -> impl Iterator<Item = (u64, (&'static str, &'a Pool))> {
    let days = file.days.iter().zip(&plan.days);
    (1..).zip(days.flat_map(|(day, pools)| pools.iter().map(|pool| (day.name, pool))))
}

fn people_tested(plan: &Plan) -> usize {
    plan.days.iter().flatten().flat_map(|pool| &pool.members).collect::<BTreeSet<_>>().len()
}

fn table(file: &WeekRoster, solved: &Solved) -> String {
    let plan = solved.plan;
    let rows = numbered(file, plan).map(|(number, (day, pool))| {
        [vec![day.to_owned()], pools::cells(&file.roster, number, pool)].concat()
    });
    let pools = output::columns(&[&["Day"], &pools::HEADER[..]].concat(), &[1, 2, 3], rows);
    let days = file.days.iter().zip(&plan.days);
    let by_day: Vec<String> = days.map(|(day, pools)| format!("{} {}", day.name, pools.len())).collect();
    let mut figures =
        solved.lab.test_figures(numbered(file, plan).count(), &format!(" ({})", by_day.join(", ")));
    figures.push(("People tested", format!("{} of {}", people_tested(plan), file.roster.people.len())));
    figures.push(("Clearances expected", format!("{:.1}", plan.expected_cleared())));
    figures.extend(solved.lab.welfare_figures(plan.welfare));
    figures.extend(
        solved
            .greedy_welfare
            .map(|greedy| pools::gain_figure("Gain over greedy", plan.welfare, Some(greedy))),
    );
    figures.push(pools::gap_figure(proof(solved.testing, plan.gap(), plan.upper_bound)));
    format!("{pools}\n{}", output::figures(&figures))
}

fn csv(file: &WeekRoster, plan: &Plan, testing: Testing) -> Vec<u8> {
    let mut csv = CsvWriter::plain();
    let header = ["pool", "id", "day", "utility", "p_healthy", "pool_p_negative"].into_iter();
    csv.row(header.chain((testing.retests == Retests::Split).then_some("part")).map(Field::text));
    for (number, (day, pool)) in numbered(file, plan) {
        for &member in &pool.members {
            let person = &file.roster.people[member];
            let names = [Field::integer(number), Field::text(&person.id), Field::text(day)];
            let figures = [person.utility, person.p_healthy, pool.p_negative].map(Field::number);
            csv.row(names.into_iter().chain(figures).chain(part_field(pool, member)));
        }
    }
    csv.finish()
}

#[derive(Serialize)]
struct Report<'a> {
    welfare: f64,
    upper_bound: Option<f64>,
    gap: Option<f64>,
    greedy_welfare: Option<f64>,
    expected_cleared: f64,
    #[serde(flatten)]
    lab: LabReport,
    people: usize,
    people_tested: usize,
    tests: usize,
    pool_size: usize,
    daily_min: usize,
    daily_max: usize,
    days: Vec<&'a str>,
    algorithm: Algorithm,
    seed: u64,
    solver_version: &'a str,
    stopped_early: bool,
    pools: Vec<PoolReport<'a>>,
    prices: Option<Vec<PricesReport<'a>>>,
}

fn report<'a>(file: &'a WeekRoster, solved: Solved<'a>, arguments: &Arguments) -> Report<'a> {
    let Solved { plan, testing, greedy_welfare, lab } = solved;
    let (gap, upper_bound) = proof(testing, plan.gap(), plan.upper_bound).unzip();
    let days = || file.days.iter().map(|day| day.name);
    let pool = |(_, (day, pool))| PoolReport::new(&file.roster, pool).on(day);
    let prices = |(prices, day)| PricesReport::new(&file.roster, prices).on(day);
    Report {
        welfare: plan.welfare,
        upper_bound,
        gap,
        greedy_welfare,
        lab,
        expected_cleared: plan.expected_cleared(),
        people: file.roster.people.len(),
        people_tested: people_tested(plan),
        tests: arguments.week.tests,
        pool_size: arguments.solving.pool_size,
        daily_min: arguments.week.daily_min,
        daily_max: arguments.week.daily_max(),
        days: days().collect(),
        algorithm: arguments.algorithm,
        seed: arguments.solving.seed,
        solver_version: solver::VERSION,
        stopped_early: plan.stopped_early,
        pools: numbered(file, plan).map(pool).collect(),
        prices: plan.prices.as_ref().map(|by_day| by_day.iter().zip(days()).map(prices).collect()),
    }
}
