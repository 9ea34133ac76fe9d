//! Numbers, names and reasons as the report words them.

use protocol::Language;
use trial::{
    Analysis, Arm, ByArm, Interval, MAX_LEVELS, MAX_PER_ARM, MAX_TERMS, Model, Outcome, Reason, Summary, Wave,
};

use crate::{Locale, numbers};

/// Stands where a figure does not apply.
pub const BLANK: &str = "–";

/// How many decimals a variable's figures get.
#[derive(Clone, Copy)]
pub struct Decimals(usize);

impl Decimals {
    pub const TWO: Self = Self(2);

    /// At least two, and enough for two digits of the standard deviation.
    pub fn for_spread(arms: &ByArm<Summary>) -> Self {
        let spread = arms.treatment.sd.into_iter().chain(arms.control.sd).fold(0.0, f64::max);
        if spread > 0.0 { Self((1.0 - spread.log10().floor()).clamp(2.0, 10.0) as usize) } else { Self::TWO }
    }

    pub fn of(outcome: &Outcome) -> Self {
        Self::for_spread(&outcome.summaries.endline)
    }

    pub fn rounds_to_zero(self, value: f64) -> bool {
        value.abs() < 0.5 * 0.1f64.powi(self.0 as i32)
    }

    pub fn number(self, value: f64) -> String {
        let sign = if value < 0.0 && !self.rounds_to_zero(value) { "−" } else { "" };
        format!("{sign}{:.*}", self.0, value.abs())
    }

    pub fn interval(self, l: Locale, interval: Interval) -> String {
        t!(l, report.range, low = self.number(interval.low), high = self.number(interval.high))
    }

    pub fn mean_and_sd(self, summary: &Summary) -> String {
        match (summary.mean, summary.sd) {
            (Some(mean), Some(sd)) => format!("{} ({})", self.number(mean), self.number(sd)),
            (Some(mean), None) => self.number(mean),
            (None, _) => BLANK.into(),
        }
    }
}

pub fn p_value(p: f64) -> String {
    if p < 0.001 { "<0.001".into() } else { format!("{p:.3}") }
}

pub fn label(l: Locale, analysis: &Analysis, name: &str) -> String {
    analysis.plan.label(name, if l == Locale::es { Language::Es } else { Language::En })
}

/// For a column that was measured before the trial, which may be named as a baseline.
pub fn covariate_label(l: Locale, analysis: &Analysis, column: &str) -> String {
    label(l, analysis, column.strip_suffix("_baseline").unwrap_or(column))
}

pub fn arm(l: Locale, arm: Arm) -> &'static str {
    match arm {
        Arm::Treatment => t!(l, report.treatment),
        Arm::Control => t!(l, report.control),
    }
}

pub fn wave(l: Locale, wave: Wave) -> &'static str {
    match wave {
        Wave::Baseline => t!(l, report.baseline),
        Wave::Endline => t!(l, report.endline),
    }
}

pub fn model(l: Locale, model: Model) -> &'static str {
    match model {
        Model::Ancova => t!(l, report.ancova),
        Model::Change => t!(l, report.change),
    }
}

pub fn not_estimated(l: Locale, why: &Reason) -> String {
    format!("{} {}", t!(l, report.not_estimated), reason(l, why))
}

pub fn reason(l: Locale, reason: &Reason) -> String {
    let name = |of: &Arm| arm(l, *of).to_lowercase();
    match reason {
        Reason::EmptyArm { arm } => t!(l, report.empty_arm, arm = name(arm)),
        Reason::TooFewPeople { people, needed } => t!(l, report.too_few_people, people, needed),
        Reason::ArmSize => t!(l, report.arm_size, limit = numbers::count(MAX_PER_ARM)),
        Reason::NoVariation => t!(l, report.no_variation).into(),
        Reason::Collinear { column } => t!(l, report.collinear, column),
        Reason::PerfectFit => t!(l, report.perfect_fit).into(),
        Reason::OneCluster { arm } => t!(l, report.one_cluster, arm = name(arm)),
        Reason::NoClustering => t!(l, report.no_clustering).into(),
        Reason::Separation => t!(l, report.separation).into(),
        Reason::UniformAttrition { arm } => t!(l, report.uniform_attrition, arm = name(arm)),
        Reason::TooManyTerms { column } => t!(l, report.too_many_terms, column, limit = MAX_TERMS),
        Reason::TooManyLevels => t!(l, report.too_many_levels, limit = MAX_LEVELS),
    }
}
