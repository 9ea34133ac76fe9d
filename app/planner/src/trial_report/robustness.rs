//! Whether the findings depend on who is counted, who was lost, or how a scale is treated.

use leptos::prelude::*;
use trial::{Analysis, ByWave, Estimated, LeeBounds, LogOdds, OutcomeAnalysis};
use words::say;

use super::table::{Row, table};
use super::wording::{self, Decimals, p_value};
use super::{effects, parts};
use protocol::Language;
use words::numbers;

pub fn section(language: Language, analysis: &Analysis) -> AnyView {
    let late_hint = if analysis.plan.late.is_some() {
        say!(language, report.without_late_hint)
    } else {
        say!(language, report.without_alone_hint)
    };
    let content = vec![
        effects::linear_models(
            language,
            analysis,
            say!(language, report.without_late),
            late_hint,
            |outcome| outcome.without_late.as_ref(),
        ),
        ordered(language, analysis),
        attrition(language, analysis),
        lee(language, analysis),
        correlations(language, analysis),
        reliability(language, analysis),
    ];
    parts::section(say!(language, report.robustness), content)
}

fn ordered(language: Language, analysis: &Analysis) -> AnyView {
    let row = |outcome: &OutcomeAnalysis| {
        Some(odds_row(
            language,
            wording::label(language, analysis, &outcome.name),
            outcome.ordered_logit.as_ref()?,
        ))
    };
    let rows = analysis.outcomes.iter().filter_map(row).collect();
    table(say!(language, report.ordered), say!(language, report.ordered_hint), &odds_header(language), rows)
}

fn attrition(language: Language, analysis: &Analysis) -> AnyView {
    let row = odds_row(language, say!(language, report.lost), &analysis.attrition);
    table(
        say!(language, report.attrition),
        say!(language, report.attrition_hint),
        &odds_header(language),
        vec![row],
    )
}

fn odds_header(language: Language) -> [String; 5] {
    [
        say!(language, report.outcome),
        say!(language, report.log_odds),
        say!(language, report.interval_95),
        "p".into(),
        "n".into(),
    ]
}

fn odds_row(language: Language, name: String, odds: &Estimated<LogOdds>) -> Row {
    Row::new(language, name).estimated(odds, |odds| {
        [
            Decimals::TWO.number(odds.estimate),
            Decimals::TWO.interval(language, odds.interval_95),
            p_value(odds.p),
            numbers::count(odds.n),
        ]
    })
}

fn lee(language: Language, analysis: &Analysis) -> AnyView {
    let header = [
        say!(language, report.outcome),
        say!(language, report.bounds),
        say!(language, report.interval_95),
        say!(language, report.trimmed),
    ];
    let row = |outcome: &OutcomeAnalysis| {
        let decimals = Decimals::of(outcome);
        let fill = |row: Row, lee: &LeeBounds| {
            row.figures([decimals.interval(language, lee.bounds)])
                .estimated(&lee.interval_95, |&interval| [decimals.interval(language, interval)])
                .figures([numbers::percent(lee.trimmed, 1)])
        };
        Row::new(language, wording::label(language, analysis, &outcome.name)).then(
            &outcome.lee,
            header.len() - 1,
            fill,
        )
    };
    table(
        say!(language, report.lee),
        say!(language, report.lee_hint),
        &header,
        analysis.outcomes.iter().map(row).collect(),
    )
}

fn correlations(language: Language, analysis: &Analysis) -> AnyView {
    let mut rows = Vec::new();
    for outcome in &analysis.outcomes {
        let name = || wording::label(language, analysis, &outcome.name);
        rows.push(by_wave(Row::new(language, name()), &outcome.everyone.icc));
        let without_late = outcome.without_late.as_ref();
        rows.extend(without_late.map(|models| {
            by_wave(Row::detailed(language, name(), say!(language, report.without_late)), &models.icc)
        }));
    }
    table(say!(language, report.icc), say!(language, report.icc_hint), &wave_header(language), rows)
}

fn reliability(language: Language, analysis: &Analysis) -> AnyView {
    let scales = analysis.reliability.iter();
    let rows = scales
        .map(|(name, alphas)| by_wave(Row::new(language, wording::label(language, analysis, name)), alphas));
    table(
        say!(language, report.alpha),
        say!(language, report.alpha_hint),
        &wave_header(language),
        rows.collect(),
    )
}

fn wave_header(language: Language) -> [String; 3] {
    [say!(language, report.outcome), say!(language, report.baseline), say!(language, report.endline)]
}

fn by_wave(row: Row, values: &ByWave<Estimated<f64>>) -> Row {
    let figure = |value: &f64| [Decimals::TWO.number(*value)];
    row.estimated(&values.baseline, figure).estimated(&values.endline, figure)
}
