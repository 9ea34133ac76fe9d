//! What can be wrong with a plan, or between a plan and its data.

use std::fmt;

use super::{MAX_PLAN_BYTES, MAX_PLAN_NAMES};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum PlanFault {
    #[error("The plan is larger than {} kB. Check that it is the right file.", MAX_PLAN_BYTES / 1000)]
    TooLarge,
    #[error("The plan is not a text file. Write it as TOML.")]
    NotText,
    #[error("Line {line} cannot be read as part of a TOML plan: {reason}")]
    Syntax { line: usize, reason: String },
    #[error("The plan has no `outcomes`. Name at least one, as in outcomes = [\"stress\"].")]
    NoOutcomes,
    #[error("`{key}` holds more than {MAX_PLAN_NAMES} names. Split the analysis into several plans.")]
    TooManyNames { key: &'static str },
    #[error("`equivalence_margin` is in standard deviations, and must be from 0.001 to 10.")]
    Margin,
    #[error("\"{name}\" is listed twice. Remove one of the two.")]
    Repeated { name: String },
    #[error("`{key}` names \"{name}\", which is not among the {among}.{}", suggestion(nearest))]
    Stray { key: &'static str, among: &'static str, name: String, nearest: Option<String> },
    #[error("The scale \"{name}\" needs at least two items.")]
    ShortScale { name: String },

    #[error("The data has no column \"{name}\".{}", suggestion(nearest))]
    UnknownColumn { name: String, nearest: Option<String> },
    #[error("\"{first}\" and \"{second}\" are the same column. Spell it one way throughout the plan.")]
    SpeltTwice { first: String, second: String },
    #[error("The column \"{column}\" must hold numbers, and holds text.")]
    NotNumeric { column: String },
    #[error(
        "{value} in the column \"{column}\" looks like a code for a missing value. If it is one, add missing = [{value}] to the plan. If it is a real value, add not_missing = [{value}]."
    )]
    LikelyMissing { column: String, value: f64 },
    #[error("The column \"{column}\" needs a value for everyone.")]
    Incomplete { column: String },
    #[error(
        "\"{value}\" in the column \"{column}\" is neither \"{treatment}\" nor \"{control}\". Correct it, or name the arms with `treatment` and `control` in the plan."
    )]
    UnknownArm { column: String, value: String, treatment: String, control: String },
    #[error("`treatment` and `control` both mean \"{value}\". Give each arm its own name.")]
    SameArms { value: String },
    #[error("\"{value}\" in the column \"{column}\" is neither yes nor no. Write 1 or 0.")]
    NotYesOrNo { column: String, value: String },
}

fn suggestion(nearest: &Option<String>) -> String {
    nearest.as_ref().map(|nearest| format!(" Did you mean \"{nearest}\"?")).unwrap_or_default()
}

/// All of a plan's faults, shown a line each.
#[derive(Clone, Debug, PartialEq)]
pub struct PlanFaults(pub Vec<PlanFault>);

impl PlanFaults {
    pub(crate) fn unless_empty(faults: Vec<PlanFault>) -> Result<(), Self> {
        if faults.is_empty() { Ok(()) } else { Err(Self(faults)) }
    }
}

impl From<PlanFault> for PlanFaults {
    fn from(fault: PlanFault) -> Self {
        Self(vec![fault])
    }
}

impl fmt::Display for PlanFaults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(PlanFault::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for PlanFaults {}
