//! Everything that a plan asks of the data.

mod balance;
mod figures;
mod finding;
mod outcome;
mod sample;
mod trial;

pub use balance::{Balance, Difference};
pub use figures::{Figure, Figures, Gap};
pub use finding::{Equivalence, Finding, Judgement};
pub use outcome::{AdjustedP, Model, Models, OutcomeAnalysis};
pub use sample::{Detectable, Participation};

use crate::stats::{self, LinearEffect, LogOdds};
use crate::{ByArm, ByWave, Dataset, Estimated, Plan, PlanFaults, Scale};
use trial::Trial;

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    pub plan: Plan,
    pub participation: Participation,
    /// The primary ones, then the secondary ones.
    pub outcomes: Vec<OutcomeAnalysis>,
    /// Of having no endline outcome at all.
    pub attrition: Estimated<LogOdds>,
    pub balance: Vec<Balance>,
    /// Cronbach's alpha for each of the plan's scales.
    pub reliability: Vec<(String, ByWave<Estimated<f64>>)>,
    /// `None` if the data has no utilities.
    pub utility_density: Option<Estimated<ByArm<Curve>>>,
    pub detectable: Estimated<Detectable>,
}

/// Points from left to right.
pub type Curve = Vec<(f64, f64)>;

/// The flow of participants, as far as the data does not show it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Flow {
    pub invited: usize,
    pub consented: usize,
    pub finished_baseline: usize,
    /// After they were assigned.
    pub withdrew: ByArm<usize>,
}

/// Fails only if the plan does not fit the data. What the data cannot support gets a reason.
pub fn analyse(data: &Dataset, plan: &Plan) -> Result<Analysis, PlanFaults> {
    let trial = Trial::new(data, plan)?;
    let mut outcomes: Vec<OutcomeAnalysis> =
        plan.all_outcomes().map(|name| OutcomeAnalysis::estimate(&trial, name)).collect();
    outcome::adjust_p_values(&mut outcomes);
    let participation = Participation::count(&trial);
    let utilities = data.column(plan.utility_column()).and_then(|values| values.numbers());
    Ok(Analysis {
        plan: plan.clone(),
        attrition: participation.attrition(),
        balance: balance::at_baseline(&trial),
        reliability: plan
            .scales
            .iter()
            .map(|(name, scale)| (name.clone(), reliability(&trial, scale)))
            .collect(),
        utility_density: utilities.map(|values| stats::densities(&trial.by_arm(values))),
        detectable: Detectable::of(&trial, &outcomes),
        participation,
        outcomes,
    })
}

/// One linear model for each of the plan's outcomes. It skips the rest, and so suits simulations.
pub fn estimate(
    data: &Dataset,
    plan: &Plan,
    model: Model,
) -> Result<Vec<Estimated<LinearEffect>>, PlanFaults> {
    let trial = Trial::new(data, plan)?;
    Ok(plan.all_outcomes().map(|name| outcome::fit(&trial, trial.everyone(), name, model)).collect())
}

fn reliability(trial: &Trial, scale: &Scale) -> ByWave<Estimated<f64>> {
    ByWave::from_fn(|wave| {
        let item = |name: &String| (trial.measure(name, wave), scale.reversed.contains(name));
        stats::cronbach_alpha(&scale.items.iter().map(item).collect::<Vec<_>>())
    })
}
