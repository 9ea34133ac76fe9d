//! What is known of the default survey's outcomes: their plan, their names, and their good ends.

use protocol::{Survey, Text};

use super::variables::{ARM, CLUSTER, LATE, STRESS, UTILITY, Variable};
use crate::{Better, Plan, Scale, Wave};

const PRIMARY: [&str; 5] = [STRESS, "life_satisfaction", "performance", "productivity", "learning"];
const SECONDARY: [&str; 2] = ["supervisor_goals", "own_goals"];
const ORDINAL: [&str; 4] = ["performance", "productivity", "supervisor_goals", "own_goals"];
const HIGHER_IS_BETTER: [&str; 2] = ["life_satisfaction", "learning"];
const COVARIATES: [&str; 7] =
    ["gender", "age", UTILITY, "household", "fear_baseline", "stress_baseline", "life_satisfaction_baseline"];
const CHANGE_COVARIATES: [&str; 4] =
    [UTILITY, "fear_baseline", "stress_baseline", "life_satisfaction_baseline"];

const LABELS: [(&str, &str, &str); 15] = [
    (STRESS, "Stress", "Estrés"),
    ("life_satisfaction", "Life satisfaction", "Satisfacción con la vida"),
    ("performance", "Performance", "Desempeño"),
    ("productivity", "Productivity", "Productividad"),
    ("learning", "Learning", "Aprendizaje"),
    ("supervisor_goals", "Goals set by others", "Metas asignadas"),
    ("own_goals", "Own goals", "Metas propias"),
    ("gender", "Gender", "Género"),
    ("female", "Women", "Mujeres"),
    ("male", "Men", "Hombres"),
    ("other", "Other", "Otro"),
    ("age", "Age", "Edad"),
    (UTILITY, "Utility", "Utilidad"),
    ("household", "Others at home", "Otras personas en casa"),
    ("fear", "Fear of infection", "Miedo al contagio"),
];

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

pub(crate) fn usual_better_end(outcome: &str) -> Better {
    let outcome = &*usual_spelling(outcome);
    if HIGHER_IS_BETTER.contains(&outcome) {
        Better::Higher
    } else if PRIMARY.contains(&outcome) || SECONDARY.contains(&outcome) {
        Better::Lower
    } else {
        Better::Neither
    }
}

pub(crate) fn usual_label(name: &str) -> Option<Text> {
    let name = usual_spelling(name);
    LABELS.iter().find(|label| label.0 == name).map(|&(_, en, es)| Text { en: en.into(), es: es.into() })
}

/// A plan may say `Life satisfaction`.
fn usual_spelling(name: &str) -> String {
    tables::fold(name).replace([' ', '-', '.'], "_")
}
