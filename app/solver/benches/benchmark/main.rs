//! Solves the reference cases and some large ones, prints Markdown tables, and fails if a target is
//! missed. Words after `--` choose the cases whose names start so, or one of [`OTHER_TABLES`], and `--highs` adds the long
//! comparison with HiGHS.

mod cases;
mod classics;
mod highs;
mod labs;
mod measure;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/solver/reference.rs"]
mod reference;
mod tight_spots;

use std::env;
use std::process::{Command, ExitCode, Stdio};

use cases::{Case, SCALING};
use measure::{Measured, measure};
use poolwise_solver::Options;
use reference::{Fallible, Figures};

/// Tells a child process which case is its own.
const CASE_VARIABLE: &str = "POOLWISE_BENCHMARK_CASE";
const SEED_VARIABLE: &str = "POOLWISE_BENCHMARK_SEED";

/// Prints a table, and tells whether all its rows meet their targets.
type Table = fn(&Options) -> Fallible<bool>;

/// The one whose memory is measured comes first.
const OTHER_TABLES: [(&str, Table); 7] = [
    ("scale", labs::scale),
    ("retests", labs::retests),
    ("errors", labs::errors),
    ("classics", classics::compare),
    ("everyone", tight_spots::everyone),
    ("seven-days", tight_spots::seven_days),
    ("time-limit", tight_spots::time_limit),
];

fn main() -> Fallible<ExitCode> {
    let has_flag = |flag: &str| env::args().any(|argument| argument == flag);
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !has_flag("--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let mut options = Options::default();
    options.seed = env::var(SEED_VARIABLE).map_or(Ok(0), |seed| seed.parse())?;
    options.threads = Some(std::num::NonZeroUsize::MIN);
    let cases = Case::all()?;
    if let Ok(index) = env::var(CASE_VARIABLE) {
        let case = cases.get(index.parse::<usize>()?).ok_or("no such case")?;
        println!("{}", serde_json::to_string(&measure(|| case.solve(options))?)?);
        return Ok(ExitCode::SUCCESS);
    }

    let words: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let is_chosen =
        |case: &Case| words.is_empty() || words.iter().any(|start| case.name().starts_with(start));
    let chosen = cases.iter().enumerate().filter(|(_, case)| is_chosen(case));
    let (by_default, by_others): (Vec<_>, Vec<_>) = chosen.partition(|(_, case)| case.method.is_none());
    let mut all_met = print_default(&by_default)?;
    print_methods(&by_others)?;
    for (name, print) in OTHER_TABLES {
        if words.is_empty() || words.iter().any(|word| word == name) {
            all_met &= print(&options)?;
        }
    }
    if has_flag("--highs") {
        all_met &= highs::compare(options)?;
    }
    Ok(if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// In a process of its own, a case has its own peak memory.
fn run_alone(index: usize) -> Fallible<Measured<Figures>> {
    let mut child = Command::new(env::current_exe()?);
    let output =
        child.arg("--bench").env(CASE_VARIABLE, index.to_string()).stderr(Stdio::inherit()).output()?;
    Ok(serde_json::from_slice(&output.stdout)?)
}

fn print_default(cases: &[(usize, &Case)]) -> Fallible<bool> {
    println!(
        "| Population | Pool size | Tests | Welfare | Over greedy | Shortfall | Proven gap | CPU time | Memory | Targets |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|---|");
    let (mut all_met, mut smaller_seconds) = (true, None);
    for &(index, case) in cases {
        let run = run_alone(index)?;
        let fits = run.megabytes.is_none_or(|peak| peak <= 500.0);
        let met = match (&case.reference, case.daily_max) {
            (Some(row), _) => {
                Some(row.is_met_by(&run.result) && (run.seconds <= 15.0 || !row.file.starts_with("skewed")))
            }
            (None, Some(_)) => Some(run.seconds <= 60.0 && fits),
            (None, None) if case.tests == SCALING[0].1 => {
                smaller_seconds = Some(run.seconds);
                None
            }
            (None, None) => {
                smaller_seconds.map(|base| run.seconds <= 15.0 * base && fits && run.result.gap < 0.01)
            }
        };
        let shortfall = case.reference.as_ref().map(|row| percent(row.shortfall(run.result.welfare)));
        println!(
            "| {} | {:.4} | {} | {} | {} | {:.2} s | {} | {} |",
            case.name(),
            run.result.welfare,
            percent(run.result.welfare / run.result.greedy - 1.0),
            shortfall.unwrap_or_default(),
            percent(run.result.gap),
            run.seconds,
            run.megabytes.map_or("unknown".to_owned(), |peak| format!("{peak:.0} MB")),
            met.map_or("", verdict),
        );
        all_met &= met != Some(false);
    }
    Ok(all_met)
}

fn print_methods(cases: &[(usize, &Case)]) -> Fallible<()> {
    println!("\n| Method | Population | Pool size | Tests | Welfare | Proven gap | CPU time |");
    println!("|---|---|--:|--:|--:|--:|--:|");
    for &(index, case) in cases {
        let Measured { result, seconds, .. } = run_alone(index)?;
        println!("| {} | {:.4} | {} | {seconds:.2} s |", case.name(), result.welfare, percent(result.gap));
    }
    Ok(())
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "**missed**" }
}

/// Rounded first, so that no "-0.0000" is printed.
fn percent(share: f64) -> String {
    format!("{:.4}%", (1e6 * share).round() / 1e4 + 0.0)
}
