//! Lets the user say which column of their file holds what.

use js_sys::Array;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use protocol::Language;
use tables::{Chooser, Picks};
use web_sys::{FormData, HtmlFormElement};
use words::say;

use crate::column_fields::{self, ColumnFields};
use crate::state::Planner;

/// A roster has one of these two, so they share one field, and a second says which it is.
const OF_HEALTH: &str = "p_healthy";
const OF_INFECTION: &str = "p_infected";
const PROBABILITY: &str = "probability";
const PROBABILITY_OF: &str = "probability_of";

#[component]
pub fn ColumnChooser(
    language: Language,
    planner: Planner,
    mut chooser: Chooser,
    is_open: bool,
) -> impl IntoView {
    let is_of_health = share_one_field(&mut chooser);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        planner.read_columns(picks_in(&event_target(&event)));
    };
    view! {
        <details open=is_open>
            <summary>{say!(language, files.choose_columns)}</summary>
            <form class="stack" on:submit=submit>
                <label class="field">
                    <span>{say!(language, planner.probability_of)}</span>
                    <select name=PROBABILITY_OF>
                        <option value="infected">{say!(language, planner.of_infection)}</option>
                        <option value="healthy" selected=is_of_health>{say!(language, planner.of_health)}</option>
                    </select>
                </label>
                <ColumnFields language chooser main=&["id", "utility", PROBABILITY] />
                <div class="actions"><button>{say!(language, files.use_columns)}</button></div>
            </form>
        </details>
    }
}

/// Gives whether the chosen table's probability is that of being healthy.
fn share_one_field(chooser: &mut Chooser) -> bool {
    let is_of_health = chooser.table().is_some_and(|table| table.heading_of(OF_HEALTH).is_some());
    let (kept, dropped) = if is_of_health { (OF_HEALTH, OF_INFECTION) } else { (OF_INFECTION, OF_HEALTH) };
    chooser.fields.retain(|field| field.name != dropped);
    let chosen =
        chooser.tables.iter_mut().flat_map(|table| &mut table.choice.columns).map(|column| &mut column.field);
    for name in
        chosen.chain(chooser.fields.iter_mut().map(|field| &mut field.name)).filter(|name| *name == kept)
    {
        PROBABILITY.clone_into(name);
    }
    is_of_health
}

fn picks_in(form: &HtmlFormElement) -> Picks {
    let entries = FormData::new_with_form(form).map(|data| Array::from(&data)).unwrap_or_default();
    let pair = |entry: Array| Some((entry.get(0).as_string()?, entry.get(1).as_string()?));
    let sent: Vec<(String, String)> = entries.iter().filter_map(|entry| pair(entry.into())).collect();
    let is_of_health = sent.iter().any(|(name, value)| name == PROBABILITY_OF && value == "healthy");
    let mut picks = column_fields::picks(sent.iter().map(|(name, value)| (&**name, &**value)));
    for (key, _) in picks.places.iter_mut().filter(|(key, _)| key == PROBABILITY) {
        if is_of_health { OF_HEALTH } else { OF_INFECTION }.clone_into(key);
    }
    picks
}
