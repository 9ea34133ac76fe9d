//! Choosing the people, from the presets or as a file, and what was made of them.

use leptos::ev;
use leptos::html::{Input, Select};
use leptos::prelude::*;
use web_sys::FileList;
use words::say;

use super::column_chooser::column_chooser;
use super::download;
use super::knob_fields::knob_fields;
use super::knobs::Knob;
use super::origin::{EXAMPLE, Origin, Preset};
use super::source::Loaded;
use super::state::Planner;
use crate::file_messages;
use protocol::Language;
use words::numbers;

#[component]
pub fn RosterPicker(language: Language, planner: Planner) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let read_first = move |files: Option<FileList>| {
        if let Some(file) = files.and_then(|files| files.get(0)) {
            planner.read_file(file);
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
        // On the whole window, as a near miss would otherwise open the file and leave the page.
        window_event_listener(ev::dragover, move |event| {
            event.prevent_default();
            dragging.set(true);
        });
        window_event_listener(ev::dragleave, move |_| dragging.set(false));
        window_event_listener(ev::drop, move |event| {
            event.prevent_default();
            dragging.set(false);
            read_first(event.data_transfer().and_then(|transfer| transfer.files()));
        });
    });
    let is_custom = Memo::new(move |_| planner.source.origin.get() == Origin::Preset(Preset::Custom));
    let redraw: fn(Planner) = |planner| planner.choose(Preset::Custom);
    let way_back = match planner.source.first_origin() {
        Origin::Draft => say!(language, planner.use_week),
        _ => say!(language, planner.use_example),
    };
    let is_file = move || matches!(*planner.source.origin.read(), Origin::File(_));

    view! {
        <div class="roster-picker">
            <h2>{say!(language, planner.people)}</h2>
            <OriginMenu language planner />
            {move || knob_fields(language, planner, if is_custom.get() { &Knob::OF_RECIPE } else { &[] }, redraw)}
            <div class="roster-source" aria-live="polite">
                {move || describe(language, &planner.source.origin.read(), &planner.source.loaded.read())}
            </div>
            {move || column_chooser(language, planner)}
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

fn describe(language: Language, origin: &Origin, loaded: &Loaded) -> AnyView {
    let (detail, notes) = match loaded {
        Loaded::Pending => (say!(language, planner.reading), Vec::new()),
        Loaded::Refused(_) | Loaded::Objected(_) => (say!(language, planner.not_read), Vec::new()),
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
    .into_any()
}
