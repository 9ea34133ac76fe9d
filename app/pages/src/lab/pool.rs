//! One pool: its tubes, its retests, its history, and its correction.

use service::lab::worksheet::{self, PastStep, PoolPage, Test, Tube};
use service::lab::{Seen, Step, corrections};

use super::bench;
use super::calls::{self, call_name, call_options};
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let PoolPage { test, retests, history } = worksheet::pool(&v.ctx, &v.actor, v.id()?).await?;
    let tube = |tube: &Tube| {
        (all![name_of(&v, &tube.person)], all![link(bench::address(&tube.code), tube.code.clone())])
    };
    let retest = |retest: &Test| {
        let main =
            all![calls::pool_link(retest.seen.pool, &retest.code), hint(calls::description(&v, retest))];
        (main, all![calls::state(&v, retest)])
    };
    let past = match history.is_empty() {
        true => empty(say!(v.l, lab.no_result)),
        false => rows(history.iter().rev().map(|step| past_step(&v, step)).collect()),
    };
    let parent = test.parent.map(|id| link(format!("/lab/pools/{id}"), say!(v.l, lab.parent)));
    Page::new(test.code.clone())
        .lead(calls::description(&v, &test))
        .back(format!("/lab/pools?date={}", test.date), say!(v.l, lab.worksheet))
        .narrow()
        .with(all![
            panel(all![
                actions(all![calls::state(&v, &test), calls::cq_list(&test.state.cqs()), parent]),
                rows(test.tubes.iter().map(tube).collect()),
                correcting(&v, &test),
            ]),
            (!retests.is_empty())
                .then(|| card(say!(v.l, lab.retests), all![rows(retests.iter().map(retest).collect())])),
            card(say!(v.l, site.nav_history), all![past]),
        ])
}

fn correcting(v: &Visit, test: &Test) -> Option<AnyView> {
    let (f, released) = (v.form(""), code_of(test.state.released()?));
    let mut options = call_options(v);
    options.retain(|(call, _)| *call != released);
    Some(f.guarded(
        say!(v.l, lab.correct),
        say!(v.l, lab.correct_text),
        all![
            f.based_on("version", test.seen.version),
            f.radios("call", say!(v.l, lab.right_result), options, &[]),
            f.text("reason", say!(v.l, lab.reason)).required(),
            danger(say!(v.l, lab.correct_now)),
        ],
    ))
}

fn past_step(v: &Visit, step: &PastStep) -> (Vec<AnyView>, Vec<AnyView>) {
    let what = match step.step {
        Step::Entered => say!(v.l, lab.step_entered),
        Step::Overruled => say!(v.l, lab.step_overruled),
        Step::Released => say!(v.l, lab.step_released),
        Step::Corrected => say!(v.l, lab.step_corrected),
    };
    let after = step.after.map_or_else(|| say!(v.l, lab.no_result), |call| call_name(v, call));
    let change = step.before.map_or(after.clone(), |before| format!("{} → {after}", call_name(v, before)));
    let main = all![
        strong(format!("{what}: {change}")),
        step.reason.clone().map(text),
        hint(format!("{} · {}", v.dates().stamp(step.at), step.by)),
    ];
    (main, all![step.run.map(|id| link(format!("/lab/runs/{id}"), say!(v.l, lab.the_run)))])
}

pub async fn correct(v: Visit) -> Outcome {
    let seen = Seen { pool: v.id()?, version: v.form.parse("version")? };
    corrections::correct(&v.ctx, &v.actor, seen, v.form.choice("call")?, v.form.get("reason")).await?;
    v.stay(say!(v.l, lab.corrected))
}
