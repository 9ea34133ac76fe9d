//! The calls that a file proposes, for the lab to overrule or confirm.

use protocol::{RunFailure, Well};
use service::lab::runs::{self, Decision, Effect, Proposal, Review};

use super::calls::{self, call_badge, call_name, call_options};
use super::plates;
use crate::web::prelude::*;
use planner::file_messages::note;

pub async fn show(v: Visit) -> Outcome {
    let review = runs::review(&v.ctx, &v.actor, v.id()?, v.query.has("vouch")).await?;
    let run = &review.run;
    let lead = say!(v.l, lab.run_lead, when = v.dates().stamp(run.uploaded_at), assay = &run.assay.name);
    Page::new(run.file_name.clone()).lead(lead).back("/lab/runs", say!(v.l, site.nav_runs)).with(all![
        run.confirmed_at
            .map(|at| notice(Tone::Good, say!(v.l, lab.confirmed_on, when = v.dates().stamp(at)))),
        controls(&v, &review),
        mismatches(&v, &review),
        plates::of_run(&v, &review),
        card(say!(v.l, lab.calls), all![proposals(&v, &review)]),
        link(format!("{}/file", v.path), say!(v.l, lab.original)),
    ])
}

fn controls(v: &Visit, review: &Review) -> Option<AnyView> {
    let failures = &review.called.failures;
    if failures.is_empty() {
        let vouched = say!(v.l, lab.vouched);
        return review.run.controls_vouched.then(|| notice(Tone::Warn, vouched));
    }
    let can_vouch = failures.iter().all(RunFailure::is_absence) && review.run.confirmed_at.is_none();
    Some(block(
        "notice bad",
        all![
            strong(say!(v.l, lab.run_failed)),
            bullets(failures.iter().map(|one| failure(v, one).into_any()).collect()),
            can_vouch.then(|| link(v.here_with("vouch", "on"), say!(v.l, lab.vouch))),
        ],
    ))
}

fn failure(v: &Visit, failure: &RunFailure) -> String {
    let place = |well: &Option<Well>| well.map(|well| format!(" ({well})")).unwrap_or_default();
    match failure {
        RunFailure::NoNegativeControl => say!(v.l, lab.no_negative),
        RunFailure::NoNegativeControlFor { target } => say!(v.l, lab.no_negative_for, target),
        RunFailure::NoPositiveControl => say!(v.l, lab.no_positive),
        RunFailure::Contaminated { well, target, cq } => {
            say!(v.l, lab.contaminated, target, well = place(well), cq = format!("{cq:.2}"))
        }
        RunFailure::PositiveControlFailed { well } => say!(v.l, lab.positive_failed, well = place(well)),
    }
}

fn mismatches(v: &Visit, review: &Review) -> Option<AnyView> {
    let listed = |names: &[String]| (!names.is_empty()).then(|| names.join(", "));
    let remarks = [
        listed(&review.called.missing_targets).map(|names| say!(v.l, lab.missing_targets, names)),
        listed(&review.called.unused_targets).map(|names| say!(v.l, lab.unused_targets, names)),
        listed(&review.unmatched).map(|names| say!(v.l, lab.unmatched, names)),
        listed(&review.missing).map(|names| say!(v.l, lab.missing_pools, names)),
    ];
    let remarks = remarks.into_iter().flatten().chain(review.notes.iter().map(|one| note(v.l, one)));
    let remarks: Vec<_> = remarks.map(text).collect();
    (!remarks.is_empty()).then(|| block("notice warn", remarks))
}

fn proposals(v: &Visit, review: &Review) -> AnyView {
    if review.proposals.is_empty() {
        return empty(say!(v.l, messages.nothing_matches));
    }
    let (f, is_open) = (v.form(""), review.run.confirmed_at.is_none());
    let row = |proposal: &Proposal| {
        let mut cells = all![
            calls::pool_link(proposal.seen.pool, &proposal.code),
            calls::cq_list(&proposal.cqs),
            call_badge(v, proposal.call)
        ];
        cells.extend(is_open.then(|| decision(v, f, proposal)));
        cells
    };
    let headings = [say!(v.l, lab.pool), "Cq".into(), say!(v.l, lab.file_says), say!(v.l, lab.decision)];
    let calls = table(&headings[..3 + usize::from(is_open)], review.proposals.iter().map(row).collect());
    if !is_open {
        return calls;
    }
    f.with(all![calls, hint(say!(v.l, lab.confirm_text)), submit(say!(v.l, lab.confirm)),])
}

fn decision(v: &Visit, f: Form, proposal: &Proposal) -> AnyView {
    let (id, name) = (proposal.seen.pool, |call| call_name(v, call));
    let warning = match proposal.effect {
        Effect::Keeps(call) => return hint(say!(v.l, lab.keeps, call = name(call))),
        Effect::Corrects(call) => Some(say!(v.l, lab.corrects, call = name(call))),
        Effect::Replaces(call) => Some(say!(v.l, lab.replaces, call = name(call))),
        Effect::Enters => None,
    };
    let fields = block(
        "pair",
        all![
            f.select(
                &format!("call_{id}"),
                say!(v.l, lab.call_of, pool = &proposal.code),
                call_options(v),
                code_of(proposal.call)
            ),
            f.text(format!("reason_{id}"), say!(v.l, lab.reason_of, pool = &proposal.code)),
        ],
    );
    let stamp = hidden("pool", calls::stamp(proposal.seen));
    match warning {
        Some(warning) => block("stack", all![stamp, notice(Tone::Warn, warning), fields]),
        None => all![stamp, disclosure(say!(v.l, lab.overrule), f.was_refused(), all![fields])].into_any(),
    }
}

pub async fn confirm(v: Visit) -> Outcome {
    let mut decisions = Vec::new();
    for seen in calls::stamps(&v, "pool")? {
        let reason = v.form.get(&format!("reason_{}", seen.pool)).into();
        decisions.push(Decision { seen, call: v.form.choice(&format!("call_{}", seen.pool))?, reason });
    }
    runs::confirm(&v.ctx, &v.actor, v.id()?, v.query.has("vouch"), &decisions).await?;
    v.done("/lab/results", say!(v.l, lab.run_confirmed))
}
