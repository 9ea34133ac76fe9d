//! How many took part, how many were lost, and what so many can detect.

use std::collections::BTreeSet;

use super::trial::cluster_sizes;
use super::{OutcomeAnalysis, Trial};
use crate::stats::LogOdds;
use crate::{ByArm, Estimated, Reason, Sizing, Wave};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Participation {
    pub assigned: ByArm<usize>,
    pub clusters: ByArm<usize>,
    pub late: ByArm<usize>,
    /// Those with at least one endline outcome.
    pub followed_up: ByArm<usize>,
    /// Those with all that the ANCOVA of at least one primary outcome needs.
    pub analysed: ByArm<usize>,
}

impl Participation {
    pub(super) fn count(trial: &Trial) -> Self {
        let plan = trial.plan;
        let waves = |name: &String| Wave::ALL.map(|wave| trial.measure(name, wave));
        let primary: Vec<_> = plan.outcomes.iter().map(waves).collect();
        let covariates = trial.covariates(&plan.covariates);
        let is_analysed = |person: usize| {
            covariates.iter().all(|(_, values)| values.has(person))
                && primary.iter().any(|waves| waves.iter().all(|values| values[person].is_some()))
        };
        let clusters: BTreeSet<_> = trial.arms.iter().zip(&trial.clusters).collect();
        let first_cohort = trial.first_cohort().unwrap_or(trial.everyone()).people;
        Self {
            assigned: trial.count(|_| true),
            clusters: ByArm::from_fn(|arm| clusters.iter().filter(|(of, _)| **of == arm).count()),
            late: trial.count(|person| first_cohort.binary_search(&person).is_err()),
            followed_up: trial.count(follow_up(trial)),
            analysed: trial.count(is_analysed),
        }
    }

    /// Those with no endline outcome at all.
    pub fn lost(&self) -> ByArm<usize> {
        ByArm::from_fn(|arm| self.assigned.get(arm) - self.followed_up.get(arm))
    }

    /// A logit on the arm alone has the closed form of a two-by-two table.
    pub(super) fn attrition(&self) -> Estimated<LogOdds> {
        if let Some(arm) = self.assigned.arm_where(|&people| people == 0) {
            return Err(Reason::EmptyArm { arm });
        }
        let table = ByArm::from_fn(|arm| (*self.lost().get(arm) as f64, *self.followed_up.get(arm) as f64));
        if let Some(arm) = table.arm_where(|&(lost, kept)| lost == 0.0 || kept == 0.0) {
            return Err(Reason::UniformAttrition { arm });
        }
        let log_odds = table.map(|(lost, kept)| (lost / kept).ln());
        let variances = table.map(|(lost, kept)| lost.recip() + kept.recip());
        let se = (variances.treatment + variances.control).sqrt();
        Ok(LogOdds::new(self.assigned.total(), log_odds.treatment - log_odds.control, se))
    }
}

/// The smallest effect, in standard deviations, that those followed up detect with a power of 0.8.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detectable {
    pub people: ByArm<usize>,
    /// Had each person been randomised alone.
    pub effect: f64,
    /// With the mean of the primary outcomes' endline ICCs, each counted as at least 0.
    pub sizing: Sizing,
    pub clustered_effect: f64,
}

impl Detectable {
    pub(super) fn of(trial: &Trial, outcomes: &[OutcomeAnalysis]) -> Estimated<Self> {
        let is_followed_up = follow_up(trial);
        let people = trial.count(&is_followed_up);
        let effect = Sizing::default().detectable_effect(people).map_err(|_| Reason::ArmSize)?;

        let kept = trial.clusters.iter().enumerate().filter(|&(person, _)| is_followed_up(person));
        let sizes = cluster_sizes(&kept.map(|(_, &cluster)| cluster).collect::<Vec<_>>());
        let primary = outcomes.iter().filter(|outcome| outcome.is_primary);
        let iccs: Vec<f64> =
            primary.flat_map(|outcome| &outcome.everyone.icc.endline).map(|icc| icc.max(0.0)).collect();
        let sizing = Sizing {
            cluster_size: sizes.iter().sum::<usize>() as f64 / sizes.len() as f64,
            icc: iccs.iter().sum::<f64>() / iccs.len().max(1) as f64,
            ..Sizing::default()
        };
        let clusters = ByArm::from_fn(|arm| {
            let members = (0..trial.arms.len()).filter(|&p| trial.arms[p] == arm && is_followed_up(p));
            members.map(|person| trial.clusters[person]).collect::<BTreeSet<_>>().len()
        });
        if let Some(arm) = clusters.arm_where(|&count| count < 2) {
            return Err(Reason::OneCluster { arm });
        }
        let clustered_effect = sizing.detectable_effect_of_trial(people).map_err(|_| Reason::ArmSize)?;
        Ok(Self { people, effect, sizing, clustered_effect })
    }
}

/// Tells whether a person has any endline outcome.
fn follow_up(trial: &Trial) -> impl Fn(usize) -> bool {
    let endlines: Vec<_> = trial.plan.all_outcomes().map(|name| trial.measure(name, Wave::Endline)).collect();
    move |person| endlines.iter().any(|values| values[person].is_some())
}
