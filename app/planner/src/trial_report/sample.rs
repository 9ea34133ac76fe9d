//! Who took part: the balance at baseline, and the outcomes at each wave.

use leptos::prelude::*;
use trial::{Analysis, Arm, Balance, Summary, Wave};
use words::say;

use super::table::{Row, table};
use super::wording::{self, BLANK, Decimals};
use super::{figures, parts};
use protocol::Language;
use words::numbers;

pub fn section(language: Language, analysis: &Analysis) -> AnyView {
    let mut content = vec![balance(language, analysis)];
    content.extend(figures::utility_density(language, analysis));
    content.push(summaries(language, analysis));
    parts::section(say!(language, report.sample), content)
}

fn balance(language: Language, analysis: &Analysis) -> AnyView {
    let row = |balance: &Balance| {
        let name = wording::covariate_label(language, analysis, &balance.column);
        let share = |summary: &Summary| summary.mean.map_or(BLANK.into(), |share| numbers::percent(share, 0));
        let mean = |summary: &Summary| Decimals::for_spread(&balance.arms).mean_and_sd(summary);
        let arms = Arm::ALL.map(|arm| balance.arms.get(arm));
        let row = match &balance.category {
            Some(category) => Row::detailed(language, name, wording::label(language, analysis, category))
                .figures(arms.map(share)),
            None => Row::new(language, name).figures(arms.map(mean)),
        };
        row.estimated(&balance.difference, |gap| {
            [Decimals::TWO.number(gap.standardised), wording::p_value(gap.p)]
        })
    };
    let header = [
        say!(language, report.variable),
        say!(language, report.treatment),
        say!(language, report.control),
        say!(language, report.difference_in_sd),
        "p".into(),
    ];
    table(
        say!(language, report.balance),
        say!(language, report.balance_hint),
        &header,
        analysis.balance.iter().map(row).collect(),
    )
}

fn summaries(language: Language, analysis: &Analysis) -> AnyView {
    let mut rows = Vec::new();
    for outcome in &analysis.outcomes {
        for wave in Wave::ALL {
            let figures =
                |summary: &Summary| [Decimals::of(outcome).mean_and_sd(summary), numbers::count(summary.n)];
            let arms = outcome.summaries.get(wave).map(figures);
            let row = Row::detailed(
                language,
                wording::label(language, analysis, &outcome.name),
                wording::wave(language, wave),
            );
            rows.push(row.figures(arms.treatment).figures(arms.control));
        }
    }
    let header = [
        say!(language, report.outcome),
        say!(language, report.treatment),
        "n".into(),
        say!(language, report.control),
        "n".into(),
    ];
    table(say!(language, report.summaries), say!(language, report.summaries_hint), &header, rows)
}
