//! Tests of the trial crate, through its public interface.

// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod assignment;
mod degenerate;
mod export;
mod findings;
mod made_up;
mod ordinary;
mod plans;
mod power;
mod reading;
mod reference;
mod size;

use poolwise_trial::{Analysis, Dataset, Plan, analyse};

const DATA: &str = include_str!("../../../../examples/trial.csv");
const PLAN: &str = include_str!("../../../../examples/trial.toml");

/// The analysis of two files, or the message that refuses them.
fn try_analysis(data: &str, plan: &str) -> Result<Analysis, String> {
    let plan = Plan::read(plan.as_bytes()).map_err(|faults| faults.to_string())?;
    let (data, _) = Dataset::read(data.as_bytes(), &plan).map_err(|error| error.to_string())?;
    analyse(&data, &plan).map_err(|faults| faults.to_string())
}

#[track_caller]
fn analysis(data: &str, plan: &str) -> Analysis {
    try_analysis(data, plan).unwrap()
}

#[track_caller]
fn assert_refused(data: &str, plan: &str, words: &str) {
    let message = try_analysis(data, plan).map(drop).unwrap_err();
    assert!(message.contains(words), "{message}");
}

#[track_caller]
fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!((found - expected).abs() <= relative * expected.abs(), "{found} is not {expected}");
}
