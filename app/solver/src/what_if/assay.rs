//! A test that errs.
//!
//! With specificity Sp, and sensitivity Se(k) for pools of k, a pool reads negative with
//! probability Sp·Q + (1 - Se(k))·(1 - Q). An infected member gets in with probability 1 - Se(k).

use super::check_range;
use crate::solution::total;
use crate::{Error, Pool, Population};

/// How well a test tells pools with an infection from those without.
#[derive(Debug, Clone, Copy, PartialEq)]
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

    /// Who gets in when these disjoint pools of the population are tested.
    ///
    /// # Panics
    ///
    /// If a pool names someone who is not in the population.
    pub fn admitted(&self, population: &Population, pools: &[Pool]) -> Admitted {
        let mut admitted = Admitted::default();
        for Pool { members, p_negative, .. } in pools {
            let p_missed = 1.0 - self.sensitivity(members.len());
            let reads_negative = self.specificity * p_negative + p_missed * (1.0 - p_negative);
            let infected = total(members.iter().map(|&member| 1.0 - population.people()[member].p_healthy()));
            admitted.people += members.len() as f64 * reads_negative;
            admitted.infected += p_missed * infected;
        }
        admitted
    }
}
