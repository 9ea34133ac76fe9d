//! Reads the populations and reference values in `benchmark/`. The benchmark command uses it too.

use std::error::Error;
use std::path::Path;

use poolwise_solver::{Candidate, LabDay, Limits, Options, Person, Population, Week, allocate, plan};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub type Fallible<T> = Result<T, Box<dyn Error>>;

/// The reference values have six decimals.
const ROUNDING: f64 = 1e-6;

/// A row of `allocations.csv`, `skewed-cases.csv` or `weeks.csv`.
#[derive(Debug, Deserialize)]
pub struct Row {
    pub file: String,
    pub pool_size: usize,
    pub tests: usize,
    pub daily_max: Option<usize>,
    pub greedy: f64,
    pub best_known: f64,
    pub upper_bound: f64,
}

/// What an allocation and a plan have in common.
#[derive(Debug, Serialize, Deserialize)]
pub struct Figures {
    pub welfare: f64,
    pub upper_bound: f64,
    pub gap: f64,
    /// 0 where greedy does not apply.
    pub greedy: f64,
    pub reactions: f64,
}

impl Row {
    pub fn allocations() -> Fallible<Vec<Self>> {
        read("allocations.csv")
    }

    pub fn weeks() -> Fallible<Vec<Self>> {
        read("weeks.csv")
    }

    pub fn skewed() -> Fallible<Vec<Self>> {
        read("skewed-cases.csv")
    }

    pub fn population(&self) -> Fallible<Population> {
        Ok(Population::new(read(&self.file)?)?)
    }

    pub fn limits(&self) -> Fallible<Limits> {
        Ok(Limits::new(self.tests, self.pool_size)?)
    }

    pub fn solve(&self, options: &Options) -> Fallible<Figures> {
        match self.daily_max {
            Some(most) => solve_week(read(&self.file)?, &tokens(&self.file)?, most, self.limits()?, options),
            None => solve_day(read(&self.file)?, self.limits()?, options),
        }
    }

    /// The share by which a welfare is below the best known.
    pub fn shortfall(&self, welfare: f64) -> f64 {
        1.0 - welfare / self.best_known
    }

    /// Whether a result is good enough, and agrees with the reference on what is possible.
    pub fn is_met_by(&self, result: &Figures) -> bool {
        let reference_gap = 1.0 - self.best_known / self.upper_bound;
        let (shortfall, gap) = match (self.daily_max, self.file.as_str()) {
            (Some(_), _) => (2e-3, 1.5 * reference_gap + 3e-3),
            (None, "pilot.csv") => (1e-5, 2e-5),
            (None, "skewed.csv" | "skewed-large.csv") => {
                (5e-4, if self.pool_size <= 5 { 5e-3 } else { 2e-2 })
            }
            (None, _) => (1e-4, 1.5 * reference_gap + 2e-4),
        };
        self.shortfall(result.welfare) <= shortfall
            && result.gap <= gap
            && result.welfare >= result.greedy.max(self.greedy - ROUNDING)
            && result.welfare <= self.upper_bound + ROUNDING
            && result.upper_bound >= self.best_known - ROUNDING
    }
}

/// A row of `retests.csv`.
#[derive(Debug, Deserialize)]
pub struct RetestRow {
    pub file: String,
    pub pool_size: usize,
    pub reactions: usize,
    pub best_known: f64,
    pub upper_bound: f64,
    pub fewest_for_everyone: f64,
}

impl RetestRow {
    pub fn all() -> Fallible<Vec<Self>> {
        read("retests.csv")
    }

    /// Whether a result with `all` is good enough, and agrees with the reference on what is possible.
    pub fn is_met_by(&self, result: &Figures) -> bool {
        let is_exact = self.best_known == self.upper_bound;
        result.welfare >= self.best_known * if is_exact { 1.0 } else { 1.0 - 5e-4 } - ROUNDING
            && result.gap <= if is_exact { 0.0 } else { 1.0 - self.best_known / self.upper_bound + 3e-3 }
            && result.reactions <= self.reactions as f64 + ROUNDING
            && result.welfare <= self.upper_bound + ROUNDING
            && result.upper_bound >= self.best_known - ROUNDING
    }

    pub fn has_fewest(&self, everyone: &Figures) -> bool {
        (everyone.reactions - self.fewest_for_everyone).abs() <= ROUNDING
    }
}

pub fn solve_day(people: Vec<Person>, limits: Limits, options: &Options) -> Fallible<Figures> {
    let best = allocate(&Population::new(people)?, limits, options)?;
    let (greedy, reactions) = (best.greedy_welfare.unwrap_or(0.0), best.expected_reactions());
    Ok(Figures { welfare: best.welfare, upper_bound: best.upper_bound, gap: best.gap(), greedy, reactions })
}

/// Plans days in a row. The tokens are used again and again if there are more people.
pub fn solve_week<const DAYS: usize>(
    people: Vec<Person>,
    tokens: &[[f64; DAYS]],
    max_tests: usize,
    limits: Limits,
    options: &Options,
) -> Fallible<Figures> {
    let days = (0..DAYS).map(|offset| LabDay { offset, min_tests: 0, max_tests }).collect();
    let candidates = people.into_iter().zip(tokens.iter().cycle());
    let candidates = candidates.map(|(person, tokens)| Candidate::new(person, tokens));
    let best = plan(&Week::new(days, candidates.collect::<Result<_, _>>()?)?, limits, options)?;
    let (greedy, reactions) = (best.greedy_welfare, best.expected_reactions());
    Ok(Figures { welfare: best.welfare, upper_bound: best.upper_bound, gap: best.gap(), greedy, reactions })
}

pub fn tokens(file: &str) -> Fallible<Vec<[f64; 5]>> {
    let rows = read::<(String, f64, f64, [Option<f64>; 5])>(file)?;
    Ok(rows.iter().map(|row| row.3.map(Option::unwrap_or_default)).collect())
}

pub fn read<T: DeserializeOwned>(file: &str) -> Fallible<Vec<T>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../benchmark");
    let mut reader = csv::Reader::from_path(folder.join(file))?;
    Ok(reader.deserialize().collect::<Result<_, _>>()?)
}
