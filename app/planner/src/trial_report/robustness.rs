//! Whether the findings depend on who is counted, who was lost, or how a scale is treated.

use leptos::prelude::*;
use trial::{Analysis, ByWave, Estimated, LeeBounds, LogOdds, Outcome};

use super::table::{Row, table};
use super::wording::{self, Decimals, p_value};
use super::{effects, parts};
use crate::{Locale, numbers};

pub fn section(l: Locale, analysis: &Analysis) -> AnyView {
    let late_hint = if analysis.plan.late.is_some() {
        t!(l, report.without_late_hint)
    } else {
        t!(l, report.without_alone_hint)
    };
    let content = vec![
        effects::linear_models(l, analysis, t!(l, report.without_late), late_hint, |outcome| {
            outcome.without_late.as_ref()
        }),
        ordered(l, analysis),
        attrition(l, analysis),
        lee(l, analysis),
        correlations(l, analysis),
        reliability(l, analysis),
    ];
    parts::section(t!(l, report.robustness), content)
}

fn ordered(l: Locale, analysis: &Analysis) -> AnyView {
    let row = |outcome: &Outcome| {
        Some(odds_row(l, wording::label(l, analysis, &outcome.name), outcome.ordered_logit.as_ref()?))
    };
    let rows = analysis.outcomes.iter().filter_map(row).collect();
    table(t!(l, report.ordered), t!(l, report.ordered_hint), &odds_header(l), rows)
}

fn attrition(l: Locale, analysis: &Analysis) -> AnyView {
    let row = odds_row(l, t!(l, report.lost).into(), &analysis.attrition);
    table(t!(l, report.attrition), t!(l, report.attrition_hint), &odds_header(l), vec![row])
}

fn odds_header(l: Locale) -> [&'static str; 5] {
    [t!(l, report.outcome), t!(l, report.log_odds), t!(l, report.interval_95), "p", "n"]
}

fn odds_row(l: Locale, name: String, odds: &Estimated<LogOdds>) -> Row {
    Row::new(l, name).estimated(odds, |odds| {
        [
            Decimals::TWO.number(odds.estimate),
            Decimals::TWO.interval(l, odds.interval_95),
            p_value(odds.p),
            numbers::count(odds.n),
        ]
    })
}

fn lee(l: Locale, analysis: &Analysis) -> AnyView {
    let header =
        [t!(l, report.outcome), t!(l, report.bounds), t!(l, report.interval_95), t!(l, report.trimmed)];
    let row = |outcome: &Outcome| {
        let decimals = Decimals::of(outcome);
        let fill = |row: Row, lee: &LeeBounds| {
            row.figures([decimals.interval(l, lee.bounds)])
                .estimated(&lee.interval_95, |&interval| [decimals.interval(l, interval)])
                .figures([numbers::percent(lee.trimmed, 1)])
        };
        Row::new(l, wording::label(l, analysis, &outcome.name)).then(&outcome.lee, header.len() - 1, fill)
    };
    table(t!(l, report.lee), t!(l, report.lee_hint), &header, analysis.outcomes.iter().map(row).collect())
}

fn correlations(l: Locale, analysis: &Analysis) -> AnyView {
    let mut rows = Vec::new();
    for outcome in &analysis.outcomes {
        let name = || wording::label(l, analysis, &outcome.name);
        rows.push(by_wave(Row::new(l, name()), &outcome.everyone.icc));
        let without_late = outcome.without_late.as_ref();
        rows.extend(
            without_late
                .map(|models| by_wave(Row::detailed(l, name(), t!(l, report.without_late)), &models.icc)),
        );
    }
    table(t!(l, report.icc), t!(l, report.icc_hint), &wave_header(l), rows)
}

fn reliability(l: Locale, analysis: &Analysis) -> AnyView {
    let scales = analysis.reliability.iter();
    let rows = scales.map(|(name, alphas)| by_wave(Row::new(l, wording::label(l, analysis, name)), alphas));
    table(t!(l, report.alpha), t!(l, report.alpha_hint), &wave_header(l), rows.collect())
}

fn wave_header(l: Locale) -> [&'static str; 3] {
    [t!(l, report.outcome), t!(l, report.baseline), t!(l, report.endline)]
}

fn by_wave(row: Row, values: &ByWave<Estimated<f64>>) -> Row {
    let figure = |value: &f64| [Decimals::TWO.number(*value)];
    row.estimated(&values.baseline, figure).estimated(&values.endline, figure)
}
