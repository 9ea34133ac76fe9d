//! The rules against their definitions, and against exact sums.

// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod accounts;
mod loads;
mod planning;
mod risk;
mod seasons;

use poolwise_season::Lab;
use solver::{Retests, Testing};

pub fn lab(retests: Retests, pool_size: usize) -> Lab {
    Lab::new(Testing::default().with_retests(retests), pool_size, 0)
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not {expected}");
}
