//! The two pictures: the forest plot, and the utilities' density.

use leptos::prelude::*;
use trial::{Analysis, Arm, Better, Interval, OutcomeAnalysis};
use words::say;

use super::{parts, wording};
use crate::chart::Line;
use crate::chart::densities::Densities;
use crate::chart::forest::{Forest, ForestRow};
use protocol::Language;
use words::numbers;

/// Each picture is drawn at both widths and the style sheet shows one, so its text keeps its size.
const NARROW: u32 = 300;
const WIDE: u32 = 640;

pub fn forest_section(language: Language, analysis: &Analysis) -> AnyView {
    let rows: Vec<ForestRow> =
        analysis.outcomes.iter().filter_map(|outcome| forest_row(language, analysis, outcome)).collect();
    let (margin, drawn) = (analysis.plan.equivalence_margin, rows.len());
    let forest = Forest { x_label: say!(language, report.forest_axis), margin, rows };
    let mut content = Vec::new();
    if drawn > 0 {
        content.push(picture(say!(language, report.forest_alt), |width| forest.svg(width)));
        let hint = say!(language, report.forest_hint, margin = numbers::short(margin));
        content.push(view! { <p class="hint">{hint}</p> }.into_any());
    }
    if drawn < analysis.outcomes.len() {
        content.push(parts::paragraph(say!(language, report.forest_left_out)));
    }
    parts::section(say!(language, report.forest), content)
}

/// In pooled standard deviations, so that all outcomes share one axis and one margin.
fn forest_row(language: Language, analysis: &Analysis, outcome: &OutcomeAnalysis) -> Option<ForestRow> {
    let (effect, sd) = (outcome.everyone.ancova.as_ref().ok()?, outcome.tost.as_ref().ok()?.pooled_sd);
    let scaled = |interval: Interval| (interval.low / sd, interval.high / sd);
    let remark = match outcome.better {
        Better::Higher => format!("{} →", say!(language, report.better)),
        Better::Lower => format!("← {}", say!(language, report.better)),
        Better::Neither => String::new(),
    };
    Some(ForestRow {
        label: wording::label(language, analysis, &outcome.name),
        remark,
        estimate: effect.estimate / sd,
        thick: scaled(effect.inference().interval_90),
        thin: scaled(effect.inference().interval_95),
    })
}

pub fn utility_density(language: Language, analysis: &Analysis) -> Option<AnyView> {
    let content = match analysis.utility_density.as_ref()? {
        Ok(curves) => {
            let line = |arm| Line { label: wording::arm(language, arm), points: curves.get(arm).clone() };
            let chart =
                Densities { x_label: say!(language, report.utility), lines: Arm::ALL.map(line).into() };
            picture(say!(language, report.density), |width| chart.svg(width))
        }
        Err(reason) => parts::paragraph(wording::not_estimated(language, reason)),
    };
    Some(parts::block(say!(language, report.density), say!(language, report.density_hint), content))
}

fn picture(description: String, svg: impl Fn(u32) -> String) -> AnyView {
    view! {
        <div class="report-chart" role="img" aria-label=description>
            <div class="report-narrow" inner_html=svg(NARROW)></div>
            <div class="report-wide" inner_html=svg(WIDE)></div>
        </div>
    }
    .into_any()
}
