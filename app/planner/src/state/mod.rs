//! What the planner knows, and how each change and each reply of the worker moves it on.

mod address;
mod origin;
mod scenario;
mod source;
mod status;

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::html::Span;
use leptos::prelude::*;
use solver::{Harm, Limits, MAX_POOL_SIZE, MAX_TESTS, Retests, Solution, Testing};

use crate::allocation::Spread;
use crate::browser::workers::{self, Workers, failure, with_workers};
use crate::initial_state::InitialState;
use crate::job::{Job, Question, Reply};
use crate::parameters::{Parameter, Parameters};
use crate::people::People;
use crate::report::Report;
use crate::studies::{Study, Topic};
pub use origin::{EXAMPLE, Origin, Preset};
use protocol::Language;
pub use scenario::Scenario;
pub use source::Loaded;
use source::Source;
pub use status::{InvalidInput, Status, StudyStatus};

#[derive(Clone, Debug)]
pub struct Answer {
    pub people: Arc<People>,
    pub question: Question,
    pub solution: Arc<Solution>,
    pub spread: Spread,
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
    pub retests: RwSignal<Retests>,
    /// Whether the pools are chosen for the assay in `parameters`, or for a perfect one.
    pub test_errs: RwSignal<bool>,
    pub topic: RwSignal<Topic>,
    pub parameters: RwSignal<Parameters>,
    pub status: RwSignal<Status>,
    pub study_status: RwSignal<StudyStatus>,
    /// The newest answer and report, which stay in view until the next question has its own.
    pub answer: RwSignal<Option<Answer>>,
    pub report: RwSignal<Option<Arc<Report>>>,
    pub welfare_element: NodeRef<Span>,
}

impl Planner {
    pub fn new(initial: InitialState) -> Self {
        let InitialState { language, roster, is_week, question, solution, .. } = initial;
        let people = Arc::new(People { roster, tokens: None });
        let origin = if is_week { Origin::Draft } else { Origin::Preset(Preset::Example) };
        // The server's answer has no retests.
        let spread = Spread { p95: solution.pools.len(), p_overspending: 0.0 };
        // A drafted week comes with greedy's pools only.
        let answer = Answer {
            people: people.clone(),
            question,
            solution: Arc::new(solution),
            spread,
            is_final: !is_week,
        };
        Self {
            language,
            source: Source::new(origin, people),
            tests: RwSignal::new(Some(question.limits.tests())),
            pool_size: RwSignal::new(Some(question.limits.pool_size())),
            test_everyone: RwSignal::new(question.test_everyone),
            retests: RwSignal::default(),
            test_errs: RwSignal::default(),
            topic: RwSignal::default(),
            parameters: RwSignal::default(),
            status: RwSignal::new(Status::Loading),
            study_status: RwSignal::new(StudyStatus::Working { share_done: 0.0 }),
            answer: RwSignal::new(Some(answer)),
            report: RwSignal::new(None),
            welfare_element: NodeRef::new(),
        }
    }

    /// In the browser: connects the worker, and keeps `data-final` true to the status.
    pub fn connect(self, assets: String) {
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

    pub fn is_usable(self) -> bool {
        matches!(
            *self.status.read(),
            Status::Loading | Status::Solving { .. } | Status::Final | Status::Stopped
        )
    }

    /// The answer, unless the inputs have since become unusable.
    pub fn shown_answer(self) -> Option<Answer> {
        self.answer.get().filter(|_| self.is_usable())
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
            Loaded::Invalid(parameter) => {
                return self.status.set(Status::Invalid(InvalidInput::Parameter(parameter)));
            }
            Loaded::Pending | Loaded::Refused(_) => return self.status.set(Status::NoRoster),
        };
        with_workers(Workers::cancel);
        let question = match self.question(&people) {
            Ok(question) => question,
            Err(invalid) => return self.status.set(Status::Invalid(invalid)),
        };

        let known =
            self.answer.get_untracked().filter(|answer| answer.is_final && answer.question == question);
        let known = known.map(|answer| Box::new(Solution::clone(&answer.solution)));
        self.status.set(if known.is_some() { Status::Final } else { Status::Solving { share_done: 0.0 } });

        let (topic, parameters) = (self.topic.get_untracked(), self.parameters.get_untracked());
        let unusable = parameters.first_unusable(topic.parameters());
        self.study_status
            .set(unusable.map_or(StudyStatus::Working { share_done: 0.0 }, StudyStatus::Invalid));
        let study =
            unusable.is_none().then(|| Box::new(Study { topic, parameters, language: self.language }));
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
        if matches!(self.study_status.get_untracked(), StudyStatus::Working { .. }) {
            self.study_status.set(StudyStatus::Stopped);
            self.report.set(None);
        }
    }

    fn question(self, people: &People) -> Result<Question, InvalidInput> {
        let tests =
            self.tests.get_untracked().filter(|tests| *tests <= MAX_TESTS).ok_or(InvalidInput::Tests)?;
        let pool_size = self.pool_size.get_untracked().filter(|size| (1..=MAX_POOL_SIZE).contains(size));
        let limits =
            pool_size.and_then(|size| Limits::new(tests, size).ok()).ok_or(InvalidInput::PoolSize)?;
        let alone = people.roster.people.iter().filter(|person| person.alone).count();
        let needed = alone + (people.roster.people.len() - alone).div_ceil(limits.pool_size());
        let (test_everyone, testing) = (self.test_everyone.get_untracked(), self.testing()?);
        if test_everyone && testing.retests == Retests::None && tests < needed {
            return Err(InvalidInput::TooFewPlaces { needed });
        }
        Ok(Question { limits, test_everyone, testing })
    }

    fn testing(self) -> Result<Testing, InvalidInput> {
        let mut testing = Testing::default().with_retests(self.retests.get_untracked());
        if self.test_errs.get_untracked() {
            let parameters = self.parameters.get_untracked();
            if let Some(parameter) = parameters.first_unusable(&Parameter::OF_TESTING) {
                return Err(InvalidInput::Parameter(parameter));
            }
            // The fields allow only what these take.
            testing.assay = parameters.assay().unwrap_or_default();
            testing.harm = Harm::new(parameters.get(Parameter::Harm)).unwrap_or_default();
        }
        Ok(testing)
    }

    fn start(self, job: &Job, attachment: Uint8Array) {
        if let Some(Err(error)) = with_workers(|workers| workers.start(job, attachment)) {
            self.receive(failure(&error));
        }
    }

    fn receive(self, reply: Reply) {
        match reply {
            Reply::Read(reading) => {
                with_workers(Workers::finished);
                self.receive_reading(reading);
            }
            Reply::Improved(solution, spread) => self.show(solution, spread, false),
            Reply::Advanced(share_done) => self.status.set(Status::Solving { share_done }),
            Reply::Solved(solution, spread) => {
                self.show(solution, spread, true);
                self.status.set(Status::Final);
            }
            Reply::Refused(refusal) => self.status.set(Status::of_refusal(refusal)),
            Reply::Studying(share_done) => self.study_status.set(StudyStatus::Working { share_done }),
            Reply::Studied(report) => {
                self.report.set(Some(Arc::new(report)));
                self.study_status.set(StudyStatus::Answered);
            }
            Reply::Failed(reason) => self.status.set(Status::Failed(reason)),
            Reply::Done => _ = with_workers(Workers::finished),
        }
    }

    fn show(self, solution: Solution, spread: Spread, is_final: bool) {
        let answer = untrack(|| self.source.people()).and_then(|people| {
            let question = self.question(&people).ok()?;
            Some(Answer { people, question, solution: Arc::new(solution), spread, is_final })
        });
        self.answer.set(answer);
    }
}
