//! The programme's own survey as a trial's data: pseudonymous columns, with a plan and a codebook.

mod codebook;
mod defaults;
mod pseudonyms;
mod singling;
mod variables;

use protocol::{Answers, Language, Survey};

pub use singling::SingledOut;
pub use variables::endline_questions;

use crate::{Analysis, Arm, Dataset, DatasetFault, Plan, PlanFaults, analyse};
use variables::Variable;

/// Someone who was assigned an arm, whether or not they stayed.
#[derive(Clone, Debug, PartialEq)]
pub struct Participant {
    pub arm: Arm,
    /// Any key of the group that they were randomised with, or `None` for a late enroller.
    pub group: Option<String>,
    pub utility: Option<f64>,
    /// Which version of the survey they answered.
    pub survey_version: i64,
    pub baseline: Answers,
    pub endline: Answers,
}

/// Holds no name, address, free text, or id that means anything elsewhere.
#[derive(Clone, Debug)]
pub struct SurveyData {
    pub data: Dataset,
    /// The default plan, as far as the survey has its questions.
    pub plan: Plan,
    variables: Vec<Variable>,
}

/// Three files that `poolwise analyze` and R both read.
#[derive(Clone, Debug, PartialEq)]
pub struct Export {
    pub data_csv: Vec<u8>,
    pub codebook_csv: Vec<u8>,
    pub plan_toml: Vec<u8>,
}

impl SurveyData {
    /// `seed` shuffles people and groups before they are numbered. It must be secret, or the numbers
    /// lead back to the order of `participants`. No estimate depends on it.
    pub fn new(survey: &Survey, participants: &[Participant], seed: u64) -> Result<Self, DatasetFault> {
        let rows = pseudonyms::shuffle(participants, seed);
        let variables = variables::of(survey, participants);
        let data = Dataset::new(variables.iter().map(|variable| (&variable.name, variable.values(&rows))))?;
        Ok(Self { data, plan: defaults::plan_for(survey, &variables), variables })
    }

    /// Fails if the survey was replaced by one with none of the default outcomes.
    pub fn analyse(&self) -> Result<Analysis, PlanFaults> {
        analyse(&self.data, &self.plan)
    }

    /// `language` is that of the codebook.
    pub fn export(&self, language: Language) -> Export {
        Export {
            data_csv: self.data.to_csv(),
            codebook_csv: codebook::csv(&self.variables, language),
            plan_toml: self.plan.to_toml().into_bytes(),
        }
    }

    /// The combinations of group, age and gender that only one person has.
    pub fn singled_out(&self) -> Vec<SingledOut> {
        singling::unique_combinations(&self.data)
    }
}
