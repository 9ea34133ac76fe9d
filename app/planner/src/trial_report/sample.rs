//! Who took part: the balance at baseline, and the outcomes at each wave.

use leptos::prelude::*;
use trial::{Analysis, Arm, Balance, Summary, Wave};

use super::table::{Row, table};
use super::wording::{self, BLANK, Decimals};
use super::{figures, parts};
use crate::{Locale, numbers};

pub fn section(l: Locale, analysis: &Analysis) -> AnyView {
    let mut content = vec![balance(l, analysis)];
    content.extend(figures::utility_density(l, analysis));
    content.push(summaries(l, analysis));
    parts::section(t!(l, report.sample), content)
}

fn balance(l: Locale, analysis: &Analysis) -> AnyView {
    let row = |balance: &Balance| {
        let name = wording::covariate_label(l, analysis, &balance.column);
        let share = |summary: &Summary| summary.mean.map_or(BLANK.into(), |share| numbers::percent(share, 0));
        let mean = |summary: &Summary| Decimals::for_spread(&balance.arms).mean_and_sd(summary);
        let arms = Arm::ALL.map(|arm| balance.arms.get(arm));
        let row = match &balance.category {
            Some(category) => {
                Row::detailed(l, name, wording::label(l, analysis, category)).figures(arms.map(share))
            }
            None => Row::new(l, name).figures(arms.map(mean)),
        };
        row.estimated(&balance.difference, |gap| {
            [Decimals::TWO.number(gap.standardised), wording::p_value(gap.p)]
        })
    };
    let header = [
        t!(l, report.variable),
        t!(l, report.treatment),
        t!(l, report.control),
        t!(l, report.difference_in_sd),
        "p",
    ];
    table(
        t!(l, report.balance),
        t!(l, report.balance_hint),
        &header,
        analysis.balance.iter().map(row).collect(),
    )
}

fn summaries(l: Locale, analysis: &Analysis) -> AnyView {
    let mut rows = Vec::new();
    for outcome in &analysis.outcomes {
        for wave in Wave::ALL {
            let figures =
                |summary: &Summary| [Decimals::of(outcome).mean_and_sd(summary), numbers::count(summary.n)];
            let arms = outcome.summaries.get(wave).map(figures);
            let row = Row::detailed(l, wording::label(l, analysis, &outcome.name), wording::wave(l, wave));
            rows.push(row.figures(arms.treatment).figures(arms.control));
        }
    }
    let header = [t!(l, report.outcome), t!(l, report.treatment), "n", t!(l, report.control), "n"];
    table(t!(l, report.summaries), t!(l, report.summaries_hint), &header, rows)
}
