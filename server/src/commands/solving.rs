//! What all solving commands share: their flags, the progress bar, the time limit and Ctrl-C.

use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use solver::{Limits, Options, Plan, Solution, Watcher};

const QUIET_AT_FIRST: Duration = Duration::from_millis(500);
/// How often a log, which has no bar, gets a line.
const LOG_EVERY: Duration = Duration::from_secs(5);
const INTERRUPTED_EXIT: u8 = 130;

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

#[derive(Args)]
pub struct Solving {
    /// The most people in one pool, up to 64
    #[arg(long, value_name = "G", allow_negative_numbers = true, value_parser = whole_number)]
    pub pool_size: usize,

    /// The same roster and seed give the same pools on any machine
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,

    /// Stop after this long, with the best pools so far and a true bound. Ctrl-C does the same
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true, value_parser = seconds)]
    time_limit: Option<Duration>,

    /// The threads to use, which never changes the result [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

impl Solving {
    pub fn limits(&self, tests: usize) -> Result<Limits> {
        Ok(Limits::new(tests, self.pool_size)?)
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.seed = self.seed;
        options.threads = self.threads;
        options.milp.time_limit = self.time_limit;
        options
    }

    /// Starts the clock.
    pub fn progress(&self) -> Result<Progress> {
        // In this order, the first Ctrl-C sets the flag and the second ends the process.
        signal_hook::flag::register_conditional_shutdown(
            SIGINT,
            INTERRUPTED_EXIT.into(),
            INTERRUPTED.clone(),
        )?;
        signal_hook::flag::register(SIGINT, INTERRUPTED.clone())?;
        let style = ProgressStyle::with_template("{bar:24} {pos:>3}%  {elapsed}  {msg}")?;
        Ok(Progress {
            started: Instant::now(),
            time_limit: self.time_limit,
            bar: ProgressBar::new(100).with_style(style),
            best: String::new(),
            next_line: LOG_EVERY,
        })
    }
}

pub fn whole_number(text: &str) -> Result<usize, String> {
    text.parse().map_err(|_| "give a whole number, 0 or more".into())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "give a number of seconds, such as 2 or 0.5".into())
}

pub fn exit_code() -> ExitCode {
    if INTERRUPTED.load(Ordering::Relaxed) { INTERRUPTED_EXIT.into() } else { ExitCode::SUCCESS }
}

pub struct Progress {
    started: Instant,
    time_limit: Option<Duration>,
    bar: ProgressBar,
    best: String,
    next_line: Duration,
}

impl Progress {
    pub fn describe(&mut self, state: String) {
        self.best = state;
    }

    pub fn finish(self, stopped_early: bool) {
        self.bar.finish_and_clear();
        if stopped_early {
            eprintln!("note: Stopped early. The bound holds, but another run may give other pools.");
        }
    }
}

fn describe(welfare: f64, gap: f64) -> String {
    format!("welfare {welfare:.4}, proven gap {}", super::pools::gap_text(gap))
}

impl Watcher for Progress {
    fn improved(&mut self, best: &Solution) {
        self.best = describe(best.welfare, best.gap());
    }

    fn improved_plan(&mut self, best: &Plan) {
        self.best = describe(best.welfare, best.gap());
    }

    fn advanced(&mut self, share_done: f64) {
        let (elapsed, percent) = (self.started.elapsed(), (share_done * 100.0) as u64);
        if self.bar.is_hidden() && elapsed > self.next_line {
            self.next_line += LOG_EVERY;
            eprintln!("{percent}% done: {}", self.best);
        } else if elapsed > QUIET_AT_FIRST {
            self.bar.set_message(self.best.clone());
            self.bar.set_position(percent);
        }
    }

    fn should_stop(&mut self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
            || self.time_limit.is_some_and(|limit| self.started.elapsed() >= limit)
    }
}
