//! Gives HiGHS the MILP of `pilot`, and 300 times our CPU time.
//!
//! It is the HiGHS of the Python package `highspy`, which its authors built, and it reads our LP file.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use poolwise_solver::{Limits, Milp, Options, Person, Population, allocate};

use crate::measure::measure;
use crate::reference::{Fallible, read};
use crate::verdict;

const HANDICAP: f64 = 300.0;

/// Prints a table, and tells whether HiGHS found nothing better.
pub fn compare(mut options: Options) -> Fallible<bool> {
    let whole = |person: Person| Person::new(person.utility().round(), person.p_healthy());
    let population = Population::new(read("pilot.csv")?.into_iter().map(whole).collect::<Result<_, _>>()?)?;
    let limits = Limits::new(30, 5)?;
    let ours = measure(|| Ok(allocate(&population, limits, &options)?))?;

    println!("\n| Solver | Welfare | Upper bound | CPU time | Target |\n|---|--:|--:|--:|---|");
    let (welfare, bound) = (ours.result.welfare, ours.result.upper_bound);
    println!("| Poolwise | {welfare:.4} | {bound:.4} | {:.2} s | |", ours.seconds);
    let mut all_met = true;
    for (form, clusters) in [("clustered", true), ("plain", false)] {
        options.milp.clusters = clusters;
        let answer = run_highs(&Milp::new(&population, limits, &options)?, HANDICAP * ours.seconds)?;
        let (theirs, Answer { bound, seconds, .. }) = (answer.welfare(population.people()), answer);
        let is_met = theirs <= welfare * (1.0 + 1e-12);
        println!("| HiGHS, {form} | {theirs:.4} | {bound:.4} | {seconds:.0} s | {} |", verdict(is_met));
        all_met &= is_met;
    }
    Ok(all_met)
}

#[derive(serde::Deserialize)]
struct Answer {
    /// Each member is the number of the first person like them, from 1.
    pools: Vec<Vec<usize>>,
    bound: f64,
    seconds: f64,
}

impl Answer {
    fn welfare(&self, people: &[Person]) -> f64 {
        let welfare = |pool: &Vec<usize>| {
            let members = || pool.iter().map(|number| people[number - 1]);
            members().map(|m| m.utility()).sum::<f64>() * members().map(|m| m.p_healthy()).product::<f64>()
        };
        self.pools.iter().map(welfare).sum()
    }
}

fn run_highs(milp: &Milp, seconds: f64) -> Fallible<Answer> {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("pilot.lp");
    fs::write(&file, milp.lp_file())?;
    let mut python = Command::new("python3");
    python.args(["-c", include_str!("highs.py")]).arg(file).arg(seconds.to_string());
    let output = python.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err("HiGHS did not run. It needs `pip install highspy`.".into());
    }
    Ok(serde_json::from_slice(&output.stdout)?)
}
