//! The inputs on which a bound is hardest to find, or a search hardest to stop.

use std::time::{Duration, Instant};

use poolwise_solver::{
    Assay, Candidate, LabDay, Limits, Options, Person, Population, Retests, Watcher, Week, allocate_with,
    plan_with,
};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use crate::cases::draw_people;
use crate::measure::measure;
use crate::reference::{Fallible, read, solve_day, solve_week};
use crate::{percent, verdict};

const POPULATIONS: [&str; 8] =
    ["pilot", "mixed", "equal", "outbreak", "tiers", "campus", "skewed", "skewed-large"];
const POOL_SIZES: [usize; 5] = [5, 10, 20, 32, 64];

/// The population, the pool size, the tests, and the most of them on a day.
const WEEKS: [(&str, usize, usize, usize); 6] = [
    ("pilot", 5, 40, 10),
    ("mixed", 10, 100, 20),
    ("outbreak", 8, 200, 40),
    ("tiers", 10, 300, 60),
    ("skewed", 5, 200, 40),
    ("campus", 10, 300, 100),
];

const TIME_LIMIT: Duration = Duration::from_secs(1);

/// For each pool size, the worse gap with all the seats needed and with 90% of them.
pub fn everyone(options: &Options) -> Fallible<bool> {
    println!(
        "\n| Everyone tested | Pools of 5 | 10 | 20 | 32 | 64 | Longest CPU time | Targets |\n|---|--:|--:|--:|--:|--:|--:|---|"
    );
    let mut options = options.clone();
    options.test_everyone = true;
    let mut all_met = true;
    for name in POPULATIONS {
        let people: Vec<Person> = read(&format!("{name}.csv"))?;
        let (mut cells, mut longest, mut is_met) = (Vec::new(), 0.0, true);
        for size in POOL_SIZES {
            let fewest = people.len().div_ceil(size);
            let mut budgets = vec![fewest, (people.len() * 10 / 9 / size).max(fewest)];
            budgets.dedup();
            let mut widest = 0.0;
            for tests in budgets {
                let run = measure(|| solve_day(people.clone(), Limits::new(tests, size)?, &options))?;
                (widest, longest) = (run.result.gap.max(widest), run.seconds.max(longest));
            }
            is_met &= widest <= if size <= 10 { 0.01 } else { 0.1 } && longest <= 15.0;
            cells.push(format!("{:.2}%", (1e4 * widest).ceil() / 100.0));
        }
        println!("| {name} | {} | {longest:.1} s | {} |", cells.join(" | "), verdict(is_met));
        all_met &= is_met;
    }
    Ok(all_met)
}

/// Each person puts 0 to 3 tokens on each day.
fn tokens(people: usize) -> Vec<[f64; 7]> {
    let mut random = Pcg32::seed_from_u64(2);
    (0..people).map(|_| [(); 7].map(|()| f64::from(random.next_u32() % 4))).collect()
}

pub fn seven_days(options: &Options) -> Fallible<bool> {
    println!(
        "\n| Seven days | Pool size | Tests | Proven gap | CPU time | Targets |\n|---|--:|--:|--:|--:|---|"
    );
    let mut all_met = true;
    for (name, size, tests, most) in WEEKS {
        let people: Vec<Person> = read(&format!("{name}.csv"))?;
        let run = measure(|| {
            solve_week(people.clone(), &tokens(people.len()), most, Limits::new(tests, size)?, options)
        })?;
        let is_met = run.result.gap <= 0.01 && run.seconds <= 10.0;
        println!(
            "| {name} | {size} | {tests}, {most} a day | {} | {:.2} s | {} |",
            percent(run.result.gap),
            run.seconds,
            verdict(is_met)
        );
        all_met &= is_met;
    }
    Ok(all_met)
}

struct Deadline(Instant);

impl Watcher for Deadline {
    fn should_stop(&mut self) -> bool {
        Instant::now() >= self.0
    }
}

/// The most by which a search of 200,000 people passes its limit, under any rule and with either test.
pub fn time_limit(options: &Options) -> Fallible<bool> {
    println!("\n| With a limit of 1 s | Pool size | Tests | Latest end | Target |\n|---|--:|--:|--:|---|");
    let people = draw_people(200_000)?;
    let candidates =
        people.iter().zip(tokens(people.len())).map(|(&person, tokens)| Candidate::new(person, &tokens));
    let days = (0..7).map(|offset| LabDay { offset, min_tests: 0, max_tests: 20_000 }).collect();
    let (week, population) =
        (Week::new(days, candidates.collect::<Result<_, _>>()?)?, Population::new(people)?);
    let mut all_met = true;
    for (command, size, tests) in
        [("allocate", 10, 50_000), ("allocate", 64, 3_000), ("plan", 10, 50_000), ("plan", 64, 3_000)]
    {
        let (limits, mut latest) = (Limits::new(tests, size)?, Duration::ZERO);
        for assay in [Assay::PERFECT, Assay::new(0.95, 0.995, 0.02)?] {
            for rule in [Retests::None, Retests::All, Retests::Split] {
                let (mut options, started) = (options.clone(), Instant::now());
                (options.testing.assay, options.testing.retests) = (assay, rule);
                let deadline = &mut Deadline(started + TIME_LIMIT);
                match command {
                    "plan" => drop(plan_with(&week, limits, &options, deadline)?),
                    _ => drop(allocate_with(&population, limits, &options, deadline)?),
                }
                latest = latest.max(started.elapsed());
            }
        }
        let is_met = latest <= TIME_LIMIT + Duration::from_secs(1);
        println!("| {command} | {size} | {tests} | {:.2} s | {} |", latest.as_secs_f64(), verdict(is_met));
        all_met &= is_met;
    }
    Ok(all_met)
}
