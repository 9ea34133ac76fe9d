//! The planner's components.

mod answer_texts;
mod column_chooser;
mod controls;
mod figure;
mod headline;
mod lab_controls;
mod parameter_fields;
mod pins;
mod pools;
mod questions;
mod roster_picker;

use leptos::prelude::*;
use words::say;

use crate::initial_state::InitialState;
use crate::state::Planner;
use controls::Controls;
use headline::Headline;
use lab_controls::LabControls;
use pins::Pins;
use pools::Pools;
use questions::Questions;
use roster_picker::RosterPicker;

#[component]
pub fn PlannerPage(initial: InitialState) -> impl IntoView {
    let language = initial.language;
    let assets = initial.assets.clone();
    let planner = Planner::new(initial);
    planner.connect(assets);
    let pins = RwSignal::default();
    view! {
        <header class="page-head">
            <h1>{say!(language, planner.title)}</h1>
            <p>{say!(language, planner.lead)}</p>
        </header>
        <p class="notice warn without-script">{say!(language, planner.needs_script)}</p>
        <div class="planner">
            <section class="card planner-inputs" aria-label=say!(language, planner.inputs)>
                <RosterPicker language planner />
                <Controls language planner />
                <LabControls language planner />
            </section>
            <div class="stack">
                <Headline language planner pins />
                <Pins language planner pins />
                <Questions language planner />
                <Pools language planner />
            </div>
        </div>
    }
}

/// Takes over the planner that the server rendered.
#[cfg(feature = "hydrate")]
pub fn hydrate() {
    use wasm_bindgen::{JsCast, UnwrapThrowExt};

    let root = document().get_element_by_id("planner").expect_throw("the page has a planner");
    let initial = root.get_attribute("data-opening").unwrap_or_default();
    let initial = serde_json::from_str(&initial).expect_throw("the page has its opening state");
    leptos::mount::hydrate_from(root.unchecked_into(), move || view! { <PlannerPage initial /> }).forget();
}
