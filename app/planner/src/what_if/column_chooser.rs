//! Lets the user say which column of their file holds what.

use leptos::prelude::*;
use tables::Mapping;
use words::say;

use super::source::Loaded;
use super::state::Planner;
use protocol::Language;

pub fn column_chooser(language: Language, planner: Planner) -> Option<AnyView> {
    let headers = Some(planner.source.headers.get()).filter(|headers| !headers.is_empty())?;
    let mapping = RwSignal::new(Mapping::default());
    let select = |name: &'static str, label: String, options: AnyView, set: fn(&mut Mapping, String)| {
        view! {
            <label class="field">
                <span>{label}</span>
                <select name=name on:change:target=move |event| set(&mut mapping.write(), event.target().value())>
                    {options}
                </select>
            </label>
        }
    };
    let columns = || {
        let option = |header: &String| view! { <option value=header.clone()>{header.clone()}</option> };
        view! { <option value="">{say!(language, planner.no_column)}</option>{headers.iter().map(option).collect_view()} }
            .into_any()
    };
    let meanings = view! {
        <option value="infected">{say!(language, planner.of_infection)}</option>
        <option value="healthy">{say!(language, planner.of_health)}</option>
    };
    let fields = vec![
        select("id_column", say!(language, planner.id_column), columns(), |all, text| all.id = chosen(text)),
        select("utility_column", say!(language, planner.utility_column), columns(), |all, text| {
            all.utility = chosen(text)
        }),
        select("probability_column", say!(language, planner.probability_column), columns(), |all, text| {
            all.probability = text
        }),
        select("probability_of", say!(language, planner.probability_of), meanings.into_any(), |all, text| {
            all.is_of_health = text == "healthy";
        }),
    ];
    let is_needed = matches!(*planner.source.loaded.read_untracked(), Loaded::Refused(_));
    let chooser = view! {
        <details open=is_needed>
            <summary>{say!(language, planner.choose_columns)}</summary>
            <div class="knobs">{fields}</div>
            <button
                type="button"
                disabled=move || mapping.read().probability.is_empty()
                on:click=move |_| planner.read_columns(mapping.get_untracked())
            >
                {say!(language, planner.use_columns)}
            </button>
        </details>
    };
    Some(chooser.into_any())
}

fn chosen(header: String) -> Option<String> {
    Some(header).filter(|header| !header.is_empty())
}
