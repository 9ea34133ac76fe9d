//! The flags that choose and tune the method.

use anyhow::Result;
use clap::{Args, ValueEnum};
use serde::Serialize;
use solver::{Epsilon, Options};

use crate::commands::solving::whole_number;

#[derive(Args)]
#[command(next_help_heading = "Method")]
pub struct Method {
    /// How to choose the pools
    #[arg(long, value_enum, default_value = "auto")]
    pub algorithm: Algorithm,

    /// Put every person in a pool, even where that lowers the welfare. With retests, in the fewest reactions
    #[arg(long)]
    test_everyone: bool,

    /// Let a person be in several pools, of which any negative one clears them
    #[arg(long)]
    overlap: bool,

    /// For fptas: the share by which each pool may fall short of the best [default: 0.1]
    #[arg(long, value_name = "E", allow_negative_numbers = true)]
    epsilon: Option<f64>,

    /// For milp: the number of chords that stand for the exponential function [default: 20]
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = whole_number)]
    segments: Option<usize>,

    /// For milp: give identical people variables of their own
    #[arg(long)]
    no_clusters: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Algorithm {
    /// The best that Poolwise can do: exact where that is quick, and else search
    Auto,
    /// Annealing, with prices that prove the bound
    Search,
    /// The best single pool, again and again
    Greedy,
    /// Greedy with pools within --epsilon of the best
    Fptas,
    /// For equal utilities: fill the pools from the safest person on
    Ordered,
    /// The optimum, for one test, pools of 1 or 2, equal utilities or up to 20 people
    Exact,
    /// A mixed-integer linear program, solved by HiGHS
    Milp,
}

impl Method {
    pub fn apply(&self, options: &mut Options) -> Result<()> {
        options.algorithm = match self.algorithm {
            Algorithm::Auto => solver::Algorithm::Auto,
            Algorithm::Search => solver::Algorithm::Search,
            Algorithm::Greedy => solver::Algorithm::Greedy,
            Algorithm::Fptas => solver::Algorithm::Fptas,
            Algorithm::Ordered => solver::Algorithm::Ordered,
            Algorithm::Exact => solver::Algorithm::Exact,
            Algorithm::Milp => solver::Algorithm::Milp,
        };
        options.test_everyone = self.test_everyone;
        options.overlap = self.overlap;
        options.epsilon = self.epsilon.map_or(Ok(options.epsilon), Epsilon::new)?;
        options.milp.segments = self.segments.unwrap_or(options.milp.segments);
        options.milp.clusters = !self.no_clusters;
        Ok(())
    }

    pub fn note_idle_flags(&self) {
        let flags = [
            ("--epsilon", self.epsilon.is_some(), Algorithm::Fptas, "fptas"),
            ("--segments", self.segments.is_some(), Algorithm::Milp, "milp"),
            ("--no-clusters", self.no_clusters, Algorithm::Milp, "milp"),
        ];
        for (flag, is_given, algorithm, name) in flags {
            if is_given && algorithm != self.algorithm {
                eprintln!("note: {flag} has no effect without --algorithm {name}.");
            }
        }
    }
}
