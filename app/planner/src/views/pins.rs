//! Scenarios that the user has pinned, beside the present one.

use leptos::prelude::*;
use protocol::Language;
use words::say;

use super::figure::{FigureTable, SaveTable};
use crate::allocation::rule_name;
use crate::report::{Table, Value};
use crate::state::{Planner, Scenario};

#[component]
pub fn Pins(language: Language, planner: Planner, pins: RwSignal<Vec<Scenario>>) -> impl IntoView {
    let present = Memo::new(move |_| if pins.read().is_empty() { None } else { planner.scenario() });
    move || {
        let pinned = pins.get();
        (!pinned.is_empty()).then(|| {
            let table = comparison(language, &pinned, present.get());
            let csv = table.csv.clone();
            view! {
                <section class="card pins" aria-labelledby="pins-title">
                    <h2 id="pins-title">{say!(language, what_if.pins_title)}</h2>
                    <FigureTable language table />
                    <div class="actions">
                        <SaveTable language file_name="scenarios" csv />
                        <button type="button" class="link" on:click=move |_| pins.set(Vec::new())>
                            {say!(language, what_if.unpin)}
                        </button>
                    </div>
                </section>
            }
        })
    }
}

/// A column for each scenario, as a phone then has room for two.
fn comparison(language: Language, pinned: &[Scenario], present: Option<Scenario>) -> Table {
    let mut heads = vec![say!(language, what_if.scenario)];
    heads.extend((1..=pinned.len()).map(|number| say!(language, what_if.pinned, number)));
    heads.extend(present.as_ref().map(|_| say!(language, what_if.present)));
    let row = |name: String, value: &dyn Fn(&Scenario) -> Value| -> Vec<Value> {
        std::iter::once(Value::Text(name)).chain(pinned.iter().chain(&present).map(value)).collect()
    };
    let yes_or_no = |is_so| {
        Value::Text(if is_so { say!(language, what_if.is_so) } else { say!(language, what_if.is_not) })
    };
    let rows = [
        row(say!(language, planner.population), &|scenario| Value::Text(scenario.origin.name(language))),
        row(say!(language, planner.people), &|scenario| Value::Count(scenario.people)),
        row(say!(language, what_if.prevalence), &|scenario| Value::Share(scenario.prevalence)),
        row(say!(language, planner.tests), &|scenario| Value::Count(scenario.question.limits.tests())),
        row(say!(language, planner.pool_size), &|scenario| {
            Value::Count(scenario.question.limits.pool_size())
        }),
        row(say!(language, planner.test_everyone), &|scenario| yes_or_no(scenario.question.test_everyone)),
        row(say!(language, planner.retests), &|scenario| {
            Value::Text(rule_name(language, scenario.question.testing.retests))
        }),
        row(say!(language, what_if.sensitivity), &|scenario| {
            Value::Share(scenario.question.testing.assay.sensitivity(1))
        }),
        row(say!(language, planner.reactions), &|scenario| Value::Number(scenario.reactions)),
        row(say!(language, what_if.cleared), &|scenario| Value::Number(scenario.cleared)),
        row(say!(language, planner.welfare), &|scenario| Value::Number(scenario.welfare)),
    ];
    Table::new(&heads, rows)
}
