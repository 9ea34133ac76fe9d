//! The what-if questions. Each has the solver work something out, and puts that into a [`Report`].

mod assay;
mod budget;
mod curves;
mod methods;
mod mistakes;
mod rules;
mod seasons;
mod served;
mod simulation;
mod week;

use serde::{Deserialize, Serialize};
use solver::what_if::LabSketcher;
use solver::{Limits, Options, Population, Retests, Solution, Testing, Watcher};
use words::say;

use crate::parameters::{Parameter, Parameters};
use crate::people::People;
use crate::report::Report;
use protocol::Language;

type StudyResult = Result<Report, solver::Error>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Study {
    pub topic: Topic,
    pub parameters: Parameters,
    pub language: Language,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    #[default]
    PoolSize,
    Budget,
    Rules,
    Methods,
    Served,
    Simulation,
    Mistakes,
    Assay,
    Week,
    Season,
}

impl Topic {
    pub const ALL: [Self; 10] = [
        Self::PoolSize,
        Self::Budget,
        Self::Rules,
        Self::Methods,
        Self::Served,
        Self::Simulation,
        Self::Mistakes,
        Self::Assay,
        Self::Week,
        Self::Season,
    ];

    pub fn code(self) -> &'static str {
        match self {
            Self::PoolSize => "pool-size",
            Self::Budget => "budget",
            Self::Rules => "retests",
            Self::Methods => "methods",
            Self::Served => "served",
            Self::Simulation => "outcomes",
            Self::Mistakes => "mistakes",
            Self::Assay => "assay",
            Self::Week => "week",
            Self::Season => "season",
        }
    }

    pub fn question(self, language: Language) -> String {
        match self {
            Self::PoolSize => say!(language, what_if.ask_pool_size),
            Self::Budget => say!(language, what_if.ask_budget),
            Self::Rules => say!(language, what_if.ask_rules),
            Self::Methods => say!(language, what_if.ask_methods),
            Self::Served => say!(language, what_if.ask_served),
            Self::Simulation => say!(language, what_if.ask_outcomes),
            Self::Mistakes => say!(language, what_if.ask_mistakes),
            Self::Assay => say!(language, what_if.ask_assay),
            Self::Week => say!(language, what_if.ask_week),
            Self::Season => say!(language, what_if.ask_season),
        }
    }

    pub fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::PoolSize | Self::Rules | Self::Methods | Self::Served | Self::Mistakes => &[],
            Self::Budget => &[Parameter::Target],
            Self::Simulation => &[Parameter::Seed],
            Self::Assay => &Parameter::OF_ASSAY,
            Self::Week => &[Parameter::DailyMax],
            Self::Season => &[Parameter::Weeks, Parameter::Attendance, Parameter::Wave],
        }
    }

    pub fn report(self, input: StudyInput, tests_everyone: bool) -> StudyResult {
        if input.solution.pools.is_empty() && !matches!(self, Self::PoolSize | Self::Budget | Self::Rules) {
            return Ok(Report::default().noting(say!(input.language, planner.no_pools)));
        }
        let study = match self {
            Self::PoolSize => curves::report,
            Self::Budget => budget::report,
            Self::Rules => rules::report,
            Self::Methods => methods::report,
            Self::Served => served::report,
            Self::Simulation => simulation::report,
            Self::Mistakes => mistakes::report,
            Self::Assay => assay::report,
            Self::Week => week::report,
            Self::Season => seasons::report,
        };
        let (language, has_retests) = (input.language, input.testing.retests != Retests::None);
        let (shows_our_pools, needs_plain_lab) = match self {
            Self::Served | Self::Simulation => (true, false),
            Self::Mistakes => (has_retests, !has_retests),
            Self::Methods => (false, true),
            _ => (false, false),
        };
        if shows_our_pools {
            return study(&input);
        }
        // The pools that these compare with are free to leave people out, so ours must be too.
        let free = if self == Self::Week {
            input.population.clone()
        } else {
            input.population.without_requirements()
        };
        let testing = if needs_plain_lab { Testing::default() } else { input.testing };
        let notes = [
            tests_everyone.then(|| say!(language, what_if.not_everyone)),
            (free != *input.population).then(|| say!(language, what_if.not_required)),
            (testing != input.testing).then(|| say!(language, what_if.plain_lab)),
        ];
        let input = StudyInput { population: &free, testing, ..input };
        let report =
            if notes.iter().all(Option::is_none) || matches!(self, Self::Rules | Self::Week | Self::Season) {
                study(&input)?
            } else {
                study(&StudyInput {
                    solution: &solver::allocate(&free, input.limits, &input.options())?,
                    ..input
                })?
            };
        Ok(notes.into_iter().fold(report, Report::noting))
    }
}

/// What a study starts from.
#[derive(Clone, Copy)]
pub struct StudyInput<'a> {
    pub language: Language,
    pub parameters: Parameters,
    pub people: &'a People,
    pub population: &'a Population,
    pub limits: Limits,
    pub testing: Testing,
    pub solution: &'a Solution,
    /// Gives milliseconds.
    pub now: &'a dyn Fn() -> f64,
    /// Takes the share of the study that is done.
    pub advance: &'a dyn Fn(f64),
}

impl<'a> StudyInput<'a> {
    fn options(&self) -> Options {
        let mut options = Options::default();
        options.testing = self.testing;
        options
    }

    fn sketcher(&self, tests: usize, pool_size: usize) -> Result<LabSketcher<'a>, solver::Error> {
        LabSketcher::new(self.population, Limits::new(tests, pool_size)?, self.testing)
    }

    /// Does `work` on each item, and moves the progress through `span` as it goes.
    fn each<T, R>(
        &self,
        items: &[T],
        span: (f64, f64),
        work: impl Fn(&T) -> Result<R, solver::Error>,
    ) -> Result<Vec<R>, solver::Error> {
        let step = |(done, item): (usize, &T)| {
            let result = work(item);
            (self.advance)(span.0 + (span.1 - span.0) * done as f64 / items.len() as f64);
            result
        };
        (1..).zip(items).map(step).collect()
    }

    /// A watcher that moves the progress through `span`.
    fn progress(&self, span: (f64, f64)) -> impl Watcher {
        Progress { advance: self.advance, span, shown: 0.0 }
    }
}

struct Progress<'a> {
    advance: &'a dyn Fn(f64),
    span: (f64, f64),
    shown: f64,
}

impl Watcher for Progress<'_> {
    fn advanced(&mut self, share_done: f64) {
        if share_done >= self.shown + 0.02 {
            self.shown = share_done;
            (self.advance)(self.span.0 + (self.span.1 - self.span.0) * share_done);
        }
    }
}

/// An expected number of people.
fn people_text(people: f64) -> String {
    format!("{people:.1}")
}

/// How much more `value` is than `base`, as a percentage with its sign.
fn change_text(value: f64, base: f64) -> String {
    match if base > 0.0 { (value / base - 1.0) * 100.0 } else { 0.0 } {
        -0.05..0.05 => "0%".into(),
        change => format!("{change:+.1}%"),
    }
}

fn span_text(first: usize, last: usize) -> String {
    if first == last { first.to_string() } else { format!("{first}–{last}") }
}
