//! Choosing the people, from the presets or as a file, and what was made of them.

use gloo_events::{EventListener, EventListenerOptions};
use leptos::html::{Input, Select};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, FileList};
use words::say;

use super::column_chooser::ColumnChooser;
use super::parameter_fields::ParameterFields;
use crate::browser::download;
use crate::file_messages;
use crate::parameters::Parameter;
use crate::state::Loaded;
use crate::state::Planner;
use crate::state::{EXAMPLE, Origin, Preset};
use protocol::Language;
use words::numbers;

#[component]
pub fn RosterPicker(language: Language, planner: Planner) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let read_first = move |files: Option<FileList>| {
        if let Some(file) = files.and_then(|files| files.get(0)) {
            planner.read_file(file.into());
        }
    };
    // Emptied, the input reports the same file again once its user has corrected it. That also
    // leaves nothing for `change` to read after `input`, in the browsers that send both.
    let read_input = move |input: web_sys::HtmlInputElement| {
        read_first(input.files());
        input.set_value("");
    };
    let dragging = RwSignal::new(false);
    input.on_load(move |input: web_sys::HtmlInputElement| {
        read_input(input);
        listen_for_drops(dragging, read_first);
    });
    let is_custom = Memo::new(move |_| planner.source.origin.get() == Origin::Preset(Preset::Custom));
    let redraw: fn(Planner) = |planner| planner.choose(Preset::Custom);
    let way_back = match planner.source.first_origin() {
        Origin::Draft => say!(language, planner.use_week),
        _ => say!(language, planner.use_example),
    };
    let is_file = move || matches!(*planner.source.origin.read(), Origin::File(_));
    let column_chooser = move || {
        let (chooser, is_open) = planner.source.columns.get()?;
        Some(view! { <ColumnChooser language planner chooser is_open /> })
    };

    view! {
        <div class="roster-picker">
            <h2>{say!(language, planner.people)}</h2>
            <OriginMenu language planner />
            <Show when=move || is_custom.get()>
                <ParameterFields language planner parameters=&Parameter::OF_RECIPE on_change=redraw />
            </Show>
            <div class="roster-source" aria-live="polite">
                {move || view! { <Description language origin=planner.source.origin.get() loaded=planner.source.loaded.get() /> }}
            </div>
            {column_chooser}
            <label class="dropzone" class:dragging=dragging>
                <input
                    type="file"
                    name="roster"
                    accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
                    node_ref=input
                    on:input:target=move |event| read_input(event.target())
                    on:change:target=move |event| read_input(event.target())
                />
                <strong>{say!(language, planner.choose_file)}</strong>
                <small>{say!(language, planner.stays_here)}</small>
            </label>
            <button type="button" class="link" hidden=move || !is_file() on:click=move |_| planner.start_over()>
                {way_back}
            </button>
            <details>
                <summary>{say!(language, planner.format_title)}</summary>
                <p>{say!(language, planner.format)}</p>
                <button
                    type="button"
                    class="link"
                    on:click=|_| download::save("example-roster.csv", download::CSV, EXAMPLE.as_bytes())
                >
                    {say!(language, planner.download_example)}
                </button>
            </details>
        </div>
    }
}

/// On the whole window, as a near miss would otherwise open the file and leave the page.
fn listen_for_drops(dragging: RwSignal<bool>, read: impl Fn(Option<FileList>) + 'static) {
    let active = EventListenerOptions::enable_prevent_default();
    let over = EventListener::new_with_options(&window(), "dragover", active, move |event| {
        event.prevent_default();
        dragging.set(true);
    });
    let leave = EventListener::new(&window(), "dragleave", move |_| dragging.set(false));
    let drop = EventListener::new_with_options(&window(), "drop", active, move |event| {
        event.prevent_default();
        dragging.set(false);
        read(event.unchecked_ref::<DragEvent>().data_transfer().and_then(|transfer| transfer.files()));
    });
    [over, leave, drop].into_iter().for_each(EventListener::forget);
}

#[component]
fn OriginMenu(language: Language, planner: Planner) -> impl IntoView {
    let menu = NodeRef::<Select>::new();
    let choose = move |code: String| match Preset::from_code(&code) {
        Some(preset) => planner.choose(preset),
        None => planner.start_over(),
    };
    Effect::new(move |started: Option<()>| {
        let Some(menu) = menu.get() else { return };
        // A choice made before hydration is kept.
        if started.is_none() && menu.selected_index() > 0 && menu.value() != "file" {
            untrack(|| choose(menu.value()));
        }
        menu.set_value(match planner.source.origin.get() {
            Origin::Preset(preset) => preset.code(),
            Origin::Draft => "draft",
            Origin::File(_) => "file",
        });
    });
    let has_draft = planner.source.first_origin() == Origin::Draft;
    let option = |preset: Preset| view! { <option value=preset.code()>{preset.name(language)}</option> };
    view! {
        <select
            name="people"
            aria-label=say!(language, planner.population)
            node_ref=menu
            on:input:target=move |event| choose(event.target().value())
        >
            {has_draft.then(|| view! { <option value="draft">{say!(language, planner.week)}</option> })}
            {Preset::ALL.into_iter().map(option).collect_view()}
            <option value="file" hidden disabled>{say!(language, planner.own_file)}</option>
        </select>
    }
}

#[component]
fn Description(language: Language, origin: Origin, loaded: Loaded) -> impl IntoView {
    let (detail, notes) = match loaded {
        Loaded::Pending => (say!(language, planner.reading), Vec::new()),
        Loaded::Refused(_) | Loaded::Invalid(_) => (say!(language, planner.not_read), Vec::new()),
        Loaded::Ready { people, .. } => {
            let count = people.roster.people.len();
            let n = numbers::count(count);
            let detail = match origin {
                Origin::Preset(_) => say!(language, planner.made_up, n),
                Origin::Draft => say!(language, planner.anonymous, n),
                Origin::File(_) => say!(language, planner.people_count, count, n),
            };
            (detail, people.roster.notes.iter().map(|note| file_messages::note(language, note)).collect())
        }
    };
    let name =
        matches!(origin, Origin::File(_)).then(|| view! { <strong>{origin.name(language)}</strong>" · " });
    view! {
        <p>{name}{detail}</p>
        {notes.into_iter().map(|note| view! { <p class="hint">{note}</p> }).collect_view()}
    }
}
