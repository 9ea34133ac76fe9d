//! Each outcome in plain words: how the arms compare, and whether they were shown to be equivalent.

use leptos::prelude::*;
use trial::{Analysis, Equivalence, Finding, Judgement, OutcomeAnalysis};
use words::say;

use super::parts;
use super::wording::{self, Decimals};
use protocol::Language;

pub fn section(language: Language, analysis: &Analysis) -> AnyView {
    let items: Vec<_> = analysis.outcomes.iter().map(|outcome| item(language, analysis, outcome)).collect();
    let list = view! { <ul class="report-findings">{items}</ul> };
    parts::section(
        say!(language, report.findings),
        vec![parts::paragraph(say!(language, report.findings_intro)), list.into_any()],
    )
}

fn item(language: Language, analysis: &Analysis, outcome: &OutcomeAnalysis) -> AnyView {
    let is_shown = outcome.equivalence() == Ok(Equivalence::Shown);
    let tag = |text: String, class: &'static str| view! { <span class=class>{text}</span> };
    let verdict = match outcome.equivalence() {
        Ok(Equivalence::Shown) => say!(language, report.tag_equivalent),
        Ok(Equivalence::Unconfirmed) => say!(language, report.tag_unconfirmed),
        Ok(Equivalence::NotShown) | Err(_) => say!(language, report.tag_not_shown),
    };
    let direction =
        outcome.finding().ok().filter(|finding| finding.differs && !ignores_clusters(outcome)).map(
            |finding| match finding.judgement {
                _ if is_shown => tag(say!(language, report.tag_small), "report-tag"),
                Some(Judgement::Better) => tag(say!(language, report.tag_better), "report-tag report-good"),
                Some(Judgement::Worse) => tag(say!(language, report.tag_worse), "report-tag report-bad"),
                None => tag(say!(language, report.tag_differs), "report-tag"),
            },
        );
    view! {
        <li>
            <div class="report-finding-head">
                <h3>{wording::label(language, analysis, &outcome.name)}</h3>
                {(!outcome.is_primary).then(|| view! { <small>{say!(language, report.secondary)}</small> })}
                {direction}
                {tag(verdict, if is_shown { "report-tag report-good" } else { "report-tag" })}
            </div>
            <p>{format!("{} {}", difference(language, outcome), equivalence(language, outcome))}</p>
        </li>
    }
    .into_any()
}

fn difference(language: Language, outcome: &OutcomeAnalysis) -> String {
    let finding = match outcome.finding() {
        Ok(finding) => finding,
        Err(reason) => {
            return format!("{} {}", say!(language, report.no_effect), wording::reason(language, &reason));
        }
    };
    let chance = match (finding.differs, finding.survives_adjustment) {
        (false, _) => say!(language, report.could_be_chance),
        (true, Some(true)) => say!(language, report.beyond_chance),
        (true, Some(false)) => say!(language, report.beyond_chance_alone),
        (true, None) => say!(language, report.beyond_chance_secondary),
    };
    let mut sentences = vec![comparison(language, &finding, Decimals::of(outcome)), chance];
    if ignores_clusters(outcome) {
        sentences.push(say!(language, report.ignores_clusters));
    }
    sentences.join(" ")
}

/// Such a difference may be that of one group, so it is told with a caveat and gets no tag.
fn ignores_clusters(outcome: &OutcomeAnalysis) -> bool {
    outcome.everyone.ancova.as_ref().is_ok_and(|effect| effect.cr2.is_err())
}

fn comparison(language: Language, finding: &Finding, decimals: Decimals) -> String {
    let interval = decimals.interval(language, finding.interval_95);
    if decimals.rounds_to_zero(finding.estimate) {
        return say!(language, report.ended_level, interval);
    }
    let size = decimals.number(finding.estimate.abs());
    let side =
        if finding.estimate > 0.0 { say!(language, report.above) } else { say!(language, report.below) };
    let meaning = match finding.judgement {
        Some(Judgement::Better) => say!(language, report.which_is_better),
        Some(Judgement::Worse) => say!(language, report.which_is_worse),
        None => String::new(),
    };
    say!(language, report.ended_apart, size, side, meaning, interval)
}

fn equivalence(language: Language, outcome: &OutcomeAnalysis) -> String {
    let margin =
        outcome.tost.as_ref().map(|tost| Decimals::of(outcome).number(tost.margin)).unwrap_or_default();
    match outcome.equivalence() {
        Ok(Equivalence::Shown) => say!(language, report.equivalence_shown, margin),
        Ok(Equivalence::Unconfirmed) => say!(language, report.equivalence_unconfirmed, margin),
        Ok(Equivalence::NotShown) => say!(language, report.equivalence_not_shown, margin),
        Err(reason) => {
            format!("{} {}", say!(language, report.equivalence_untested), wording::reason(language, &reason))
        }
    }
}
