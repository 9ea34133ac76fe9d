//! How the lab's pages show a test and its call.

use protocol::Call;
use service::TestId;
use service::lab::worksheet::Test;
use service::lab::{Cqs, Seen};

use crate::web::prelude::*;

pub fn call_name(v: &Visit, call: Call) -> String {
    match call {
        Call::Negative => say!(v.l, access.negative),
        Call::Positive => say!(v.l, access.positive),
        Call::Inconclusive => say!(v.l, lab.inconclusive),
        Call::Invalid => say!(v.l, lab.invalid),
    }
}

pub fn tone_of(call: Call) -> Tone {
    match call {
        Call::Negative => Tone::Good,
        Call::Positive => Tone::Bad,
        Call::Inconclusive | Call::Invalid => Tone::Warn,
    }
}

pub fn call_badge(v: &Visit, call: Call) -> AnyView {
    badge(tone_of(call), call_name(v, call))
}

pub fn call_options(v: &Visit) -> Vec<(String, String)> {
    let calls = [Call::Negative, Call::Positive, Call::Inconclusive, Call::Invalid];
    calls.map(|call| (code_of(call), call_name(v, call))).into()
}

pub fn state(v: &Visit, test: &Test) -> AnyView {
    match (test.state.released(), test.state.entered()) {
        _ if matches!(test.state, protocol::TestState::Cancelled { .. }) => {
            badge(Tone::Plain, say!(v.l, access.cancelled))
        }
        (Some(call), _) => call_badge(v, call),
        (None, Some(call)) => badge(Tone::Plain, say!(v.l, lab.entered_as, call = call_name(v, call))),
        _ if test.repeats > 0 => badge(Tone::Warn, say!(v.l, lab.to_repeat)),
        _ if test.state.is_run() => badge(Tone::Plain, say!(v.l, lab.running)),
        _ => badge(Tone::Plain, say!(v.l, lab.to_run)),
    }
}

pub fn pool_link(id: TestId, code: &str) -> AnyView {
    view! { <a class="pool-code" href=format!("/lab/pools/{id}")>{code.to_owned()}</a> }.into_any()
}

/// What the test is of.
pub fn description(v: &Visit, test: &Test) -> String {
    let tubes = match (test.parent, test.tubes.first()) {
        (Some(_), Some(tube)) => say!(v.l, lab.retest_of, tube = &tube.code),
        _ => say!(v.l, lab.tubes, count = test.tubes.len()),
    };
    format!("{tubes} · {}", v.dates().short(test.date))
}

pub fn cq_list(cqs: &Cqs) -> AnyView {
    list("chips", cqs.iter().map(|(target, cq)| format!("{target} {cq:.2}").into_any()).collect())
}

/// A pool and its version, as one value of a form.
pub fn stamp(seen: Seen) -> String {
    format!("{}-{}", seen.pool, seen.version)
}

pub fn stamps(v: &Visit, field: &str) -> Result<Vec<Seen>> {
    let read = |stamp: &str| {
        let (pool, version) = stamp.split_once('-')?;
        Some(Seen { pool: TestId(pool.parse().ok()?), version: version.parse().ok()? })
    };
    v.form
        .all(field)
        .map(|stamp| read(stamp).ok_or_else(|| Error::invalid(field, FieldFault::NotAnOption)))
        .collect()
}
