//! What the planner knows, and how each change and each reply of the worker moves it on.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::html::Span;
use leptos::prelude::*;
use solver::{Limits, MAX_POOL_SIZE, MAX_TESTS, Solution};
use tables::{Faults, MAX_FILE_BYTES, Roster};
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::Opening;
use super::curves::wanted_curves;
use super::job::{self, CurveSpec, Job, Question, Reply};
use super::workers::{Workers, failure};

/// Whose people are being planned for.
#[derive(Clone, Debug)]
pub enum Source {
    Example(Arc<Roster>),
    /// The people of a drafted week, without ids.
    Week(Arc<Roster>),
    Reading {
        name: String,
    },
    File {
        name: String,
        roster: Arc<Roster>,
    },
    Refused {
        name: String,
        faults: Faults,
    },
}

impl Source {
    pub fn roster(&self) -> Option<Arc<Roster>> {
        match self {
            Self::Example(roster) | Self::Week(roster) | Self::File { roster, .. } => Some(roster.clone()),
            Self::Reading { .. } | Self::Refused { .. } => None,
        }
    }
}

/// Why the controls make no question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Objection {
    Tests,
    PoolSize,
    TooFewPlaces { needed: usize },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// The server's answer to the example, before the wasm has arrived.
    Loading,
    Solving {
        share_done: f64,
    },
    Final,
    NoRoster,
    Objected(Objection),
    Failed(String),
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub roster: Arc<Roster>,
    pub question: Question,
    pub solution: Arc<Solution>,
    pub is_final: bool,
}

#[derive(Clone, Copy)]
pub struct Planner {
    pub source: RwSignal<Source>,
    /// `None` while the field holds no whole number.
    pub tests: RwSignal<Option<usize>>,
    pub pool_size: RwSignal<Option<usize>>,
    pub test_everyone: RwSignal<bool>,
    pub status: RwSignal<Status>,
    /// The newest answer, which stays in view until the next question has one.
    pub answer: RwSignal<Option<Answer>>,
    pub curves: RwSignal<Vec<(CurveSpec, Vec<f64>)>>,
    pub welfare_element: NodeRef<Span>,
    /// What the page opened on.
    pub first_source: StoredValue<Source>,
    /// Counts the files chosen, so that a slow read cannot overtake a later one.
    files_chosen: StoredValue<u32>,
}

thread_local! {
    static WORKERS: std::cell::RefCell<Option<Workers>> = const { std::cell::RefCell::new(None) };
}

fn with_workers<T>(action: impl FnOnce(&mut Workers) -> T) -> Option<T> {
    WORKERS.with_borrow_mut(|workers| workers.as_mut().map(action))
}

impl Planner {
    pub fn new(opening: Opening) -> Self {
        let Opening { roster, is_week, question, solution, .. } = opening;
        let roster = Arc::new(roster);
        let source = if is_week { Source::Week(roster.clone()) } else { Source::Example(roster.clone()) };
        let answer = Answer { roster, question, solution: Arc::new(solution), is_final: true };
        Self {
            source: RwSignal::new(source.clone()),
            tests: RwSignal::new(Some(question.limits.tests())),
            pool_size: RwSignal::new(Some(question.limits.pool_size())),
            test_everyone: RwSignal::new(question.test_everyone),
            status: RwSignal::new(Status::Loading),
            answer: RwSignal::new(Some(answer)),
            curves: RwSignal::new(Vec::new()),
            welfare_element: NodeRef::new(),
            first_source: StoredValue::new(source),
            files_chosen: StoredValue::new(0),
        }
    }

    /// In the browser: connects the worker, and keeps `data-final` true to the status.
    pub fn come_alive(self, assets: String) {
        Effect::new(move |started: Option<()>| {
            if started.is_none() {
                WORKERS.set(Some(Workers::new(&assets, move |reply| self.receive(reply))));
                self.changed();
            }
            if let (Status::Final, Some(element)) = (self.status.get(), self.welfare_element.get()) {
                _ = element.set_attribute("data-final", "true");
            }
        });
    }

    pub fn start_over(self) {
        self.set_source(self.first_source.get_value());
    }

    pub fn read_file(self, file: web_sys::File) {
        self.set_source(Source::Reading { name: file.name() });
        let turn = self.files_chosen.get_value();
        spawn_local(async move {
            // One byte past the limit is enough for the reader to refuse a file.
            let bytes = match file.slice_with_f64_and_f64(0.0, MAX_FILE_BYTES as f64 + 1.0) {
                Ok(start) => JsFuture::from(start.array_buffer()).await,
                Err(error) => Err(error),
            };
            match bytes {
                _ if turn != self.files_chosen.get_value() => {}
                Ok(bytes) => self.start(&Job::ReadRoster, Uint8Array::new(&bytes)),
                Err(error) => self.receive(failure(&error)),
            }
        });
    }

    fn set_source(self, source: Source) {
        with_workers(Workers::cancel);
        self.files_chosen.update_value(|count| *count += 1);
        self.source.set(source);
        self.answer.set(None);
        self.curves.set(Vec::new());
        self.changed();
    }

    /// Drops the work for the old inputs, and asks for what the new ones lack.
    pub fn changed(self) {
        // By hand, since an effect would run only after the event that made the answer stale.
        if let Some(element) = self.welfare_element.get_untracked() {
            _ = element.remove_attribute("data-final");
        }
        let Some(roster) = self.source.with_untracked(Source::roster) else {
            return self.status.set(Status::NoRoster);
        };
        with_workers(Workers::cancel);
        let question = match untrack(|| self.question(&roster)) {
            Ok(question) => question,
            Err(objection) => return self.status.set(Status::Objected(objection)),
        };

        let answered = self.answer.with_untracked(|answer| {
            answer.as_ref().is_some_and(|answer| answer.is_final && answer.question == question)
        });
        self.status.set(if answered { Status::Final } else { Status::Solving { share_done: 0.0 } });
        let mut curves = wanted_curves(roster.people.len(), question.limits);
        let known = self.curves.read_untracked();
        curves.retain(|curve| known.iter().all(|(spec, _)| spec != curve));
        let job = Job::Solve { question: (!answered).then_some(question), curves };
        self.start(&job, job::pack(&roster).as_slice().into());
    }

    fn question(self, roster: &Roster) -> Result<Question, Objection> {
        let tests = self.tests.get().filter(|tests| *tests <= MAX_TESTS).ok_or(Objection::Tests)?;
        let pool_size = self.pool_size.get().filter(|size| (1..=MAX_POOL_SIZE).contains(size));
        let limits = pool_size.and_then(|size| Limits::new(tests, size).ok()).ok_or(Objection::PoolSize)?;
        let needed = roster.people.len().div_ceil(limits.pool_size());
        let test_everyone = self.test_everyone.get();
        if test_everyone && tests < needed {
            return Err(Objection::TooFewPlaces { needed });
        }
        Ok(Question { limits, test_everyone })
    }

    fn start(self, job: &Job, attachment: Uint8Array) {
        if let Some(Err(error)) = with_workers(|workers| workers.start(job, attachment)) {
            self.receive(failure(&error));
        }
    }

    fn receive(self, reply: Reply) {
        match reply {
            Reply::Roster(read) => self.roster_was_read(read),
            Reply::Improved(solution) => self.show(solution, false),
            Reply::Advanced(share_done) => self.status.set(Status::Solving { share_done }),
            Reply::Solved(solution) => {
                self.show(solution, true);
                self.status.set(Status::Final);
            }
            Reply::Curve(spec, welfare) => self.curves.write().push((spec, welfare)),
            Reply::Failed(reason) => self.status.set(Status::Failed(reason)),
            Reply::Done => _ = with_workers(Workers::finished),
        }
    }

    fn roster_was_read(self, read: Result<Roster, Faults>) {
        with_workers(Workers::finished);
        if let Source::Reading { name } = self.source.get_untracked() {
            self.set_source(match read {
                Ok(roster) => Source::File { name, roster: Arc::new(roster) },
                Err(faults) => Source::Refused { name, faults },
            });
        }
    }

    fn show(self, solution: Solution, is_final: bool) {
        let answer = self.source.with_untracked(Source::roster).and_then(|roster| {
            let question = untrack(|| self.question(&roster)).ok()?;
            Some(Answer { roster, question, solution: Arc::new(solution), is_final })
        });
        self.answer.set(answer);
    }
}
