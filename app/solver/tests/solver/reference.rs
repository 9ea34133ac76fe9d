//! Reads the populations and reference values in `benchmark/`. The benchmark command uses it too.

use std::error::Error;
use std::path::Path;

use poolwise_solver::{Limits, Person, Population, Solution};
use serde::Deserialize;
use serde::de::DeserializeOwned;

pub type Outcome<T> = Result<T, Box<dyn Error>>;

/// The reference values have six decimals.
const ROUNDING: f64 = 1e-6;

/// A row of `allocations.csv`.
#[derive(Debug, Deserialize)]
pub struct Row {
    pub file: String,
    pub pool_size: usize,
    pub tests: usize,
    pub greedy: f64,
    pub best_known: f64,
    pub upper_bound: f64,
}

impl Row {
    pub fn all() -> Outcome<Vec<Self>> {
        read("allocations.csv")
    }

    pub fn population(&self) -> Outcome<Population> {
        Ok(Population::new(read::<Person>(&self.file)?)?)
    }

    pub fn limits(&self) -> Outcome<Limits> {
        Ok(Limits::new(self.tests, self.pool_size)?)
    }

    /// The share by which a welfare is below the best known.
    pub fn shortfall(&self, welfare: f64) -> f64 {
        1.0 - welfare / self.best_known
    }

    /// Whether a solution is good enough, and agrees with the reference on what is possible.
    pub fn is_met_by(&self, solution: &Solution) -> bool {
        let (shortfall, gap) = if self.file == "pilot.csv" { (2e-5, 1e-3) } else { (2e-3, 2e-2) };
        self.shortfall(solution.welfare) <= shortfall
            && solution.gap() <= gap
            && solution.welfare >= self.greedy - ROUNDING
            && solution.welfare <= self.upper_bound + ROUNDING
            && solution.upper_bound >= self.best_known - ROUNDING
    }
}

fn read<T: DeserializeOwned>(file: &str) -> Outcome<Vec<T>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../benchmark");
    let mut reader = csv::Reader::from_path(folder.join(file))?;
    Ok(reader.deserialize().collect::<Result<_, _>>()?)
}
