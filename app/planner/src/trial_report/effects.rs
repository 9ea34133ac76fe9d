//! The estimates in full: both linear models, and the tests of equivalence.

use leptos::prelude::*;
use trial::{Analysis, LinearEffect, Model, Models, Outcome};

use super::parts;
use super::table::{Row, table};
use super::wording::{self, Decimals, p_value};
use crate::{Locale, numbers};

pub fn section(l: Locale, analysis: &Analysis) -> AnyView {
    let models = linear_models(l, analysis, t!(l, report.models), t!(l, report.models_hint), |outcome| {
        Some(&outcome.everyone)
    });
    parts::section(t!(l, report.effects), vec![models, adjusted(l, analysis), equivalence(l, analysis)])
}

/// For whichever sample `of` picks.
pub fn linear_models(
    l: Locale,
    analysis: &Analysis,
    title: &'static str,
    hint: &'static str,
    of: fn(&Outcome) -> Option<&Models>,
) -> AnyView {
    let header =
        [t!(l, report.outcome), t!(l, report.effect), t!(l, report.interval_95), "p (CR2)", "p (HC1)", "n"];
    let rows = model_rows(l, analysis, |row, outcome, model| {
        let decimals = Decimals::of(outcome);
        let fill = |row: Row, effect: &LinearEffect| {
            row.figures([decimals.number(effect.estimate)])
                .estimated(&effect.cr2, |cr2| [decimals.interval(l, cr2.interval_95), p_value(cr2.p)])
                .figures([p_value(effect.hc1.p), numbers::count(effect.n)])
        };
        Some(row.then(of(outcome)?.get(model), header.len() - 1, fill))
    });
    table(title, hint, &header, rows)
}

fn adjusted(l: Locale, analysis: &Analysis) -> AnyView {
    let rows = model_rows(l, analysis, |row, outcome, model| {
        let (effect, adjusted) = (outcome.everyone.get(model).as_ref().ok()?, outcome.adjusted_p(model)?);
        Some(row.figures([effect.hc1.p, adjusted.holm, adjusted.benjamini_hochberg].map(p_value)))
    });
    let header = [t!(l, report.outcome), "p (HC1)", "Holm", "BH"];
    table(t!(l, report.adjusted), t!(l, report.adjusted_hint), &header, rows)
}

fn model_rows(
    l: Locale,
    analysis: &Analysis,
    fill: impl Fn(Row, &Outcome, Model) -> Option<Row>,
) -> Vec<Row> {
    let pairs = analysis.outcomes.iter().flat_map(|outcome| Model::ALL.map(|model| (outcome, model)));
    let row = |(outcome, model): (&Outcome, Model)| {
        fill(
            Row::detailed(l, wording::label(l, analysis, &outcome.name), wording::model(l, model)),
            outcome,
            model,
        )
    };
    pairs.filter_map(row).collect()
}

fn equivalence(l: Locale, analysis: &Analysis) -> AnyView {
    let row = |outcome: &Outcome| {
        let decimals = Decimals::of(outcome);
        Row::new(l, wording::label(l, analysis, &outcome.name)).estimated(&outcome.tost, |tost| {
            [
                decimals.number(tost.difference),
                decimals.interval(l, tost.inference.interval_90),
                format!("±{}", decimals.number(tost.margin)),
                p_value(tost.p_equivalence),
                p_value(tost.inference.p),
            ]
        })
    };
    let header = [
        t!(l, report.outcome),
        t!(l, report.difference),
        t!(l, report.interval_90),
        t!(l, report.margin),
        t!(l, report.p_equivalence),
        t!(l, report.p_difference),
    ];
    table(t!(l, report.tost), t!(l, report.tost_hint), &header, analysis.outcomes.iter().map(row).collect())
}
