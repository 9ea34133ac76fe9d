//! What is known of the default survey's outcomes, for a plan that does not say: names and good ends.

use protocol::Text;

use super::Better;
use crate::texts::TEXTS;

pub(crate) const UTILITY: &str = "utility";
pub(crate) const STRESS: &str = "stress";

pub(crate) const PRIMARY: [&str; 5] =
    [STRESS, "life_satisfaction", "performance", "productivity", "learning"];
pub(crate) const SECONDARY: [&str; 2] = ["supervisor_goals", "own_goals"];
const HIGHER_IS_BETTER: [&str; 2] = ["life_satisfaction", "learning"];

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
    TEXTS.labels.get(&usual_spelling(name)).cloned()
}

/// A plan may say `Life satisfaction`.
fn usual_spelling(name: &str) -> String {
    tables::fold(name).replace([' ', '-', '.'], "_")
}
