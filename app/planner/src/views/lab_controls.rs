//! What follows a positive pool, and how often the test errs.

use leptos::html::Select;
use leptos::prelude::*;
use protocol::Language;
use solver::Retests;
use words::say;

use super::controls::Switch;
use super::parameter_fields::ParameterFields;
use crate::allocation::{RULES, rule_code, rule_name, rule_of};
use crate::parameters::Parameter;
use crate::state::Planner;

#[component]
pub fn LabControls(language: Language, planner: Planner) -> impl IntoView {
    let rule = NodeRef::<Select>::new();
    let read_rule = move |select: web_sys::HtmlSelectElement| {
        if let Some(chosen) =
            rule_of(&select.value()).filter(|&chosen| chosen != planner.retests.get_untracked())
        {
            planner.retests.set(chosen);
            planner.changed();
        }
    };
    rule.on_load(move |select: web_sys::HtmlSelectElement| {
        // A choice made before hydration wins over the page's address.
        if rule_of(&select.value()) == Some(Retests::None) {
            select.set_value(rule_code(planner.retests.get_untracked()));
        }
        read_rule(select);
    });
    let option = |rule: Retests| view! { <option value=rule_code(rule)>{rule_name(language, rule)}</option> };
    let meaning = move || match planner.retests.get() {
        Retests::All => say!(language, planner.retests_all_hint),
        Retests::Split => say!(language, planner.retests_split_hint),
        _ => say!(language, planner.retests_none_hint),
    };
    let assay = move || view! { <ParameterFields language planner parameters=&Parameter::OF_TESTING on_change=Planner::changed /> };

    view! {
        <div class="lab-controls">
            <label class="field">
                <span>{say!(language, planner.retests)}</span>
                <select name="retests" node_ref=rule on:input:target=move |event| read_rule(event.target())>
                    {RULES.map(option)}
                </select>
                <small>{meaning}</small>
            </label>
            <Switch
                planner
                name="test_errs"
                label=say!(language, planner.test_errs)
                hint=Signal::stored(say!(language, planner.test_errs_hint))
                value=planner.test_errs
            />
            {move || planner.test_errs.get().then(assay)}
        </div>
    }
}
