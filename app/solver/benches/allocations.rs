//! Solves every row of `benchmark/allocations.csv`, prints a Markdown table, and fails if a row
//! misses its targets. Each row runs in a process of its own, so that it has its own peak memory.

#[path = "../tests/solver/reference.rs"]
mod reference;

use std::num::NonZeroUsize;
use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs};

use poolwise_solver::{Options, allocate};
use reference::{Outcome, Row};

/// Tells a child process which row is its own.
const ROW_VARIABLE: &str = "POOLWISE_BENCHMARK_ROW";
const SEED_VARIABLE: &str = "POOLWISE_BENCHMARK_SEED";

fn main() -> Outcome<ExitCode> {
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let rows = Row::all()?;
    let all_met = match env::var(ROW_VARIABLE) {
        Ok(index) => print_row(rows.get(index.parse::<usize>()?).ok_or("no such row")?)?,
        Err(_) => print_table(rows.len())?,
    };
    Ok(if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn print_table(rows: usize) -> Outcome<bool> {
    println!(
        "| Population | Pool size | Tests | Welfare | Shortfall | Proven gap \
         | CPU time | Memory | Targets |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|---|");
    let mut all_met = true;
    for index in 0..rows {
        let mut child = Command::new(env::current_exe()?);
        child.arg("--bench").env(ROW_VARIABLE, index.to_string());
        all_met &= child.status()?.success();
    }
    Ok(all_met)
}

fn print_row(row: &Row) -> Outcome<bool> {
    let (population, limits) = (row.population()?, row.limits()?);
    let seed = env::var(SEED_VARIABLE).map_or(Ok(0), |seed| seed.parse())?;
    let mut options = Options::default();
    (options.seed, options.threads) = (seed, Some(NonZeroUsize::MIN));
    let (start, cpu_before) = (Instant::now(), cpu_seconds());
    let solution = allocate(&population, limits, &options)?;
    let on_cpu = cpu_seconds().zip(cpu_before).map(|(after, before)| after - before);
    let met = row.is_met_by(&solution);
    println!(
        "| {} | {} | {} | {:.4} | {:.4}% | {:.4}% | {:.2} s | {} | {} |",
        row.file.trim_end_matches(".csv"),
        row.pool_size,
        row.tests,
        solution.welfare,
        // Rounded first, so that no "-0.0000" is printed.
        (1e6 * row.shortfall(solution.welfare)).round() / 1e4 + 0.0,
        100.0 * solution.gap(),
        on_cpu.unwrap_or(start.elapsed().as_secs_f64()),
        peak_megabytes().map_or("unknown".to_owned(), |peak| format!("{peak:.1} MB")),
        if met { "met" } else { "**missed**" },
    );
    Ok(met)
}

/// The peak resident memory of this process, where the system is Linux.
fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.trim_end_matches("kB").trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

/// The time that this thread has spent on a core, where the system is Linux.
fn cpu_seconds() -> Option<f64> {
    let statistics = fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(statistics.split(' ').next()?.parse::<f64>().ok()? / 1e9)
}
