//! The arm's coefficient in a linear model.
//!
//! With X = QR it is w'y, where w = Qz and R'z picks the arm's column. With residuals e, its HC1
//! variance is n / (n − p) · Σ (wᵢ eᵢ)².

use nalgebra::DVector;

use super::Inference;
use super::cluster_robust::cr2;
use super::design::{Design, TREATMENT};
use crate::{Estimated, Reason};

/// A standard error below this share of what the outcome's spread alone would give is rounding.
const ROUNDING: f64 = 1e-9;

/// Treatment minus control, in the outcome's units.
#[derive(Clone, Debug, PartialEq)]
pub struct LinearEffect {
    pub n: usize,
    pub estimate: f64,
    pub hc1: Inference,
    pub cr2: Estimated<Inference>,
}

impl LinearEffect {
    /// CR2, which matches randomisation by group, or HC1 where that cannot be had.
    pub fn inference(&self) -> &Inference {
        self.cr2.as_ref().unwrap_or(&self.hc1)
    }
}

pub(crate) fn least_squares(design: &Design) -> Estimated<LinearEffect> {
    let (n, terms) = design.q.shape();
    let mut z = DVector::zeros(terms);
    z[TREATMENT] = 1.0;
    // The design has full rank, so no diagonal entry is zero.
    design.r.transpose().solve_lower_triangular_unchecked_mut(&mut z);
    let weights = &design.q * &z;
    let centred = design.y.add_scalar(-design.y.mean());
    let residuals = &centred - &design.q * design.q.tr_mul(&centred);
    let estimate = weights.dot(&centred);

    let least_se = ROUNDING * weights.norm() * centred.norm() / (n as f64).sqrt();
    let infer = |(se, df): (f64, f64)| {
        (se > least_se && df.is_finite()).then(|| Inference::new(estimate, se, df)).ok_or(Reason::PerfectFit)
    };
    let df = (n - terms) as f64;
    let hc1 = infer((weights.component_mul(&residuals).norm() * (n as f64 / df).sqrt(), df))?;
    Ok(LinearEffect { n, estimate, hc1, cr2: cr2(design, &z, &residuals).and_then(infer) })
}
