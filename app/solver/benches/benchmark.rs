//! Solves the reference cases and some large ones, prints a Markdown table, and fails if a
//! reference case misses its targets. Words after `--` choose the cases whose names start so.
//! Each case runs in a process of its own, so that it has its own peak memory.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/solver/reference.rs"]
mod reference;

use std::num::NonZeroUsize;
use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs};

use poolwise_solver::{Limits, Options, Person};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;
use reference::{Figures, Outcome, Row, read, solve_day, solve_week, tokens};

/// Tells a child process which case is its own.
const CASE_VARIABLE: &str = "POOLWISE_BENCHMARK_CASE";
const SEED_VARIABLE: &str = "POOLWISE_BENCHMARK_SEED";

enum Case {
    Reference(Row),
    /// People drawn afresh in the shape of `campus`, in pools of 10.
    Drawn {
        people: usize,
        tests: usize,
        daily_max: Option<usize>,
    },
}

impl Case {
    fn all() -> Outcome<Vec<Self>> {
        let drawn = [(5_000, 250, None), (50_000, 2_500, None), (5_000, 300, Some(100))];
        let drawn = drawn.map(|(people, tests, daily_max)| Self::Drawn { people, tests, daily_max });
        Ok(Row::allocations()?.into_iter().chain(Row::weeks()?).map(Self::Reference).chain(drawn).collect())
    }

    /// The first three cells of its row.
    fn name(&self) -> String {
        let (population, pool_size, tests, daily_max) = match self {
            Self::Reference(row) => (row.file.replace(".csv", ""), row.pool_size, row.tests, row.daily_max),
            &Self::Drawn { people, tests, daily_max } => (format!("drawn, {people}"), 10, tests, daily_max),
        };
        let a_day = daily_max.map_or(String::new(), |most| format!(", {most} a day"));
        format!("{population} | {pool_size} | {tests}{a_day}")
    }

    fn solve(&self, options: &Options) -> Outcome<Figures> {
        match *self {
            Self::Reference(ref row) => row.solve(options),
            Self::Drawn { people, tests, daily_max } => {
                let (people, limits) = (draw_people(people)?, Limits::new(tests, 10)?);
                match daily_max {
                    Some(most) => solve_week(people, &tokens("week-wave.csv")?, most, limits, options),
                    None => solve_day(people, limits, options),
                }
            }
        }
    }
}

fn main() -> Outcome<ExitCode> {
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let cases = Case::all()?;
    let all_met = match env::var(CASE_VARIABLE) {
        Ok(index) => print_row(cases.get(index.parse::<usize>()?).ok_or("no such case")?)?,
        Err(_) => print_table(&cases)?,
    };
    Ok(if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn print_table(cases: &[Case]) -> Outcome<bool> {
    println!(
        "| Population | Pool size | Tests | Welfare | Over greedy | Shortfall | Proven gap \
         | CPU time | Memory | Targets |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|---|");
    let chosen: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let mut all_met = true;
    for (index, case) in cases.iter().enumerate() {
        if chosen.is_empty() || chosen.iter().any(|start| case.name().starts_with(start)) {
            let mut child = Command::new(env::current_exe()?);
            child.arg("--bench").env(CASE_VARIABLE, index.to_string());
            all_met &= child.status()?.success();
        }
    }
    Ok(all_met)
}

fn print_row(case: &Case) -> Outcome<bool> {
    let mut options = Options::default();
    options.seed = env::var(SEED_VARIABLE).map_or(Ok(0), |seed| seed.parse())?;
    options.threads = Some(NonZeroUsize::MIN);
    let (start, cpu_before) = (Instant::now(), cpu_seconds());
    let result = case.solve(&options)?;
    let on_cpu = cpu_seconds().zip(cpu_before).map(|(after, before)| after - before);
    let (shortfall, met) = match case {
        Case::Reference(row) => (percent(row.shortfall(result.welfare)), Some(row.is_met_by(&result))),
        Case::Drawn { .. } => (String::new(), None),
    };
    println!(
        "| {} | {:.4} | {} | {shortfall} | {} | {:.2} s | {} | {} |",
        case.name(),
        result.welfare,
        percent(result.welfare / result.greedy - 1.0),
        percent(result.gap),
        on_cpu.unwrap_or(start.elapsed().as_secs_f64()),
        peak_megabytes().map_or("unknown".to_owned(), |peak| format!("{peak:.0} MB")),
        met.map_or("", |met| if met { "met" } else { "**missed**" }),
    );
    Ok(met != Some(false))
}

/// Each has the utility of one person of `campus`, and the probability of another.
fn draw_people(count: usize) -> Outcome<Vec<Person>> {
    let (campus, mut random) = (read::<Person>("campus.csv")?, Pcg32::seed_from_u64(1));
    let mut anyone = || campus[random.next_u32() as usize % campus.len()];
    (0..count).map(|_| Ok(Person::new(anyone().utility(), anyone().p_healthy())?)).collect()
}

/// Rounded first, so that no "-0.0000" is printed.
fn percent(share: f64) -> String {
    format!("{:.4}%", (1e6 * share).round() / 1e4 + 0.0)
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
