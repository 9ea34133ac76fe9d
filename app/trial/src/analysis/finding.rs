//! What may be said of an outcome in plain words.
//!
//! Whether the arms differ and whether they are equivalent are separate questions with separate
//! tests. The answer to one never follows from the other.

use super::{Model, OutcomeAnalysis};
use crate::{Better, Estimated, Interval, SIGNIFICANCE};

/// From the ANCOVA of everyone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Finding {
    pub estimate: f64,
    pub interval_95: Interval,
    /// `None` if the scale has no good end, or the estimate is zero.
    pub judgement: Option<Judgement>,
    /// Whether the interval leaves out zero.
    pub differs: bool,
    /// Whether Holm's p-value is below 5%. `None` for a secondary outcome.
    pub survives_adjustment: Option<bool>,
}

/// How the treatment arm did, beside the control arm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Judgement {
    Better,
    Worse,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equivalence {
    /// The TOST rejects, and the ANCOVA's cluster-robust 90% interval is within the margins too.
    Shown,
    /// The TOST rejects, but it ignores clusters and covariates, and the ANCOVA does not confirm it.
    Unconfirmed,
    NotShown,
}

impl OutcomeAnalysis {
    pub fn finding(&self) -> Estimated<Finding> {
        let effect = self.everyone.ancova.as_ref().map_err(Clone::clone)?;
        let judgement = match (self.better, effect.estimate > 0.0) {
            _ if effect.estimate == 0.0 => None,
            (Better::Neither, _) => None,
            (Better::Higher, true) | (Better::Lower, false) => Some(Judgement::Better),
            (Better::Higher, false) | (Better::Lower, true) => Some(Judgement::Worse),
        };
        Ok(Finding {
            estimate: effect.estimate,
            interval_95: effect.inference().interval_95,
            judgement,
            differs: effect.inference().p < SIGNIFICANCE,
            survives_adjustment: self.adjusted_p(Model::Ancova).map(|adjusted| adjusted.holm < SIGNIFICANCE),
        })
    }

    pub fn equivalence(&self) -> Estimated<Equivalence> {
        let tost = self.tost.clone()?;
        let mut robust = self.everyone.ancova.iter().flat_map(|effect| &effect.cr2);
        Ok(if tost.p_equivalence >= SIGNIFICANCE {
            Equivalence::NotShown
        } else if robust.any(|inference| inference.interval_90.is_within(tost.margin)) {
            Equivalence::Shown
        } else {
            Equivalence::Unconfirmed
        })
    }
}
