//! Each outcome in plain words: how the arms compare, and whether they were shown to be equivalent.

use leptos::prelude::*;
use trial::{Analysis, Equivalence, Finding, Judgement, Outcome};

use super::parts;
use super::wording::{self, Decimals};
use crate::Locale;

pub fn section(l: Locale, analysis: &Analysis) -> AnyView {
    let items: Vec<_> = analysis.outcomes.iter().map(|outcome| item(l, analysis, outcome)).collect();
    let list = view! { <ul class="report-findings">{items}</ul> };
    parts::section(
        t!(l, report.findings),
        vec![parts::paragraph(t!(l, report.findings_intro)), list.into_any()],
    )
}

fn item(l: Locale, analysis: &Analysis, outcome: &Outcome) -> AnyView {
    let is_shown = outcome.equivalence() == Ok(Equivalence::Shown);
    let tag = |text: &'static str, class: &'static str| view! { <span class=class>{text}</span> };
    let verdict = match outcome.equivalence() {
        Ok(Equivalence::Shown) => t!(l, report.tag_equivalent),
        Ok(Equivalence::Unconfirmed) => t!(l, report.tag_unconfirmed),
        Ok(Equivalence::NotShown) | Err(_) => t!(l, report.tag_not_shown),
    };
    let direction =
        outcome.finding().ok().filter(|finding| finding.differs && !ignores_clusters(outcome)).map(
            |finding| match finding.judgement {
                _ if is_shown => tag(t!(l, report.tag_small), "report-tag"),
                Some(Judgement::Better) => tag(t!(l, report.tag_better), "report-tag report-good"),
                Some(Judgement::Worse) => tag(t!(l, report.tag_worse), "report-tag report-bad"),
                None => tag(t!(l, report.tag_differs), "report-tag"),
            },
        );
    view! {
        <li>
            <div class="report-finding-head">
                <h3>{wording::label(l, analysis, &outcome.name)}</h3>
                {(!outcome.is_primary).then(|| view! { <small>{t!(l, report.secondary)}</small> })}
                {direction}
                {tag(verdict, if is_shown { "report-tag report-good" } else { "report-tag" })}
            </div>
            <p>{format!("{} {}", difference(l, outcome), equivalence(l, outcome))}</p>
        </li>
    }
    .into_any()
}

fn difference(l: Locale, outcome: &Outcome) -> String {
    let finding = match outcome.finding() {
        Ok(finding) => finding,
        Err(reason) => return format!("{} {}", t!(l, report.no_effect), wording::reason(l, &reason)),
    };
    let chance = match (finding.differs, finding.survives_adjustment) {
        (false, _) => t!(l, report.could_be_chance),
        (true, Some(true)) => t!(l, report.beyond_chance),
        (true, Some(false)) => t!(l, report.beyond_chance_alone),
        (true, None) => t!(l, report.beyond_chance_secondary),
    };
    let mut sentences = vec![comparison(l, &finding, Decimals::of(outcome)), chance.into()];
    if ignores_clusters(outcome) {
        sentences.push(t!(l, report.ignores_clusters).into());
    }
    sentences.join(" ")
}

/// Such a difference may be that of one group, so it is told with a caveat and gets no tag.
fn ignores_clusters(outcome: &Outcome) -> bool {
    outcome.everyone.ancova.as_ref().is_ok_and(|effect| effect.cr2.is_err())
}

fn comparison(l: Locale, finding: &Finding, decimals: Decimals) -> String {
    let interval = decimals.interval(l, finding.interval_95);
    if decimals.rounds_to_zero(finding.estimate) {
        return t!(l, report.ended_level, interval);
    }
    let size = decimals.number(finding.estimate.abs());
    let side = if finding.estimate > 0.0 { t!(l, report.above) } else { t!(l, report.below) };
    let meaning = match finding.judgement {
        Some(Judgement::Better) => t!(l, report.which_is_better),
        Some(Judgement::Worse) => t!(l, report.which_is_worse),
        None => "",
    };
    t!(l, report.ended_apart, size, side, meaning, interval)
}

fn equivalence(l: Locale, outcome: &Outcome) -> String {
    let margin =
        outcome.tost.as_ref().map(|tost| Decimals::of(outcome).number(tost.margin)).unwrap_or_default();
    match outcome.equivalence() {
        Ok(Equivalence::Shown) => t!(l, report.equivalence_shown, margin),
        Ok(Equivalence::Unconfirmed) => t!(l, report.equivalence_unconfirmed, margin),
        Ok(Equivalence::NotShown) => t!(l, report.equivalence_not_shown, margin),
        Err(reason) => format!("{} {}", t!(l, report.equivalence_untested), wording::reason(l, &reason)),
    }
}
