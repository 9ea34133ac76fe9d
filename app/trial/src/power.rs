//! The power of a two-sided two-sample t-test, for effects in standard deviations.
//!
//! With noncentrality δ the statistic is (Z + δ) / S, where S is a chi variable over √df. So the
//! power at the critical value c is the mean over S of Φ(δ − cS) + Φ(−δ − cS). Clusters multiply
//! the variance by the design effect 1 + (m − 1)ρ, and the degrees of freedom are those of the
//! clusters: n / m − 2 for n people in clusters of m.

use std::ops::RangeInclusive;

use statrs::distribution::{ChiSquared, Continuous};

use crate::stats::{bisect, normal_cdf, t_quantile};
use crate::{ByArm, MAX_PER_ARM, SIGNIFICANCE};

/// The mean over S is taken at so many points, within ten standard deviations of 1.
const POINTS: u32 = 1_000;

/// What a trial is sized for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sizing {
    pub power: f64,
    /// Two-sided.
    pub significance: f64,
    /// For unequal clusters, the mean over people of the size of their cluster.
    pub cluster_size: f64,
    /// The intracluster correlation.
    pub icc: f64,
}

impl Default for Sizing {
    fn default() -> Self {
        Self { power: 0.8, significance: SIGNIFICANCE, cluster_size: 1.0, icc: 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SizingFault {
    #[error("The power must be from 0.5 to 0.999.")]
    Power,
    #[error("The significance level must be from 0.001 to 0.25.")]
    Significance,
    #[error("The size of a cluster must be from 1 to {MAX_PER_ARM}.")]
    ClusterSize,
    #[error("The intracluster correlation must be from 0 to 1.")]
    Icc,
    #[error("Each arm must have from 2 to {MAX_PER_ARM} people.")]
    People,
    #[error("Each arm must have at least two clusters. Add people, or make the clusters smaller.")]
    Clusters,
    #[error("The effect must be above 0, and at most 100 standard deviations.")]
    Effect,
    #[error("So small an effect takes more than {MAX_PER_ARM} people in each arm.")]
    Undetectable,
}

impl Sizing {
    pub fn design_effect(&self) -> f64 {
        1.0 + (self.cluster_size - 1.0) * self.icc
    }

    /// The smallest effect that arms of these sizes detect with the power asked for.
    pub fn detectable_effect(&self, people: ByArm<usize>) -> Result<f64, SizingFault> {
        self.check_clusters(people)?;
        self.detectable_effect_of_trial(people)
    }

    /// For arms that are known to have two clusters each, though unequal ones may count for less.
    pub(crate) fn detectable_effect_of_trial(&self, people: ByArm<usize>) -> Result<f64, SizingFault> {
        let test = self.test(people)?;
        // Far more than the noncentrality that two people an arm need at the strictest settings.
        let ceiling = 1_000.0;
        Ok(test.standard_error * bisect(0.0, ceiling, |shift| test.power(shift) >= self.power))
    }

    /// The chance that arms of these sizes detect `effect`.
    pub fn power_for(&self, effect: f64, people: ByArm<usize>) -> Result<f64, SizingFault> {
        self.check_clusters(people)?;
        let test = self.test(people)?;
        within(effect, f64::MIN_POSITIVE..=100.0, SizingFault::Effect)?;
        Ok(test.power(effect / test.standard_error))
    }

    /// The fewest people in each arm, in whole clusters, that detect `effect` with the power asked for.
    pub fn people_per_arm(&self, effect: f64) -> Result<usize, SizingFault> {
        self.check(ByArm::from_fn(|_| MAX_PER_ARM))?;
        let people =
            |clusters: usize| ((clusters as f64 * self.cluster_size).ceil() as usize).min(MAX_PER_ARM);
        let suffices =
            |clusters| Ok(self.power_for(effect, ByArm::from_fn(|_| people(clusters)))? >= self.power);
        let (mut too_few, mut enough) = (1, (MAX_PER_ARM as f64 / self.cluster_size) as usize);
        if !suffices(enough)? {
            return Err(SizingFault::Undetectable);
        }
        while too_few + 1 < enough {
            let middle = too_few.midpoint(enough);
            if suffices(middle)? {
                enough = middle;
            } else {
                too_few = middle;
            }
        }
        Ok(people(enough))
    }

    fn check_clusters(&self, people: ByArm<usize>) -> Result<(), SizingFault> {
        self.check(people)?;
        let fewest = people.treatment.min(people.control) as f64;
        if fewest < 2.0 * self.cluster_size { Err(SizingFault::Clusters) } else { Ok(()) }
    }

    fn check(&self, people: ByArm<usize>) -> Result<(), SizingFault> {
        within(self.power, 0.5..=0.999, SizingFault::Power)?;
        within(self.significance, 0.001..=0.25, SizingFault::Significance)?;
        within(self.cluster_size, 1.0..=MAX_PER_ARM as f64, SizingFault::ClusterSize)?;
        within(self.icc, 0.0..=1.0, SizingFault::Icc)?;
        within(people.treatment as f64, 2.0..=MAX_PER_ARM as f64, SizingFault::People)?;
        within(people.control as f64, 2.0..=MAX_PER_ARM as f64, SizingFault::People)
    }

    fn test(&self, people: ByArm<usize>) -> Result<Test, SizingFault> {
        self.check(people)?;
        let (treated, controls) = (people.treatment as f64, people.control as f64);
        let df = ((treated + controls) / self.cluster_size - 2.0).max(2.0);
        let critical = t_quantile(1.0 - self.significance / 2.0, df);
        let squared = ChiSquared::new(df).map_err(|_| SizingFault::People)?;
        let reach = 10.0 / (2.0 * df).sqrt();
        let (from, to) = ((1.0 - reach).max(0.0), 1.0 + reach);
        let point = |index| {
            let s = from + (to - from) * (f64::from(index) + 0.5) / f64::from(POINTS);
            (critical * s, s * squared.ln_pdf(df * s * s).exp())
        };
        Ok(Test {
            standard_error: (self.design_effect() * (1.0 / treated + 1.0 / controls)).sqrt(),
            thresholds: (0..POINTS).map(point).collect(),
        })
    }
}

struct Test {
    standard_error: f64,
    /// Values of cS, with weights in proportion to their density.
    thresholds: Vec<(f64, f64)>,
}

impl Test {
    fn power(&self, shift: f64) -> f64 {
        let rejection = |threshold| normal_cdf(shift - threshold) + normal_cdf(-shift - threshold);
        let rejected: f64 =
            self.thresholds.iter().map(|&(threshold, weight)| weight * rejection(threshold)).sum();
        rejected / self.thresholds.iter().map(|(_, weight)| weight).sum::<f64>()
    }
}

fn within(value: f64, range: RangeInclusive<f64>, fault: SizingFault) -> Result<(), SizingFault> {
    range.contains(&value).then_some(()).ok_or(fault)
}
