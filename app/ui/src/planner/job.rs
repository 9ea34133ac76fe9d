//! What the page asks of its worker, and the worker's side of it.
//!
//! A job travels as JSON with one attachment of bytes: the roster's file, or its people.

use serde::{Deserialize, Serialize};
use solver::{Limits, Options, Person, Population, Solution, Watcher};
use tables::{Faults, Roster};

/// Drawing more often than this would only keep the page busy.
const REPORT_EVERY_MS: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub limits: Limits,
    pub test_everyone: bool,
}

impl Question {
    pub fn options(self) -> Options {
        let mut options = Options::default();
        options.test_everyone = self.test_everyone;
        options
    }
}

/// Welfare against tests, for one pool size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveSpec {
    pub pool_size: usize,
    pub tests: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    ReadRoster,
    /// The question first, then the curves.
    Solve {
        question: Option<Question>,
        curves: Vec<CurveSpec>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The only reply to [`Job::ReadRoster`].
    Roster(Result<Roster, Faults>),
    Improved(Solution),
    Advanced(f64),
    Solved(Solution),
    Curve(CurveSpec, Vec<f64>),
    Failed(String),
    /// The last reply to [`Job::Solve`].
    Done,
}

/// The attachment of [`Job::Solve`].
pub fn pack(roster: &Roster) -> Vec<u8> {
    let numbers = roster.people.iter().flat_map(|entry| [entry.utility, entry.p_healthy]);
    numbers.flat_map(f64::to_le_bytes).collect()
}

fn unpack(bytes: &[u8]) -> Result<Population, solver::Error> {
    let numbers = bytes.as_chunks().0.as_chunks().0.iter();
    let people = numbers.map(|&[u, q]| Person::new(f64::from_le_bytes(u), f64::from_le_bytes(q)));
    Population::new(people.collect::<Result<_, _>>()?)
}

/// Does the job. `now` gives milliseconds, and only paces the replies.
pub fn run(job: Job, attachment: &[u8], now: &dyn Fn() -> f64, post: &dyn Fn(Reply)) {
    match job {
        Job::ReadRoster => post(Reply::Roster(tables::read_roster(attachment))),
        Job::Solve { question, curves } => {
            let reporter = Reporter { now, post, due: f64::MIN, unsent: None };
            if let Err(error) = solve(attachment, question, curves, reporter) {
                post(Reply::Failed(error.to_string()));
            }
            post(Reply::Done);
        }
    }
}

fn solve(
    people: &[u8],
    question: Option<Question>,
    curves: Vec<CurveSpec>,
    mut reporter: Reporter,
) -> Result<(), solver::Error> {
    let population = unpack(people)?;
    if let Some(question) = question {
        let solution =
            solver::allocate_with(&population, question.limits, &question.options(), &mut reporter)?;
        (reporter.post)(Reply::Solved(solution));
    }
    for curve in curves {
        let welfare = solver::welfare_curve(&population, curve.pool_size, &curve.tests, 0)?;
        (reporter.post)(Reply::Curve(curve, welfare));
    }
    Ok(())
}

struct Reporter<'a> {
    now: &'a dyn Fn() -> f64,
    post: &'a dyn Fn(Reply),
    due: f64,
    unsent: Option<Solution>,
}

impl Watcher for Reporter<'_> {
    fn improved(&mut self, best: &Solution) {
        self.unsent = Some(best.clone());
        if self.due == f64::MIN {
            self.advanced(0.0);
        }
    }

    fn advanced(&mut self, share_done: f64) {
        let now = (self.now)();
        let awaits_first_answer = self.due == f64::MIN && self.unsent.is_none();
        if now < self.due || awaits_first_answer {
            return;
        }
        self.due = now + REPORT_EVERY_MS;
        if let Some(best) = self.unsent.take() {
            (self.post)(Reply::Improved(best));
        }
        (self.post)(Reply::Advanced(share_done));
    }
}
