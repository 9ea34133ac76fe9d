//! A test that errs.

use serde::{Deserialize, Serialize};

use crate::error::check_range;
use crate::solution::total;
use crate::{Error, Pool, Population};

/// How well a test tells pools with an infection from those without. The default is a perfect test.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedAssay")]
pub struct Assay {
    sensitivity: f64,
    specificity: f64,
    loss_per_doubling: f64,
}

/// The people expected in pools that read negative.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Admitted {
    /// All of them.
    pub people: f64,
    /// Those among them who are infected.
    pub infected: f64,
}

impl Assay {
    /// A test that never errs.
    pub const PERFECT: Self = Self { sensitivity: 1.0, specificity: 1.0, loss_per_doubling: 0.0 };

    /// A test with this `sensitivity` for one person, from which each doubling of the pool
    /// subtracts `loss_per_doubling`.
    ///
    /// # Errors
    ///
    /// Unless all three are from 0 to 1.
    pub fn new(sensitivity: f64, specificity: f64, loss_per_doubling: f64) -> Result<Self, Error> {
        check_range("sensitivity", sensitivity, 1.0)?;
        check_range("specificity", specificity, 1.0)?;
        check_range("loss per doubling", loss_per_doubling, 1.0)?;
        Ok(Self { sensitivity, specificity, loss_per_doubling })
    }

    /// The probability that a pool of `size` people reads positive if it holds an infection.
    pub fn sensitivity(&self, size: usize) -> f64 {
        (self.sensitivity - self.loss_per_doubling * libm::log2(size as f64)).max(0.0)
    }

    /// The probability that a pool of healthy people reads negative.
    pub fn specificity(&self) -> f64 {
        self.specificity
    }

    /// What each doubling of a pool takes off the sensitivity.
    pub fn loss_per_doubling(&self) -> f64 {
        self.loss_per_doubling
    }

    /// Who gets in when these disjoint pools of the population are tested, and nobody is retested.
    ///
    /// A pool of k reads negative with probability Sp·Q + (1 - Se(k))·(1 - Q), and an infected member
    /// gets in with probability 1 - Se(k).
    ///
    /// # Panics
    ///
    /// If a pool names someone who is not in the population.
    pub fn admitted(&self, population: &Population, pools: &[Pool]) -> Admitted {
        let mut admitted = Admitted::default();
        for Pool { members, p_negative, .. } in pools {
            let p_missed = 1.0 - self.sensitivity(members.len());
            let reads_negative = self.specificity() * p_negative + p_missed * (1.0 - p_negative);
            let infected = total(members.iter().map(|&member| 1.0 - population.people()[member].p_healthy()));
            admitted.people += members.len() as f64 * reads_negative;
            admitted.infected += p_missed * infected;
        }
        admitted
    }

    /// Refuses pools of up to `pool_size` unless an infection makes each likelier to read positive.
    pub(crate) fn check_informs(&self, pool_size: usize) -> Result<(), Error> {
        match (1..=pool_size).find(|&size| self.sensitivity(size) + self.specificity <= 1.0) {
            Some(size) => Err(Error::UselessAssay(size)),
            None => Ok(()),
        }
    }
}

impl Eq for Assay {}

impl Default for Assay {
    fn default() -> Self {
        Self::PERFECT
    }
}

#[derive(Deserialize)]
struct UncheckedAssay {
    sensitivity: f64,
    specificity: f64,
    loss_per_doubling: f64,
}

impl TryFrom<UncheckedAssay> for Assay {
    type Error = Error;

    fn try_from(assay: UncheckedAssay) -> Result<Self, Error> {
        Self::new(assay.sensitivity, assay.specificity, assay.loss_per_doubling)
    }
}
