//! Numbers, names and reasons as the report words them.

use protocol::Language;
use trial::{
    Analysis, Arm, ByArm, Interval, MAX_LEVELS, MAX_PER_ARM, MAX_TERMS, Model, OutcomeAnalysis, Reason,
    Summary, Wave,
};
use words::say;

use words::numbers;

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

    pub fn of(outcome: &OutcomeAnalysis) -> Self {
        Self::for_spread(&outcome.summaries.endline)
    }

    pub fn rounds_to_zero(self, value: f64) -> bool {
        value.abs() < 0.5 * 0.1f64.powi(self.0 as i32)
    }

    pub fn number(self, value: f64) -> String {
        let sign = if value < 0.0 && !self.rounds_to_zero(value) { "−" } else { "" };
        format!("{sign}{:.*}", self.0, value.abs())
    }

    pub fn interval(self, language: Language, interval: Interval) -> String {
        say!(language, report.range, low = self.number(interval.low), high = self.number(interval.high))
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

pub fn label(language: Language, analysis: &Analysis, name: &str) -> String {
    analysis.plan.label(name, language)
}

/// For a column that was measured before the trial, which may be named as a baseline.
pub fn covariate_label(language: Language, analysis: &Analysis, column: &str) -> String {
    label(language, analysis, column.strip_suffix("_baseline").unwrap_or(column))
}

pub fn arm(language: Language, arm: Arm) -> String {
    match arm {
        Arm::Treatment => say!(language, report.treatment),
        Arm::Control => say!(language, report.control),
    }
}

pub fn wave(language: Language, wave: Wave) -> String {
    match wave {
        Wave::Baseline => say!(language, report.baseline),
        Wave::Endline => say!(language, report.endline),
    }
}

pub fn model(language: Language, model: Model) -> String {
    match model {
        Model::Ancova => say!(language, report.ancova),
        Model::Change => say!(language, report.change),
    }
}

pub fn not_estimated(language: Language, why: &Reason) -> String {
    format!("{} {}", say!(language, report.not_estimated), reason(language, why))
}

pub fn reason(language: Language, reason: &Reason) -> String {
    let name = |of: &Arm| arm(language, *of).to_lowercase();
    match reason {
        Reason::EmptyArm { arm } => say!(language, report.empty_arm, arm = name(arm)),
        Reason::TooFewPeople { people, needed } => say!(language, report.too_few_people, people, needed),
        Reason::ArmSize => say!(language, report.arm_size, limit = numbers::count(MAX_PER_ARM)),
        Reason::NoVariation => say!(language, report.no_variation),
        Reason::Collinear { column } => say!(language, report.collinear, column),
        Reason::PerfectFit => say!(language, report.perfect_fit),
        Reason::OneCluster { arm } => say!(language, report.one_cluster, arm = name(arm)),
        Reason::NoClustering => say!(language, report.no_clustering),
        Reason::Separation => say!(language, report.separation),
        Reason::UniformAttrition { arm } => say!(language, report.uniform_attrition, arm = name(arm)),
        Reason::TooManyTerms { column } => say!(language, report.too_many_terms, column, limit = MAX_TERMS),
        Reason::TooManyLevels => say!(language, report.too_many_levels, limit = MAX_LEVELS),
    }
}
