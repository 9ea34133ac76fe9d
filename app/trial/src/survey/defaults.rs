//! The plan for the default survey's outcomes.

use protocol::Survey;

use super::variables::{ARM, CLUSTER, LATE, Variable};
use crate::plan::usual::{PRIMARY, SECONDARY, STRESS, UTILITY, usual_better_end};
use crate::{Plan, Scale, Wave};

const ORDINAL: [&str; 4] = ["performance", "productivity", "supervisor_goals", "own_goals"];
const COVARIATES: [&str; 7] =
    ["gender", "age", UTILITY, "household", "fear_baseline", "stress_baseline", "life_satisfaction_baseline"];
const CHANGE_COVARIATES: [&str; 4] =
    [UTILITY, "fear_baseline", "stress_baseline", "life_satisfaction_baseline"];

/// Leaves out what the survey does not ask.
pub(super) fn plan_for(survey: &Survey, variables: &[Variable]) -> Plan {
    let find = |name: &str| variables.iter().find(|variable| variable.name == name);
    let is_measured =
        |name: &str| Wave::ALL.iter().all(|wave| find(&wave.column(name)).is_some_and(Variable::is_numeric));
    let measured = |names: &[&str]| -> Vec<String> {
        names.iter().filter(|name| is_measured(name)).map(|&name| name.to_owned()).collect()
    };
    // In a survey that asks everything twice, age is `age_baseline`.
    let present = |names: &[&str]| -> Vec<String> {
        let found = names.iter().filter_map(|name| find(name).or_else(|| find(&Wave::Baseline.column(name))));
        found.map(|variable| variable.name.clone()).collect()
    };
    let items = |only_reversed: bool| {
        let items = survey.item(STRESS).into_iter().filter(|&(_, reversed)| reversed || !only_reversed);
        measured(&items.map(|(item, _)| &*item.key).collect::<Vec<_>>())
    };
    let stress =
        Some(Scale { items: items(false), reversed: items(true) }).filter(|scale| scale.items.len() > 1);
    let (outcomes, secondary) = (measured(&PRIMARY), measured(&SECONDARY));
    Plan {
        arm: ARM.into(),
        cluster: Some(CLUSTER.into()),
        late: Some(LATE.into()),
        ordinal: measured(&ORDINAL),
        covariates: present(&COVARIATES),
        change_covariates: present(&CHANGE_COVARIATES),
        utility: Some(UTILITY.into()),
        better: outcomes
            .iter()
            .chain(&secondary)
            .map(|name| (name.clone(), usual_better_end(name)))
            .collect(),
        scales: stress.into_iter().map(|scale| (STRESS.to_owned(), scale)).collect(),
        outcomes,
        secondary,
        ..Plan::default()
    }
}
