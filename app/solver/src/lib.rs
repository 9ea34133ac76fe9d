//! Chooses who goes into which pooled test, and proves how near the best that choice is.
//!
//! A pool is negative when all its members are healthy, and that clears them. Its *welfare* is
//! the members' total utility times the probability of a negative result. [`allocate`] looks for
//! the disjoint pools with the greatest total welfare.
//!
//! ```
//! use poolwise_solver::{Limits, Options, Person, Population, allocate};
//!
//! let population = Population::new(vec![
//!     Person::new(2.0, 0.9)?,
//!     Person::new(1.0, 0.2)?,
//!     Person::new(3.0, 1.0)?,
//! ])?;
//! let one_test_of_three = Limits::new(1, 3)?;
//! let solution = allocate(&population, one_test_of_three, &Options::default())?;
//!
//! assert_eq!(solution.pools[0].members, [0, 2]);
//! assert_eq!(solution.welfare, (2.0 + 3.0) * 0.9);
//! assert!(solution.upper_bound >= solution.welfare);
//! # Ok::<(), poolwise_solver::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Choose another method, or let pools overlap | [`Options`] and [`Algorithm`] |
//! | Count retests in the budget, or allow for a test that errs | [`Testing`], and [`Reactions`] for the spread |
//! | Have someone tested whatever it costs | [`Person::with_requirement`] |
//! | Follow a search, or give it a time limit | [`allocate_with`] and a [`Watcher`] |
//! | Plan several days together | [`plan()`] |
//! | Find the welfare of given pools | [`evaluate`] and [`evaluate_with`], or [`pool_welfare`] for one |
//! | Chart welfare against the number of tests | [`what_if::Sketcher`] |
//! | Hand the problem to a solver of integer programs | [`Milp`] |
//!
//! The crate reads no clock and no global random source. Unless a [`Watcher`] stops it, one input
//! and seed give the same answer on any number of threads, natively and in WebAssembly.

#![warn(missing_docs)]

mod allocate;
mod anneal;
mod answer;
mod assay;
mod bound;
mod construct;
mod disjoint;
mod effort;
mod error;
mod evaluate;
mod exact;
mod fptas;
mod general;
mod greedy;
mod incumbent;
mod kinds;
mod limits;
mod maxima;
mod milp;
mod model;
mod monitor;
mod options;
mod ordered;
mod overlap;
mod parallel;
mod plan;
mod population;
mod problem;
mod random;
mod reactions;
mod search;
mod sieve;
mod single_pool;
mod solution;
mod testing;
mod watcher;
mod week;
mod welfare;
pub mod what_if;
mod work;

pub use allocate::{allocate, allocate_with};
pub use assay::Assay;
pub use error::Error;
pub use evaluate::{Evaluation, GivenPool, evaluate, evaluate_with};
pub use limits::Limits;
pub use maxima::{
    MAX_HARM, MAX_LAB_DAYS, MAX_PEOPLE, MAX_PLACES, MAX_POOL_SIZE, MAX_SEGMENTS, MAX_TESTS, MAX_UTILITY,
};
pub use milp::Milp;
pub use options::{Algorithm, Epsilon, MilpOptions, Options};
pub use overlap::overlap_gain_bound;
pub use plan::{plan, plan_with};
pub use population::{Person, Population, Requirement};
pub use reactions::Reactions;
pub use solution::{Overlap, Plan, Pool, Prices, Solution};
pub use testing::{Harm, Retests, Testing};
pub use watcher::Watcher;
pub use week::{Candidate, LabDay, Week};
pub use welfare::pool_welfare;

/// Changes whenever the same input and seed may give another result. Store it with a result.
pub const VERSION: &str = "4";
