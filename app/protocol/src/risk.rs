//! The chance of being infected, by gender and age:
//! P(infected | group) = P(group | infected) · P(infected) / P(group).

use serde::{Deserialize, Serialize};

use crate::Answers;

pub const GENDERS: [&str; 2] = ["female", "male"];
/// The age at which each band starts.
pub const AGE_BANDS: [u32; 3] = [0, 30, 60];
/// Published shares are rounded, so their sum may miss 100% by this much.
const ROUNDING: f64 = 0.005 + 1e-9;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shares {
    pub cases: f64,
    pub population: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RiskTable {
    pub prevalence: f64,
    /// By [`GENDERS`], then by [`AGE_BANDS`].
    pub groups: [[Shares; 3]; 2],
}

/// Made-up figures.
impl Default for RiskTable {
    fn default() -> Self {
        let female = [(0.14, 0.17), (0.31, 0.26), (0.07, 0.09)];
        let male = [(0.13, 0.16), (0.28, 0.24), (0.07, 0.08)];
        let shares = |(cases, population)| Shares { cases, population };
        Self { prevalence: 0.005, groups: [female.map(shares), male.map(shares)] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum RiskFault {
    #[error("every figure must lie between 0% and 100%, and no share of the population can be 0")]
    OutOfRange,
    #[error("the shares of cases add up to {:.1}%, not 100%", .0 * 100.0)]
    CasesSum(f64),
    #[error("the shares of the population add up to {:.1}%, not 100%", .0 * 100.0)]
    PopulationSum(f64),
    #[error("these figures give a group a chance of infection above 100%")]
    AboveOne,
}

impl RiskTable {
    pub fn check(&self) -> Result<(), RiskFault> {
        let groups = || self.groups.iter().flatten();
        let is_share = |share: f64| (0.0..=1.0).contains(&share);
        let usable =
            |group: &Shares| is_share(group.cases) && is_share(group.population) && group.population > 0.0;
        let cases: f64 = groups().map(|group| group.cases).sum();
        let population: f64 = groups().map(|group| group.population).sum();
        if !is_share(self.prevalence) || !groups().all(usable) {
            Err(RiskFault::OutOfRange)
        } else if (cases - 1.0).abs() > ROUNDING {
            Err(RiskFault::CasesSum(cases))
        } else if (population - 1.0).abs() > ROUNDING {
            Err(RiskFault::PopulationSum(population))
        } else if groups().any(|&group| self.risk_of(group) > 1.0) {
            Err(RiskFault::AboveOne)
        } else {
            Ok(())
        }
    }

    pub fn risk_of(&self, group: Shares) -> f64 {
        group.cases * self.prevalence / group.population
    }

    /// From the answers to `gender` and `age`. Without an age it takes the gender's highest risk,
    /// and for another or no gender the mean of the two genders' risks.
    pub fn p_healthy(&self, answers: &Answers) -> f64 {
        let age = answers.get("age").and_then(|age| age.parse::<f64>().ok());
        let band = age.and_then(|age| AGE_BANDS.iter().rposition(|&start| age >= f64::from(start)));
        let risks = self.groups.map(|bands| match band {
            Some(band) => self.risk_of(bands[band]),
            None => bands.into_iter().map(|group| self.risk_of(group)).fold(0.0, f64::max),
        });
        let gender = answers.get("gender").and_then(|given| GENDERS.iter().position(|known| known == given));
        1.0 - gender.map_or((risks[0] + risks[1]) / 2.0, |gender| risks[gender])
    }
}
