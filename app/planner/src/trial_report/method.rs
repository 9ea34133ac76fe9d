//! What the trial could have detected, and what its models adjust for.

use leptos::prelude::*;
use trial::{Analysis, Detectable};
use words::say;

use super::parts;
use super::wording::{self, Decimals};
use protocol::Language;
use words::numbers;

pub fn section(language: Language, analysis: &Analysis) -> AnyView {
    let power = match &analysis.detectable {
        Ok(detectable) => power(language, detectable),
        Err(reason) => format!("{} {}", say!(language, report.no_power), wording::reason(language, reason)),
    };
    let list = |columns: &[String]| {
        if columns.is_empty() { say!(language, report.none) } else { columns.join(", ") }
    };
    let (ancova, change) = (list(&analysis.plan.covariates), list(&analysis.plan.change_covariates));
    let texts = [
        power,
        say!(language, report.method_models),
        say!(language, report.method_covariates, ancova, change),
    ];
    parts::section(say!(language, report.method), texts.map(parts::paragraph).into())
}

fn power(language: Language, detectable: &Detectable) -> String {
    let two = |value| Decimals::TWO.number(value);
    let people = numbers::count(detectable.people.total());
    let alone = say!(language, report.detectable, people, effect = two(detectable.effect));
    let (design, icc) = (two(detectable.sizing.design_effect()), two(detectable.sizing.icc));
    let clustered =
        say!(language, report.detectable_clustered, icc, design, effect = two(detectable.clustered_effect));
    format!("{alone} {clustered}")
}
