//! Two one-sided equal-variance t-tests of a difference in means.

use super::inference::t_tail;
use super::{Inference, Summary};
use crate::{ByArm, Estimated, Reason};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tost {
    /// Treatment minus control.
    pub difference: f64,
    pub pooled_sd: f64,
    /// In the outcome's units.
    pub margin: f64,
    /// Small if the difference lies within the margin on both sides.
    pub p_equivalence: f64,
    /// The ordinary test of no difference.
    pub inference: Inference,
}

pub(crate) fn tost(arms: &ByArm<Summary>, margin_in_sd: f64) -> Estimated<Tost> {
    let (difference, pooled_sd) = contrast(arms)?;
    let sizes = arms.map(|summary| summary.n);
    let se = pooled_sd * (1.0 / sizes.treatment as f64 + 1.0 / sizes.control as f64).sqrt();
    let (margin, df) = (margin_in_sd * pooled_sd, (sizes.total() - 2) as f64);
    // The test against the nearer margin has the larger p-value.
    let p_equivalence = t_tail((margin - difference.abs()) / se, df);
    Ok(Tost { difference, pooled_sd, margin, p_equivalence, inference: Inference::new(difference, se, df) })
}

/// The difference of the means, and the pooled standard deviation, which is above zero.
pub(crate) fn contrast(arms: &ByArm<Summary>) -> Estimated<(f64, f64)> {
    let mean = |arm| arms.get(arm).mean.ok_or(Reason::EmptyArm { arm });
    let means = ByArm::from_fn(mean);
    let difference = means.treatment? - means.control?;
    let people = arms.treatment.n + arms.control.n;
    if people < 3 {
        return Err(Reason::TooFewPeople { people, needed: 3 });
    }
    let sd = ((arms.treatment.squares() + arms.control.squares()) / (people - 2) as f64).sqrt();
    if sd > 0.0 { Ok((difference, sd)) } else { Err(Reason::NoVariation) }
}
