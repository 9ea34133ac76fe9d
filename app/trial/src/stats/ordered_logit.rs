//! The proportional-odds model, logit P(Y ≤ k) = ζₖ − x'β, by Newton's method.
//!
//! Its log-likelihood is concave. Where a maximum exists, the steps shrink to nothing within a few
//! rounds. Under separation some coefficient keeps growing by about one a round instead.

use nalgebra::{DMatrix, DVector};
use statrs::function::logistic::{logistic, logit};

use super::LogOdds;
use super::design::{Design, TREATMENT};
use crate::{Estimated, MAX_LEVELS, Reason};

/// Past this, the growing coefficient of a separated model would be lost in rounding.
const MAX_ROUNDS: usize = 25;
const MAX_HALVINGS: i32 = 30;
const CONVERGED: f64 = 1e-7;

/// Positive if treatment raises the odds of a higher value.
pub(crate) fn ordered_logit(design: &Design) -> Estimated<LogOdds> {
    let model = Model::new(design)?;
    let mut parameters = model.start();
    for _ in 0..MAX_ROUNDS {
        let (gradient, information) = model.derivatives(&parameters);
        let information = information.cholesky().ok_or(Reason::Separation)?;
        let step = information.solve(&gradient);
        if step.iter().all(|change| change.abs() < CONVERGED) {
            let arm = model.cuts + TREATMENT - 1;
            return Ok(LogOdds::new(
                design.y.len(),
                parameters[arm],
                information.inverse()[(arm, arm)].sqrt(),
            ));
        }
        // Near the maximum a step gains less than the sum's rounding.
        let floor = model.log_likelihood(&parameters) * (1.0 + 1e-11);
        let mut attempts = (0..MAX_HALVINGS).map(|halvings| &parameters + &step * 0.5f64.powi(halvings));
        parameters = attempts.find(|next| model.log_likelihood(next) >= floor).ok_or(Reason::Separation)?;
    }
    Err(Reason::Separation)
}

/// Its parameters are the cut points, then the coefficients.
struct Model {
    /// A column for each person, without the intercept, whose place the cut points take.
    predictors: DMatrix<f64>,
    levels: Vec<usize>,
    cuts: usize,
}

impl Model {
    fn new(design: &Design) -> Estimated<Self> {
        let mut values: Vec<f64> = design.y.iter().copied().collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        if values.len() > MAX_LEVELS {
            return Err(Reason::TooManyLevels);
        }
        let levels = design.y.iter().map(|y| values.partition_point(|value| value < y)).collect();
        let predictors = design.x.columns_range(1..).transpose();
        Ok(Self { predictors, levels, cuts: values.len() - 1 })
    }

    /// The maximum of the model without predictors.
    fn start(&self) -> DVector<f64> {
        let share =
            |cut| self.levels.iter().filter(|&&level| level <= cut).count() as f64 / self.levels.len() as f64;
        let size = self.cuts + self.predictors.nrows();
        DVector::from_fn(size, |index, _| if index < self.cuts { logit(share(index)) } else { 0.0 })
    }

    /// The logits below and above each person's answer.
    fn brackets(&self, parameters: &DVector<f64>) -> Vec<(f64, f64)> {
        let shifts = self.predictors.tr_mul(&parameters.rows_range(self.cuts..));
        let bracket = |(&level, shift): (&usize, &f64)| {
            let below = if level > 0 { parameters[level - 1] - shift } else { f64::NEG_INFINITY };
            (below, if level < self.cuts { parameters[level] - shift } else { f64::INFINITY })
        };
        self.levels.iter().zip(&shifts).map(bracket).collect()
    }

    /// Not a number if the cut points are out of order, so that no comparison accepts them.
    fn log_likelihood(&self, parameters: &DVector<f64>) -> f64 {
        self.brackets(parameters).into_iter().map(|(below, above)| chance(below, above).ln()).sum()
    }

    /// The gradient, and the negative of the Hessian.
    fn derivatives(&self, parameters: &DVector<f64>) -> (DVector<f64>, DMatrix<f64>) {
        let size = parameters.len();
        let (mut gradient, mut information) = (DVector::zeros(size), DMatrix::zeros(size, size));
        let (mut score, mut direction) = (DVector::zeros(size), DVector::zeros(size));
        for (person, (below, above)) in self.brackets(parameters).into_iter().enumerate() {
            let level = self.levels[person];
            let ends =
                [(level.checked_sub(1), below, -1.0), ((level < self.cuts).then_some(level), above, 1.0)];
            score.fill(0.0);
            for (cut, end, sign) in ends {
                let Some(cut) = cut else { continue };
                direction.fill(0.0);
                direction[cut] = 1.0;
                direction.rows_range_mut(self.cuts..).axpy(-1.0, &self.predictors.column(person), 0.0);
                let slope = sign * logistic(end) * logistic(-end) / chance(below, above);
                score.axpy(slope, &direction, 1.0);
                information.ger(slope * (2.0 * logistic(end) - 1.0), &direction, &direction, 1.0);
            }
            gradient += &score;
            information.ger(1.0, &score, &score, 1.0);
        }
        (gradient, information)
    }
}

/// F(above) − F(below), in a form that keeps its digits in the tails.
fn chance(below: f64, above: f64) -> f64 {
    -logistic(above) * logistic(-below) * (below - above).exp_m1()
}
