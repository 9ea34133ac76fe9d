//! The flow of participants, from invited to analysed.

use leptos::prelude::*;
use trial::{Analysis, Arm, Flow};
use words::say;

use super::{parts, wording};
use protocol::Language;
use words::numbers;

pub fn section(language: Language, analysis: &Analysis, flow: Option<&Flow>) -> AnyView {
    let mut steps = Vec::new();
    if let Some(flow) = flow {
        steps.push(step(say!(language, report.invited), flow.invited, &[]));
        steps.push(step(say!(language, report.consented), flow.consented, &[]));
        steps.push(step(say!(language, report.finished_baseline), flow.finished_baseline, &[]));
    }
    steps.push(step(say!(language, report.randomised), analysis.participation.assigned.total(), &[]));
    let arms: Vec<_> = Arm::ALL.map(|arm| branch(language, arm, analysis, flow)).into();
    let diagram = view! { <div class="report-flow"><ol>{steps}</ol>{arms}</div> };
    parts::section(say!(language, report.flow), vec![diagram.into_any()])
}

fn branch(language: Language, arm: Arm, analysis: &Analysis, flow: Option<&Flow>) -> AnyView {
    let counts = &analysis.participation;
    let late =
        if analysis.plan.late.is_some() { say!(language, report.late) } else { say!(language, report.alone) };
    let assigned =
        [(say!(language, report.clusters), *counts.clusters.get(arm)), (late, *counts.late.get(arm))];
    let mut lost = vec![(say!(language, report.lost), *counts.lost().get(arm))];
    lost.extend(flow.map(|flow| (say!(language, report.withdrew), *flow.withdrew.get(arm))));
    let incomplete = counts.followed_up.get(arm) - counts.analysed.get(arm);
    let steps = vec![
        step(wording::arm(language, arm), *counts.assigned.get(arm), &assigned),
        step(say!(language, report.followed_up), *counts.followed_up.get(arm), &lost),
        step(
            say!(language, report.analysed),
            *counts.analysed.get(arm),
            &[(say!(language, report.incomplete), incomplete)],
        ),
    ];
    view! { <ol>{steps}</ol> }.into_any()
}

fn step(name: String, people: usize, details: &[(String, usize)]) -> AnyView {
    let detail = |(name, count): &(String, usize)| view! { <small>{format!("{name}: {}", numbers::count(*count))}</small> };
    let details: Vec<_> = details.iter().map(detail).collect();
    view! { <li><span>{name}</span><strong>{numbers::count(people)}</strong>{details}</li> }.into_any()
}
