//! What the trial could have detected, and what its models adjust for.

use leptos::prelude::*;
use trial::{Analysis, Detectable};

use super::parts;
use super::wording::{self, Decimals};
use crate::{Locale, numbers};

pub fn section(l: Locale, analysis: &Analysis) -> AnyView {
    let power = match &analysis.detectable {
        Ok(detectable) => power(l, detectable),
        Err(reason) => format!("{} {}", t!(l, report.no_power), wording::reason(l, reason)),
    };
    let list =
        |columns: &[String]| if columns.is_empty() { t!(l, report.none).into() } else { columns.join(", ") };
    let (ancova, change) = (list(&analysis.plan.covariates), list(&analysis.plan.change_covariates));
    let texts = [power, t!(l, report.method_models).into(), t!(l, report.method_covariates, ancova, change)];
    parts::section(t!(l, report.method), texts.map(parts::paragraph).into())
}

fn power(l: Locale, detectable: &Detectable) -> String {
    let two = |value| Decimals::TWO.number(value);
    let people = numbers::count(detectable.people.total());
    let alone = t!(l, report.detectable, people, effect = two(detectable.effect));
    let (design, icc) = (two(detectable.sizing.design_effect()), two(detectable.sizing.icc));
    let clustered =
        t!(l, report.detectable_clustered, icc, design, effect = two(detectable.clustered_effect));
    format!("{alone} {clustered}")
}
