//! The analysis plan: which columns play which part.

mod check;
mod fault;
pub(crate) mod usual;

use std::collections::BTreeMap;

use protocol::{Language, Text};
use serde::{Deserialize, Serialize};

pub use fault::{PlanFault, PlanFaults};

use usual::{usual_better_end, usual_label};

use crate::Wave;

pub const MAX_PLAN_BYTES: usize = 100_000;

/// The most names in any one list of a plan.
pub const MAX_PLAN_NAMES: usize = 50;

/// `docs/analysis.md` describes each key.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Plan {
    pub arm: String,
    /// How the arm's column says treatment, if not with a usual word or 1.
    pub treatment: Option<String>,
    pub control: Option<String>,
    /// Without it, each person is a cluster.
    pub cluster: Option<String>,
    /// The column that says who enrolled late. Without it, clusters of one person are taken for them.
    pub late: Option<String>,
    pub outcomes: Vec<String>,
    /// Outcomes that stay out of the family of adjusted p-values.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub secondary: Vec<String>,
    pub ordinal: Vec<String>,
    pub covariates: Vec<String>,
    pub change_covariates: Vec<String>,
    /// Covariates whose numbers are only codes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub categorical: Vec<String>,
    /// Numbers that stand for no value, such as -99.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub missing: Vec<f64>,
    /// Numbers that look like such codes, and are real values.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub not_missing: Vec<f64>,
    /// The column whose density the report draws. Without it, `utility` if the data has one.
    pub utility: Option<String>,
    /// In pooled standard deviations.
    pub equivalence_margin: f64,
    /// Of the bootstrap.
    pub seed: u32,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub better: BTreeMap<String, Better>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub scales: BTreeMap<String, Scale>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub labels: BTreeMap<String, Text>,
}

/// Which end of an outcome's scale is the good one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Better {
    Higher,
    Lower,
    Neither,
}

/// Questions that measure one thing. Each has a column for each wave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scale {
    pub items: Vec<String>,
    #[serde(default)]
    pub reversed: Vec<String>,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            arm: "arm".into(),
            treatment: None,
            control: None,
            cluster: None,
            late: None,
            outcomes: Vec::new(),
            secondary: Vec::new(),
            ordinal: Vec::new(),
            covariates: Vec::new(),
            change_covariates: Vec::new(),
            categorical: Vec::new(),
            missing: Vec::new(),
            not_missing: Vec::new(),
            utility: None,
            equivalence_margin: 0.5,
            seed: 1,
            better: BTreeMap::new(),
            scales: BTreeMap::new(),
            labels: BTreeMap::new(),
        }
    }
}

/// What a column that the plan names must hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// Something for everyone, read as text: the arm, the cluster, whether they came late.
    Assignment,
    Measure,
    Category,
    /// Numbers or text.
    Covariate,
}

impl Plan {
    /// Reads and checks a TOML file, and gives all that is wrong with it.
    pub fn read(bytes: &[u8]) -> Result<Self, PlanFaults> {
        if bytes.len() > MAX_PLAN_BYTES {
            return Err(PlanFault::TooLarge.into());
        }
        let source = tables::read_text(bytes).ok_or(PlanFault::NotText)?;
        let plan: Self = toml::from_str(&source).map_err(|error| {
            let start = error.span().map_or(0, |span| span.start);
            let line = 1 + source.bytes().take(start).filter(|&byte| byte == b'\n').count();
            PlanFault::Syntax { line, reason: error.message().replace(char::is_control, " ") }
        })?;
        plan.check().map(|()| plan)
    }

    pub fn to_toml(&self) -> String {
        toml::to_string(self).expect("a plan has only text keys and values that TOML can hold")
    }

    /// The primary outcomes, then the secondary ones.
    pub fn all_outcomes(&self) -> impl Iterator<Item = &String> {
        self.outcomes.iter().chain(&self.secondary)
    }

    /// As the plan says, or else as in the default survey.
    pub fn better_end(&self, outcome: &str) -> Better {
        self.better.get(outcome).copied().unwrap_or_else(|| usual_better_end(outcome))
    }

    /// What a report calls an outcome or a column.
    pub fn label(&self, name: &str, language: Language) -> String {
        let label = self.labels.get(name).cloned().or_else(|| usual_label(name));
        label.map_or_else(|| name.to_owned(), |label| label.get(language).to_owned())
    }

    pub(crate) fn utility_column(&self) -> &str {
        self.utility.as_deref().unwrap_or("utility")
    }

    /// The columns that the data must have. One with several parts is listed once, with the strictest.
    pub(crate) fn columns(&self) -> Vec<(String, Role)> {
        let assignment = [&self.arm].into_iter().chain(&self.cluster).chain(&self.late);
        let repeated = self.all_outcomes().chain(self.scales.values().flat_map(|scale| &scale.items));
        let measures = repeated.flat_map(|name| Wave::ALL.map(|wave| wave.column(name)));
        let covariates = self.covariates.iter().chain(&self.change_covariates);
        let covariate_role =
            |name| if self.categorical.contains(name) { Role::Category } else { Role::Covariate };
        let named = (measures.chain(self.utility.clone()).map(|name| (name, Role::Measure)))
            .chain(assignment.map(|name| (name.clone(), Role::Assignment)))
            .chain(covariates.map(|name| (name.clone(), covariate_role(name))));
        let mut columns: Vec<(String, Role)> = Vec::new();
        for (name, role) in named {
            if columns.iter().all(|(listed, _)| *listed != name) {
                columns.push((name, role));
            }
        }
        columns
    }
}
