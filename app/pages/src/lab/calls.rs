//! How the lab's pages show a test and its call.

use std::fmt;

use protocol::{Call, TestState};
use service::TestId;
use service::lab::worksheet::{Test, Tube};
use service::lab::{Cqs, Seen};

use crate::prelude::*;

/// A pool and the version of it that the user saw, as one value of a form: `17-3`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
pub struct Stamp(pub Seen);

impl fmt::Display for Stamp {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}-{}", self.0.pool, self.0.version)
    }
}

impl TryFrom<String> for Stamp {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> std::result::Result<Self, Self::Error> {
        let (pool, version) = text.split_once('-').unwrap_or_default();
        Ok(Self(Seen { pool: TestId(pool.parse()?), version: version.parse()? }))
    }
}

pub fn call_name(call: Call) -> String {
    match call {
        Call::Negative => t!(access.negative),
        Call::Positive => t!(access.positive),
        Call::Inconclusive => t!(lab.inconclusive),
        Call::Invalid => t!(lab.invalid),
    }
}

pub fn tone_of(call: Call) -> Tone {
    match call {
        Call::Negative => Tone::Good,
        Call::Positive => Tone::Bad,
        Call::Inconclusive | Call::Invalid => Tone::Warn,
    }
}

pub fn call_options() -> Options {
    let calls = [Call::Negative, Call::Positive, Call::Inconclusive, Call::Invalid];
    calls.map(|call| (code_of(call), call_name(call))).into()
}

/// What the test is of.
pub fn description(test: &Test) -> String {
    let tubes = match (test.parent, test.tubes.first()) {
        _ if test.is_part => format!("{} · {}", t!(lab.part), t!(lab.tubes, count = test.tubes.len())),
        (Some(_), Some(tube)) => t!(lab.retest_of, tube = &tube.code),
        _ => t!(lab.tubes, count = test.tubes.len()),
    };
    format!("{tubes} · {}", use_visit().dates().short(test.date))
}

#[component]
pub fn CallBadge(call: Call) -> impl IntoView {
    view! { <Badge tone=tone_of(call) text=call_name(call) /> }
}

#[component]
pub fn StateBadge(test: Test) -> impl IntoView {
    let (tone, text) = match test.state {
        TestState::Cancelled { .. } => (Tone::Plain, t!(access.cancelled)),
        TestState::Released { call, .. } => (tone_of(call), call_name(call)),
        TestState::Correcting { old_call, call, .. } => {
            (Tone::Warn, t!(lab.correcting, old = call_name(old_call), call = call_name(call)))
        }
        TestState::Entered { call, .. } => (Tone::Plain, t!(lab.entered_as, call = call_name(call))),
        TestState::Planned | TestState::Running if test.repeats > 0 => (Tone::Warn, t!(lab.to_repeat)),
        TestState::Running => (Tone::Plain, t!(lab.running)),
        TestState::Planned => (Tone::Plain, t!(lab.to_run)),
    };
    view! { <Badge tone text /> }
}

#[component]
pub fn PoolLink(id: TestId, code: String) -> impl IntoView {
    view! { <a class="pool-code" href=paths::Pool { id }>{code}</a> }
}

#[component]
pub fn CqList(cqs: Cqs) -> impl IntoView {
    view! { <TextList class="chips" texts=cqs.iter().map(|(target, cq)| format!("{target} {cq:.2}")).collect() /> }
}

#[component]
pub fn TubesToTick(tubes: Vec<Tube>, #[prop(optional)] ticked: Vec<String>) -> impl IntoView {
    let item = |tube: Tube| {
        let is_ticked = ticked.contains(&tube.code);
        let badge = is_ticked.then(|| view! { <Badge tone=Tone::Good text=t!(lab.scanned) /> });
        view! { <li class:ticked=is_ticked><code>{tube.code}</code>{badge}</li> }
    };
    view! { <ul class="ticks">{tubes.into_iter().map(item).collect_view()}</ul> }
}

/// Only after a correction has met with a warning.
#[component]
pub fn DespiteWarnings(name: String) -> impl IntoView {
    let is_warned =
        matches!(use_visit().refusal(), Some(Refusal::NegativeWithVirus | Refusal::AllRetestsNegative));
    is_warned.then(|| view! { <div class="notice warn"><Choice name label=t!(lab.despite_warnings) /></div> })
}

/// The fields of one pool, in a form that has many. `stamps` is the name of their hidden field.
#[component]
pub fn PoolPart(stamps: String, seen: Seen, children: Children) -> impl IntoView {
    let sent: Vec<Stamp> = use_visit().form.read_field(&stamps).unwrap_or_default();
    let sent = sent.into_iter().find(|stamp| stamp.0.pool == seen.pool);
    let is_unchanged = sent.is_some_and(|stamp| stamp.0 == seen);
    let stamp = move || {
        let form = use_form();
        // What was typed stays tied to the version that its typist saw.
        let value = sent.filter(|_| form == FormState::Refused).unwrap_or(Stamp(seen));
        let warning = (form == FormState::Stale)
            .then(|| view! { <Notice tone=Tone::Warn text=t!(lab.changed_meanwhile) /> });
        view! { <Hidden name=stamps value />{warning} }
    };
    view! { <FormPart was_sent=sent.is_some() is_unchanged>{stamp()}{children()}</FormPart> }
}
