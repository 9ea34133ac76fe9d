//! What must hold of a plan, by itself and against the columns of the data.

use super::{MAX_PLAN_NAMES, Plan, PlanFault, PlanFaults};

/// Names that are less alike than this are no misspelling of each other.
const LEAST_SIMILARITY: f64 = 0.4;

impl Plan {
    /// Gives all that is wrong with the plan by itself.
    pub fn check(&self) -> Result<(), PlanFaults> {
        let outcomes: Vec<String> = self.all_outcomes().cloned().collect();
        let items: Vec<String> = self.scales.values().flat_map(|scale| scale.items.clone()).collect();
        let directed: Vec<String> = self.better.keys().cloned().collect();
        let lists = [
            ("outcomes", &outcomes),
            ("ordinal", &self.ordinal),
            ("covariates", &self.covariates),
            ("change_covariates", &self.change_covariates),
            ("categorical", &self.categorical),
            ("better", &directed),
            ("scales", &items),
        ];
        if let Some(&(key, _)) = lists.iter().find(|(_, names)| names.len() > MAX_PLAN_NAMES) {
            return Err(PlanFault::TooManyNames { key }.into());
        }

        if self.missing.len().max(self.not_missing.len()) > MAX_PLAN_NAMES {
            return Err(PlanFault::TooManyNames { key: "missing" }.into());
        }

        let mut faults = Vec::new();
        faults.extend(self.outcomes.is_empty().then_some(PlanFault::NoOutcomes));
        faults.extend((!(0.001..=10.0).contains(&self.equivalence_margin)).then_some(PlanFault::Margin));
        faults.extend(repeated(&outcomes));
        let both = self.missing.iter().find(|code| self.not_missing.contains(code));
        faults.extend(both.map(|code| PlanFault::Repeated { name: code.to_string() }));
        faults.extend(strays("ordinal", &self.ordinal, "outcomes", &outcomes));
        faults.extend(strays("better", &directed, "outcomes", &outcomes));
        let covariates = [&self.covariates[..], &self.change_covariates].concat();
        faults.extend(strays("categorical", &self.categorical, "covariates", &covariates));
        for (name, scale) in &self.scales {
            faults.extend((scale.items.len() < 2).then(|| PlanFault::ShortScale { name: shown(name) }));
            faults.extend(repeated(&scale.items));
            faults.extend(strays("reversed", &scale.reversed, "items", &scale.items));
        }
        PlanFaults::unless_empty(faults)
    }

    /// Names each column that is not `present`, with the nearest of the data's `headers`.
    pub(crate) fn check_columns(&self, present: &[String], headers: &[String]) -> Result<(), PlanFaults> {
        let missing = self.columns().into_iter().filter(|(name, _)| !present.contains(name));
        let fault =
            |name: &str| PlanFault::UnknownColumn { name: shown(name), nearest: nearest(name, headers) };
        PlanFaults::unless_empty(missing.map(|(name, _)| fault(&name)).collect())
    }
}

impl PlanFault {
    pub(crate) fn spelt_twice(first: &str, second: &str) -> Self {
        Self::SpeltTwice { first: shown(first), second: shown(second) }
    }
}

fn repeated(names: &[String]) -> impl Iterator<Item = PlanFault> {
    let again = names.iter().enumerate().filter(|&(place, name)| names[..place].contains(name));
    again.map(|(_, name)| PlanFault::Repeated { name: shown(name) })
}

fn strays(key: &'static str, names: &[String], among: &'static str, allowed: &[String]) -> Vec<PlanFault> {
    let fault =
        |name: &String| PlanFault::Stray { key, among, name: shown(name), nearest: nearest(name, allowed) };
    names.iter().filter(|name| !allowed.contains(name)).take(MAX_PLAN_NAMES).map(fault).collect()
}

fn nearest(name: &str, candidates: &[String]) -> Option<String> {
    let name = tables::fold(&shown(name));
    let similarity = |other: &str| strsim::normalized_damerau_levenshtein(&name, &tables::fold(other));
    let scored = candidates.iter().map(|other| shown(other)).map(|other| (similarity(&other), other));
    let (best, other) = scored.rev().max_by(|a, b| a.0.total_cmp(&b.0))?;
    (best >= LEAST_SIMILARITY).then_some(other)
}

/// Short, and safe to print on a terminal.
fn shown(name: &str) -> String {
    name.chars().take(80).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
