//! Lets the user say which column of their file holds what.

use leptos::prelude::*;
use protocol::Language;
use tables::Mapping;
use words::say;

use crate::state::{Loaded, Planner};

#[component]
pub fn ColumnChooser(language: Language, planner: Planner, headers: Vec<String>) -> impl IntoView {
    let mapping = RwSignal::new(Mapping::default());
    let columns = || {
        let named = headers.iter().map(|header| (header.clone(), header.clone()));
        [(String::new(), say!(language, planner.no_column))].into_iter().chain(named).collect()
    };
    let meanings = vec![
        ("infected".into(), say!(language, planner.of_infection)),
        ("healthy".into(), say!(language, planner.of_health)),
    ];
    let is_needed = matches!(*planner.source.loaded.read_untracked(), Loaded::Refused(_));
    view! {
        <details open=is_needed>
            <summary>{say!(language, planner.choose_columns)}</summary>
            <div class="knobs">
                <MappingField
                    name="id_column"
                    label=say!(language, planner.id_column)
                    options=columns()
                    mapping
                    set=|mapping, header| mapping.id = chosen(header)
                />
                <MappingField
                    name="utility_column"
                    label=say!(language, planner.utility_column)
                    options=columns()
                    mapping
                    set=|mapping, header| mapping.utility = chosen(header)
                />
                <MappingField
                    name="probability_column"
                    label=say!(language, planner.probability_column)
                    options=columns()
                    mapping
                    set=|mapping, header| mapping.probability = header
                />
                <MappingField
                    name="probability_of"
                    label=say!(language, planner.probability_of)
                    options=meanings
                    mapping
                    set=|mapping, meaning| mapping.is_of_health = meaning == "healthy"
                />
            </div>
            <button
                type="button"
                disabled=move || mapping.read().probability.is_empty()
                on:click=move |_| planner.read_columns(mapping.get_untracked())
            >
                {say!(language, planner.use_columns)}
            </button>
        </details>
    }
}

#[component]
fn MappingField(
    name: &'static str,
    label: String,
    /// Each with its value and its label.
    options: Vec<(String, String)>,
    mapping: RwSignal<Mapping>,
    set: fn(&mut Mapping, String),
) -> impl IntoView {
    let options = options.into_iter().map(|(value, label)| view! { <option value=value>{label}</option> });
    view! {
        <label class="field">
            <span>{label}</span>
            <select name=name on:change:target=move |event| set(&mut mapping.write(), event.target().value())>
                {options.collect_view()}
            </select>
        </label>
    }
}

fn chosen(header: String) -> Option<String> {
    Some(header).filter(|header| !header.is_empty())
}
