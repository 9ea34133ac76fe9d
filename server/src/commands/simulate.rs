//! `poolwise simulate`

mod report;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;
use std::thread;

use anyhow::{Result, ensure};
use clap::Args;
use planner::allocation::population_of;
use planner::people::{self, Tokens};
use report::Report;
use season::play::{MAX_WEEKS, Played, Programme, Summary, USUAL_DECLINING, World, play};
use solver::{Population, Watcher};

use super::input;
use super::output::{self, Format};
use super::plan::{Algorithm, WeekFlags};
use super::solving::{Solving, whole_number};
use super::testing::{LabFlags, share};

const MAX_RUNS: usize = 10_000;

/// Play seasons by the rules of the service, to see what a budget buys
#[derive(Args)]
#[command(after_help = "Example:
  poolwise simulate examples/roster.csv --tests 12 --pool-size 8 --retests all --weeks 8 \\
    --attendance 75% --prevalence 0.5%,0.5%,4%,4%,1%")]
pub struct Arguments {
    /// A roster as for plan. Without tokens, Monday to Friday count the same; - reads standard input
    roster: PathBuf,

    #[command(flatten)]
    week: WeekFlags,

    #[command(flatten)]
    solving: Solving,

    /// The length of a season
    #[arg(long, value_name = "N", default_value_t = 8, allow_negative_numbers = true, value_parser = whole_number)]
    weeks: usize,

    /// The seasons to play
    #[arg(long, value_name = "N", default_value_t = 20, allow_negative_numbers = true, value_parser = whole_number)]
    runs: usize,

    /// How often an invitee comes, on average. It varies by person
    #[arg(long, value_name = "SHARE", default_value = "85%", allow_hyphen_values = true, value_parser = share)]
    attendance: f64,

    /// How often an invitation is declined [default: 7%, and none with an attendance of 100%]
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true, value_parser = share)]
    declining: Option<f64>,

    /// The true share infected, which the rules do not know: one a week, and the last repeats [default: the roster's]
    #[arg(long, value_name = "SHARES", value_delimiter = ',', allow_hyphen_values = true, value_parser = share)]
    prevalence: Vec<f64>,

    /// The longest wait for an invitation, in weeks. With 0, need alone decides [default: 4]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    longest_wait: Option<u8>,

    /// Taken as by plan, but seasons always use a quicker search
    #[arg(long, value_enum, hide = true)]
    algorithm: Option<Algorithm>,

    /// How to print the result
    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    #[command(flatten)]
    lab: LabFlags,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let Arguments { weeks, runs, attendance, .. } = arguments;
    ensure!((1..=MAX_WEEKS).contains(&weeks), "--weeks {weeks} is out of range. Use 1 to {MAX_WEEKS}.");
    ensure!((1..=MAX_RUNS).contains(&runs), "--runs {runs} is out of range. Use 1 to {MAX_RUNS}.");
    let (limits, testing) = (arguments.solving.limits(arguments.week.tests)?, arguments.lab.testing()?);
    let (daily_min, daily_max) = arguments.week.daily_limits()?;
    let (population, tokens) = read(&arguments.roster)?;
    let offsets = tokens.days.iter().map(|&(_, offset)| offset).collect();
    let mut programme = Programme {
        daily_min,
        daily_max,
        ..Programme::usual(&population, &tokens.by_person, offsets, limits, testing)
    };
    programme.rules.longest_wait = arguments.longest_wait.map_or(programme.rules.longest_wait, u32::from);
    let world = World {
        seed: arguments.solving.seed,
        weeks,
        attendance,
        declining: arguments.declining.unwrap_or(if attendance < 1.0 { USUAL_DECLINING } else { 0.0 }),
        risks: World::risks_at(&population, &arguments.prevalence[..weeks.min(arguments.prevalence.len())])?,
    };
    eprintln!(
        "note: Seasons follow the rules of the service, with a quicker search than plan's, which proves no gap."
    );

    let played = play_all(&programme, &world, &arguments)?;
    let report = Report::new(&Summary(&played), &programme, &world, played.len() < runs);
    match arguments.format {
        Format::Table => output::print(report.table()),
        Format::Csv => output::print_csv(report.csv()),
        Format::Json => output::print_json(&report),
    }
}

fn read(path: &Path) -> Result<(Population, Tokens)> {
    let people = input::read_table(path, |bytes| people::read(bytes, None).people)?;
    input::print_notes(path, &people.roster.notes);
    if people.roster.people.iter().any(|person| person.required || person.alone) {
        eprintln!("note: Seasons do not use the columns required and alone.");
    }
    let tokens = match people.tokens {
        Some(tokens) => tokens.map_err(|faults| input::refusal(path, &faults))?,
        None => {
            eprintln!("note: The roster has no tokens, so Monday to Friday count the same.");
            Tokens::of_working_days(people.roster.people.len())
        }
    };
    Ok((population_of(&people.roster)?, tokens))
}

/// In the order of their seeds. After a stop, those that were begun are finished.
fn play_all(programme: &Programme, world: &World, arguments: &Arguments) -> Result<Vec<Played>> {
    let (runs, next, mut progress) = (arguments.runs, AtomicUsize::new(0), arguments.solving.progress()?);
    let threads =
        arguments.solving.options().threads.or(thread::available_parallelism().ok()).map_or(1, usize::from);
    let (sender, finished) = mpsc::channel();
    let mut played = Vec::new();
    thread::scope(|scope| {
        for (sender, next) in std::iter::repeat_n(sender, threads.min(runs)).zip(std::iter::repeat(&next)) {
            scope.spawn(move || {
                for run in std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&run| run < runs)
                {
                    let seed = world.seed.wrapping_mul(MAX_RUNS as u64).wrapping_add(run as u64);
                    _ = sender.send((run, play(programme, &World { seed, ..world.clone() })));
                }
            });
        }
        for season in finished {
            played.push(season);
            progress.describe(format!("{} of {runs} seasons", played.len()));
            progress.advanced(played.len() as f64 / runs as f64);
            if progress.should_stop() {
                next.store(runs, Relaxed);
            }
        }
    });
    progress.finish(false);
    if played.len() < runs {
        eprintln!("note: Stopped early, after {} of {runs} seasons.", played.len());
    }
    played.sort_by_key(|&(run, _)| run);
    Ok(played.into_iter().map(|(_, season)| season).collect::<Result<_, _>>()?)
}
