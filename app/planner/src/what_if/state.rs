//! What the planner knows, and how each change and each reply of the worker moves it on.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::html::Span;
use leptos::prelude::*;
use solver::{Limits, MAX_POOL_SIZE, MAX_TESTS, Solution};

use super::Opening;
use super::job::{Job, Question, Reply};
use super::knobs::{Knob, Knobs};
use super::origin::{Origin, Preset};
use super::people::People;
use super::report::Report;
use super::source::{Loaded, Source};
use super::studies::{Study, Topic};
use super::workers::{self, Workers, failure, with_workers};
use protocol::Language;

/// Why the controls make no question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Objection {
    Tests,
    PoolSize,
    TooFewPlaces { needed: usize },
    Recipe(Knob),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// The server's answer to the example, before the wasm has arrived.
    Loading,
    Solving {
        share_done: f64,
    },
    Final,
    Stopped,
    NoRoster,
    Objected(Objection),
    Failed(String),
}

/// How far the chosen what-if question has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inquiry {
    Working { share_done: f64 },
    Answered,
    Stopped,
    Objected(Knob),
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub people: Arc<People>,
    pub question: Question,
    pub solution: Arc<Solution>,
    pub is_final: bool,
}

#[derive(Clone, Copy)]
pub struct Planner {
    language: Language,
    pub source: Source,
    /// `None` while the field holds no whole number.
    pub tests: RwSignal<Option<usize>>,
    pub pool_size: RwSignal<Option<usize>>,
    pub test_everyone: RwSignal<bool>,
    pub topic: RwSignal<Topic>,
    pub knobs: RwSignal<Knobs>,
    pub status: RwSignal<Status>,
    pub inquiry: RwSignal<Inquiry>,
    /// The newest answer and report, which stay in view until the next question has its own.
    pub answer: RwSignal<Option<Answer>>,
    pub report: RwSignal<Option<Arc<Report>>>,
    pub welfare_element: NodeRef<Span>,
}

impl Planner {
    pub fn new(opening: Opening) -> Self {
        let Opening { language, roster, is_week, question, solution, .. } = opening;
        let people = Arc::new(People { roster, tokens: None });
        let origin = if is_week { Origin::Draft } else { Origin::Preset(Preset::Example) };
        // A drafted week comes with greedy's pools only.
        let answer =
            Answer { people: people.clone(), question, solution: Arc::new(solution), is_final: !is_week };
        Self {
            language,
            source: Source::new(origin, people),
            tests: RwSignal::new(Some(question.limits.tests())),
            pool_size: RwSignal::new(Some(question.limits.pool_size())),
            test_everyone: RwSignal::new(question.test_everyone),
            topic: RwSignal::default(),
            knobs: RwSignal::default(),
            status: RwSignal::new(Status::Loading),
            inquiry: RwSignal::new(Inquiry::Working { share_done: 0.0 }),
            answer: RwSignal::new(Some(answer)),
            report: RwSignal::new(None),
            welfare_element: NodeRef::new(),
        }
    }

    /// In the browser: connects the worker, and keeps `data-final` true to the status.
    pub fn come_alive(self, assets: String) {
        Effect::new(move |started: Option<()>| {
            if started.is_none() {
                workers::connect(&assets, move |reply| self.receive(reply));
                untrack(|| self.open_address());
            }
            if let (Status::Final, Some(element)) = (self.status.get(), self.welfare_element.get()) {
                _ = element.set_attribute("data-final", "true");
            }
        });
        self.keep_address();
    }

    pub fn ask(self, topic: Topic) {
        self.topic.set(topic);
        self.report.set(None);
        self.changed();
    }

    /// Drops the work for the old inputs, and asks for what the new ones lack.
    pub fn changed(self) {
        // By hand, since an effect would run only after the event that made the answer stale.
        if let Some(element) = self.welfare_element.get_untracked() {
            _ = element.remove_attribute("data-final");
        }
        let (people, packed) = match self.source.loaded.get_untracked() {
            Loaded::Ready { people, packed } => (people, packed),
            Loaded::Objected(knob) => return self.status.set(Status::Objected(Objection::Recipe(knob))),
            Loaded::Pending | Loaded::Refused(_) => return self.status.set(Status::NoRoster),
        };
        with_workers(Workers::cancel);
        let question = match self.question(&people) {
            Ok(question) => question,
            Err(objection) => return self.status.set(Status::Objected(objection)),
        };

        let known =
            self.answer.get_untracked().filter(|answer| answer.is_final && answer.question == question);
        let known = known.map(|answer| Box::new(Solution::clone(&answer.solution)));
        self.status.set(if known.is_some() { Status::Final } else { Status::Solving { share_done: 0.0 } });

        let (topic, knobs) = (self.topic.get_untracked(), self.knobs.get_untracked());
        let unusable = knobs.first_unusable(topic.knobs());
        self.inquiry.set(unusable.map_or(Inquiry::Working { share_done: 0.0 }, Inquiry::Objected));
        let study = unusable.is_none().then(|| Box::new(Study { topic, knobs, language: self.language }));
        self.start(&Job::Solve { question, known, study }, Uint8Array::from(&*packed));
    }

    /// Ends the work under way, and keeps the best answer so far.
    pub fn stop(self) {
        if self.source.people().is_none() {
            return;
        }
        with_workers(Workers::cancel);
        if matches!(self.status.get_untracked(), Status::Solving { .. }) {
            self.status.set(Status::Stopped);
            self.answer.write().take_if(|answer| self.question(&answer.people) != Ok(answer.question));
        }
        if matches!(self.inquiry.get_untracked(), Inquiry::Working { .. }) {
            self.inquiry.set(Inquiry::Stopped);
            self.report.set(None);
        }
    }

    fn question(self, people: &People) -> Result<Question, Objection> {
        let tests = self.tests.get_untracked().filter(|tests| *tests <= MAX_TESTS).ok_or(Objection::Tests)?;
        let pool_size = self.pool_size.get_untracked().filter(|size| (1..=MAX_POOL_SIZE).contains(size));
        let limits = pool_size.and_then(|size| Limits::new(tests, size).ok()).ok_or(Objection::PoolSize)?;
        let needed = people.roster.people.len().div_ceil(limits.pool_size());
        let test_everyone = self.test_everyone.get_untracked();
        if test_everyone && tests < needed {
            return Err(Objection::TooFewPlaces { needed });
        }
        Ok(Question { limits, test_everyone })
    }

    pub fn start(self, job: &Job, attachment: Uint8Array) {
        if let Some(Err(error)) = with_workers(|workers| workers.start(job, attachment)) {
            self.receive(failure(&error));
        }
    }

    pub fn receive(self, reply: Reply) {
        match reply {
            Reply::Read(reading) => {
                with_workers(Workers::finished);
                self.take(reading);
            }
            Reply::Improved(solution) => self.show(solution, false),
            Reply::Advanced(share_done) => self.status.set(Status::Solving { share_done }),
            Reply::Solved(solution) => {
                self.show(solution, true);
                self.status.set(Status::Final);
            }
            Reply::Studying(share_done) => self.inquiry.set(Inquiry::Working { share_done }),
            Reply::Studied(report) => {
                self.report.set(Some(Arc::new(report)));
                self.inquiry.set(Inquiry::Answered);
            }
            Reply::Failed(reason) => self.status.set(Status::Failed(reason)),
            Reply::Done => _ = with_workers(Workers::finished),
        }
    }

    fn show(self, solution: Solution, is_final: bool) {
        let answer = untrack(|| self.source.people()).and_then(|people| {
            let question = self.question(&people).ok()?;
            Some(Answer { people, question, solution: Arc::new(solution), is_final })
        });
        self.answer.set(answer);
    }
}
