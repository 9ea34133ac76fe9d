//! The estimates in full: both linear models, and the tests of equivalence.

use leptos::prelude::*;
use trial::{Analysis, LinearEffect, Model, Models, OutcomeAnalysis};
use words::say;

use super::parts;
use super::table::{Row, table};
use super::wording::{self, Decimals, p_value};
use protocol::Language;
use words::numbers;

pub fn section(language: Language, analysis: &Analysis) -> AnyView {
    let models = linear_models(
        language,
        analysis,
        say!(language, report.models),
        say!(language, report.models_hint),
        |outcome| Some(&outcome.everyone),
    );
    parts::section(
        say!(language, report.effects),
        vec![models, adjusted(language, analysis), equivalence(language, analysis)],
    )
}

/// For whichever sample `of` picks.
pub fn linear_models(
    language: Language,
    analysis: &Analysis,
    title: String,
    hint: String,
    of: fn(&OutcomeAnalysis) -> Option<&Models>,
) -> AnyView {
    let header = [
        say!(language, report.outcome),
        say!(language, report.effect),
        say!(language, report.interval_95),
        "p (CR2)".into(),
        "p (HC1)".into(),
        "n".into(),
    ];
    let rows = model_rows(language, analysis, |row, outcome, model| {
        let decimals = Decimals::of(outcome);
        let fill = |row: Row, effect: &LinearEffect| {
            row.figures([decimals.number(effect.estimate)])
                .estimated(&effect.cr2, |cr2| [decimals.interval(language, cr2.interval_95), p_value(cr2.p)])
                .figures([p_value(effect.hc1.p), numbers::count(effect.n)])
        };
        Some(row.then(of(outcome)?.get(model), header.len() - 1, fill))
    });
    table(title, hint, &header, rows)
}

fn adjusted(language: Language, analysis: &Analysis) -> AnyView {
    let rows = model_rows(language, analysis, |row, outcome, model| {
        let (effect, adjusted) = (outcome.everyone.get(model).as_ref().ok()?, outcome.adjusted_p(model)?);
        Some(row.figures([effect.hc1.p, adjusted.holm, adjusted.benjamini_hochberg].map(p_value)))
    });
    let header = [say!(language, report.outcome), "p (HC1)".into(), "Holm".into(), "BH".into()];
    table(say!(language, report.adjusted), say!(language, report.adjusted_hint), &header, rows)
}

fn model_rows(
    language: Language,
    analysis: &Analysis,
    fill: impl Fn(Row, &OutcomeAnalysis, Model) -> Option<Row>,
) -> Vec<Row> {
    let pairs = analysis.outcomes.iter().flat_map(|outcome| Model::ALL.map(|model| (outcome, model)));
    let row = |(outcome, model): (&OutcomeAnalysis, Model)| {
        fill(
            Row::detailed(
                language,
                wording::label(language, analysis, &outcome.name),
                wording::model(language, model),
            ),
            outcome,
            model,
        )
    };
    pairs.filter_map(row).collect()
}

fn equivalence(language: Language, analysis: &Analysis) -> AnyView {
    let row = |outcome: &OutcomeAnalysis| {
        let decimals = Decimals::of(outcome);
        Row::new(language, wording::label(language, analysis, &outcome.name)).estimated(
            &outcome.tost,
            |tost| {
                [
                    decimals.number(tost.difference),
                    decimals.interval(language, tost.inference.interval_90),
                    format!("±{}", decimals.number(tost.margin)),
                    p_value(tost.p_equivalence),
                    p_value(tost.inference.p),
                ]
            },
        )
    };
    let header = [
        say!(language, report.outcome),
        say!(language, report.difference),
        say!(language, report.interval_90),
        say!(language, report.margin),
        say!(language, report.p_equivalence),
        say!(language, report.p_difference),
    ];
    table(
        say!(language, report.tost),
        say!(language, report.tost_hint),
        &header,
        analysis.outcomes.iter().map(row).collect(),
    )
}
