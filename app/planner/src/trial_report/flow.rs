//! The flow of participants, from invited to analysed.

use leptos::prelude::*;
use trial::{Analysis, Arm, Flow};

use super::{parts, wording};
use crate::{Locale, numbers};

pub fn section(l: Locale, analysis: &Analysis, flow: Option<&Flow>) -> AnyView {
    let mut steps = Vec::new();
    if let Some(flow) = flow {
        steps.push(step(t!(l, report.invited), flow.invited, &[]));
        steps.push(step(t!(l, report.consented), flow.consented, &[]));
        steps.push(step(t!(l, report.finished_baseline), flow.finished_baseline, &[]));
    }
    steps.push(step(t!(l, report.randomised), analysis.participation.assigned.total(), &[]));
    let arms: Vec<_> = Arm::ALL.map(|arm| branch(l, arm, analysis, flow)).into();
    let diagram = view! { <div class="report-flow"><ol>{steps}</ol>{arms}</div> };
    parts::section(t!(l, report.flow), vec![diagram.into_any()])
}

fn branch(l: Locale, arm: Arm, analysis: &Analysis, flow: Option<&Flow>) -> AnyView {
    let counts = &analysis.participation;
    let late = if analysis.plan.late.is_some() { t!(l, report.late) } else { t!(l, report.alone) };
    let assigned = [(t!(l, report.clusters), *counts.clusters.get(arm)), (late, *counts.late.get(arm))];
    let mut lost = vec![(t!(l, report.lost), *counts.lost().get(arm))];
    lost.extend(flow.map(|flow| (t!(l, report.withdrew), *flow.withdrew.get(arm))));
    let incomplete = counts.followed_up.get(arm) - counts.analysed.get(arm);
    let steps = vec![
        step(wording::arm(l, arm), *counts.assigned.get(arm), &assigned),
        step(t!(l, report.followed_up), *counts.followed_up.get(arm), &lost),
        step(t!(l, report.analysed), *counts.analysed.get(arm), &[(t!(l, report.incomplete), incomplete)]),
    ];
    view! { <ol>{steps}</ol> }.into_any()
}

fn step(name: &'static str, people: usize, details: &[(&str, usize)]) -> AnyView {
    let detail = |&(name, count): &(&str, usize)| view! { <small>{format!("{name}: {}", numbers::count(count))}</small> };
    let details: Vec<_> = details.iter().map(detail).collect();
    view! { <li><span>{name}</span><strong>{numbers::count(people)}</strong>{details}</li> }.into_any()
}
