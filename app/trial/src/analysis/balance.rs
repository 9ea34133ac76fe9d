//! How alike the arms were at baseline.

use super::Trial;
use crate::stats::{self, Design, Summary};
use crate::{ByArm, Estimated, MAX_TERMS, Reason, Values, Wave};

/// A covariate or an outcome's baseline. For a category, the means are shares.
#[derive(Clone, Debug, PartialEq)]
pub struct Balance {
    pub column: String,
    pub category: Option<String>,
    pub arms: ByArm<Summary>,
    pub difference: Estimated<Difference>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Difference {
    /// Treatment minus control, in pooled standard deviations.
    pub standardised: f64,
    /// From a regression on the arm, with the errors of [`crate::LinearEffect::inference`].
    pub p: f64,
}

pub(super) fn at_baseline(trial: &Trial) -> Vec<Balance> {
    let plan = trial.plan;
    let baselines: Vec<String> = plan.all_outcomes().map(|name| Wave::Baseline.column(name)).collect();
    let others =
        plan.covariates.iter().chain(&plan.change_covariates).filter(|name| !baselines.contains(name));
    let mut rows = Vec::new();
    for (column, values) in trial.covariates(others.chain(&baselines)) {
        match &*values {
            Values::Numbers(numbers) => rows.push(compare(trial, column, None, numbers)),
            Values::Texts(texts) => match stats::indicators(texts) {
                categories if categories.len() > MAX_TERMS => rows.push(Balance {
                    column: column.to_owned(),
                    category: None,
                    arms: ByArm::from_fn(|_| Summary::of(&[])),
                    difference: Err(Reason::TooManyTerms { column: column.to_owned() }),
                }),
                categories => {
                    rows.extend(categories.map(|(name, is_in)| compare(trial, column, Some(name), &is_in)))
                }
            },
        }
    }
    rows
}

fn compare(trial: &Trial, column: &str, category: Option<&String>, values: &[Option<f64>]) -> Balance {
    let arms = trial.by_arm(values).map(|values| Summary::of(values));
    let difference = stats::contrast(&arms).and_then(|(difference, sd)| {
        let effect = stats::least_squares(&Design::new(trial.everyone(), values, &[])?)?;
        Ok(Difference { standardised: difference / sd, p: effect.inference().p })
    });
    Balance { column: column.to_owned(), category: category.cloned(), arms, difference }
}
