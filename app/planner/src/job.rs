//! What the page asks of its worker, and the worker's side of it.
//!
//! A job travels as JSON with one attachment of bytes: the roster's file, or its people as JSON.

use serde::{Deserialize, Serialize};
use solver::what_if::Recipe;
use solver::{Limits, Options, Population, Solution, Testing, Watcher};
use tables::Picks;

use crate::allocation::{Spread, population_of};
use crate::people::{self, People, Reading};
use crate::report::Report;
use crate::studies::{Study, StudyInput};

/// Drawing more often than this would only keep the page busy.
const REPORT_EVERY_MS: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub limits: Limits,
    pub test_everyone: bool,
    pub testing: Testing,
}

impl Question {
    pub fn options(self) -> Options {
        let mut options = Options::default();
        options.test_everyone = self.test_everyone;
        options.testing = self.testing;
        options
    }

    fn spread(self, population: &Population, solution: &Solution) -> Spread {
        Spread::of(population, &solution.pools, self.testing, self.limits.tests())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Read(Option<Picks>),
    Draw(Recipe),
    /// The question first, unless its answer is known, then the study.
    Solve {
        question: Question,
        known: Option<Box<Solution>>,
        study: Option<Box<Study>>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The only reply to [`Job::Read`] and [`Job::Draw`].
    Read(Reading),
    Improved(Solution, Spread),
    Advanced(f64),
    Solved(Solution, Spread),
    /// The question has no answer.
    Refused(solver::Error),
    Studying(f64),
    Studied(Report),
    Failed(String),
    /// The last reply to [`Job::Solve`].
    Done,
}

/// Does the job. `now` gives milliseconds.
pub fn run(job: Job, attachment: &[u8], now: &dyn Fn() -> f64, post: &dyn Fn(Reply)) {
    match job {
        Job::Read(picks) => post(Reply::Read(people::read(attachment, picks.as_ref()))),
        Job::Draw(recipe) => {
            post(people::make_up(recipe).map_or_else(|error| Reply::Failed(error.to_string()), Reply::Read));
        }
        Job::Solve { question, known, study } => {
            if let Err(error) = solve(attachment, question, known, study, now, post) {
                post(Reply::Failed(error.to_string()));
            }
            post(Reply::Done);
        }
    }
}

fn solve(
    people: &[u8],
    question: Question,
    known: Option<Box<Solution>>,
    study: Option<Box<Study>>,
    now: &dyn Fn() -> f64,
    post: &dyn Fn(Reply),
) -> Result<(), Box<dyn std::error::Error>> {
    let people: People = serde_json::from_slice(people)?;
    let population = population_of(&people.roster)?;
    let solution = match known {
        Some(solution) => *solution,
        None => {
            let mut reporter =
                Reporter { now, post, question, population: &population, due: f64::MIN, unsent: None };
            let solution =
                match solver::allocate_with(&population, question.limits, &question.options(), &mut reporter)
                {
                    Ok(solution) => solution,
                    Err(refusal) => {
                        post(Reply::Refused(refusal));
                        return Ok(());
                    }
                };
            post(Reply::Solved(without_proof(&solution), question.spread(&population, &solution)));
            solution
        }
    };
    if let Some(study) = study {
        let input = StudyInput {
            language: study.language,
            parameters: study.parameters,
            people: &people,
            population: &population,
            limits: question.limits,
            testing: question.testing,
            solution: &solution,
            now,
            advance: &|share_done| post(Reply::Studying(share_done)),
        };
        post(Reply::Studied(study.topic.report(input, question.test_everyone)?));
    }
    Ok(())
}

/// The page shows no prices, and there is one for each person.
pub fn without_proof(solution: &Solution) -> Solution {
    let mut solution = solution.clone();
    solution.prices = None;
    solution
}

struct Reporter<'a> {
    now: &'a dyn Fn() -> f64,
    post: &'a dyn Fn(Reply),
    question: Question,
    population: &'a Population,
    due: f64,
    unsent: Option<Solution>,
}

impl Watcher for Reporter<'_> {
    fn improved(&mut self, best: &Solution) {
        self.unsent = Some(without_proof(best));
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
            let spread = self.question.spread(self.population, &best);
            (self.post)(Reply::Improved(best, spread));
        }
        (self.post)(Reply::Advanced(share_done));
    }
}
