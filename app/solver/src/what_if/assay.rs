//! Who gets in when a test errs, and nobody is retested.
//!
//! With specificity Sp, and sensitivity Se(k) for pools of k, a pool reads negative with
//! probability Sp·Q + (1 - Se(k))·(1 - Q). An infected member gets in with probability 1 - Se(k).

use crate::solution::total;
use crate::{Assay, Pool, Population};

/// The people expected in pools that read negative.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Admitted {
    /// All of them.
    pub people: f64,
    /// Those among them who are infected.
    pub infected: f64,
}

impl Assay {
    /// Who gets in when these disjoint pools of the population are tested.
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
}
