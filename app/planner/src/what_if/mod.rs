//! The public planner: a roster, tests and a pool size in, pools and a proof out.
//!
//! The server renders it with the example already solved. In the browser it is hydrated, and a
//! Web Worker does the reading and solving, and answers the what-if questions. A user's roster is
//! never sent anywhere.

mod address;
mod column_chooser;
mod controls;
mod download;
mod figure;
mod headline;
pub mod job;
mod knob_fields;
mod knobs;
mod origin;
mod people;
mod pins;
mod pools;
mod questions;
mod report;
mod roster_picker;
mod source;
mod state;
mod studies;
mod workers;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use words::say;

use controls::Controls;
use headline::Headline;
use pins::Pins;
use pools::Pools;
use protocol::Language;
use questions::Questions;
use roster_picker::RosterPicker;
use state::Planner;

/// All that the first render depends on. It travels in the page, so that hydration repeats it.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Opening {
    language: Language,
    assets: String,
    roster: tables::Roster,
    /// The roster is that of a drafted week, and not the example.
    is_week: bool,
    question: job::Question,
    solution: solver::Solution,
}

#[component]
fn PlannerPage(opening: Opening) -> impl IntoView {
    let (language, assets) = (opening.language, opening.assets.clone());
    let planner = Planner::new(opening);
    planner.come_alive(assets);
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
    let opening = root.get_attribute("data-opening").unwrap_or_default();
    let opening = serde_json::from_str(&opening).expect_throw("the page has its opening state");
    leptos::mount::hydrate_from(root.unchecked_into(), move || view! { <PlannerPage opening /> }).forget();
}

#[cfg(feature = "ssr")]
pub mod embed;
#[cfg(feature = "ssr")]
pub mod site;
