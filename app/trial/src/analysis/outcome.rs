//! All that is estimated for one outcome.

use super::Trial;
use crate::stats::{self, Design, LeeBounds, LinearEffect, LogOdds, Sample, Summary, Tost};
use crate::{Better, ByArm, ByWave, Estimated, Wave};

#[derive(Clone, Debug, PartialEq)]
pub struct OutcomeAnalysis {
    pub name: String,
    pub is_primary: bool,
    pub better: Better,
    pub summaries: ByWave<ByArm<Summary>>,
    pub everyone: Models,
    /// `None` if nobody enrolled late.
    pub without_late: Option<Models>,
    /// `None` unless the plan calls the outcome ordinal.
    pub ordered_logit: Option<Estimated<LogOdds>>,
    pub tost: Estimated<Tost>,
    pub lee: Estimated<LeeBounds>,
    adjusted: Vec<(Model, AdjustedP)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Model {
    /// The endline on the arm, the baseline and `covariates`.
    Ancova,
    /// Endline minus baseline on the arm and `change_covariates`.
    Change,
}

impl Model {
    pub const ALL: [Self; 2] = [Self::Ancova, Self::Change];

    pub fn code(self) -> &'static str {
        match self {
            Self::Ancova => "ancova",
            Self::Change => "change",
        }
    }
}

/// What is estimated both with and without the late enrollers.
#[derive(Clone, Debug, PartialEq)]
pub struct Models {
    pub ancova: Estimated<LinearEffect>,
    pub change: Estimated<LinearEffect>,
    pub icc: ByWave<Estimated<f64>>,
}

/// An HC1 p-value, adjusted over both models of all primary outcomes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AdjustedP {
    pub holm: f64,
    pub benjamini_hochberg: f64,
}

impl OutcomeAnalysis {
    pub(super) fn estimate(trial: &Trial, name: &String) -> Self {
        let plan = trial.plan;
        let values = ByWave::from_fn(|wave| trial.by_arm(trial.measure(name, wave)));
        let summaries = ByWave::from_fn(|wave| values.get(wave).map(|values| Summary::of(values)));
        let ordered = || stats::ordered_logit(&design(trial, trial.everyone(), name, Model::Ancova)?);
        Self {
            name: name.clone(),
            is_primary: plan.outcomes.contains(name),
            better: plan.better_end(name),
            everyone: Models::estimate(trial, trial.everyone(), name),
            without_late: trial.first_cohort().map(|sample| Models::estimate(trial, sample, name)),
            ordered_logit: plan.ordinal.contains(name).then(ordered),
            tost: stats::tost(&summaries.endline, plan.equivalence_margin),
            lee: stats::lee_bounds(&values.endline, trial.count(|_| true), plan.seed.into()),
            summaries,
            adjusted: Vec::new(),
        }
    }

    /// `None` for a secondary outcome, and for a model that could not be estimated.
    pub fn adjusted_p(&self, model: Model) -> Option<AdjustedP> {
        self.adjusted.iter().find(|(of, _)| *of == model).map(|&(_, adjusted)| adjusted)
    }
}

impl Models {
    fn estimate(trial: &Trial, sample: Sample, name: &str) -> Self {
        let fit = |model| fit(trial, sample, name, model);
        let icc = ByWave::from_fn(|wave| stats::intracluster_correlation(sample, trial.measure(name, wave)));
        Self { ancova: fit(Model::Ancova), change: fit(Model::Change), icc }
    }

    pub fn get(&self, model: Model) -> &Estimated<LinearEffect> {
        match model {
            Model::Ancova => &self.ancova,
            Model::Change => &self.change,
        }
    }
}

pub(super) fn fit(trial: &Trial, sample: Sample, name: &str, model: Model) -> Estimated<LinearEffect> {
    stats::least_squares(&design(trial, sample, name, model)?)
}

fn design(trial: &Trial, sample: Sample, name: &str, model: Model) -> Estimated<Design> {
    let own_baseline = Wave::Baseline.column(name);
    let ByWave { baseline, endline } = ByWave::from_fn(|wave| trial.measure(name, wave));
    match model {
        Model::Ancova => Design::new(
            sample,
            endline,
            &trial.covariates([&own_baseline].into_iter().chain(&trial.plan.covariates)),
        ),
        Model::Change => {
            let changes: Vec<_> =
                endline.iter().zip(baseline).map(|(&end, &start)| Some(end? - start?)).collect();
            let others = trial.plan.change_covariates.iter().filter(|&name| *name != own_baseline);
            Design::new(sample, &changes, &trial.covariates(others))
        }
    }
}

/// A model that could not be estimated is no test, and so no part of the family.
pub(super) fn adjust_p_values(outcomes: &mut [OutcomeAnalysis]) {
    let (mut members, mut family) = (Vec::new(), Vec::new());
    for (index, outcome) in outcomes.iter().enumerate().filter(|(_, outcome)| outcome.is_primary) {
        for model in Model::ALL {
            if let Ok(effect) = outcome.everyone.get(model) {
                members.push((index, model));
                family.push(effect.hc1.p);
            }
        }
    }
    let adjusted = stats::holm(&family).into_iter().zip(stats::benjamini_hochberg(&family));
    for ((index, model), (holm, benjamini_hochberg)) in members.into_iter().zip(adjusted) {
        outcomes[index].adjusted.push((model, AdjustedP { holm, benjamini_hochberg }));
    }
}
