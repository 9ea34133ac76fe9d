//! What is known of the default survey's outcomes, for a plan that does not say: names and good ends.

use protocol::Text;

use super::Better;

pub(crate) const UTILITY: &str = "utility";
pub(crate) const STRESS: &str = "stress";

pub(crate) const PRIMARY: [&str; 5] =
    [STRESS, "life_satisfaction", "performance", "productivity", "learning"];
pub(crate) const SECONDARY: [&str; 2] = ["supervisor_goals", "own_goals"];
const HIGHER_IS_BETTER: [&str; 2] = ["life_satisfaction", "learning"];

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
