//! Choosing or dropping the roster, and what was made of it.

use leptos::ev;
use leptos::html::Input;
use leptos::prelude::*;
use web_sys::FileList;

use super::download;
use super::state::{Planner, Source};
use crate::Locale;
use crate::{file_messages, numbers};

pub const EXAMPLE: &str = include_str!("../../../../examples/roster.csv");

#[component]
pub fn RosterPicker(l: Locale, planner: Planner) -> impl IntoView {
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
    let is_first = move || matches!(*planner.source.read(), Source::Example(_) | Source::Week(_));
    let way_back = match planner.first_source.get_value() {
        Source::Week(_) => t!(l, planner.use_week),
        _ => t!(l, planner.use_example),
    };

    view! {
        <div class="roster-picker">
            <h2>{t!(l, planner.people)}</h2>
            <div class="roster-source" aria-live="polite">{move || describe(l, &planner.source.read())}</div>
            <label class="dropzone" class:dragging=dragging>
                <input
                    type="file"
                    name="roster"
                    accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
                    node_ref=input
                    on:input:target=move |event| read_input(event.target())
                    on:change:target=move |event| read_input(event.target())
                />
                <strong>{t!(l, planner.choose_file)}</strong>
                <small>{t!(l, planner.stays_here)}</small>
            </label>
            <button type="button" class="link" hidden=is_first on:click=move |_| planner.start_over()>
                {way_back}
            </button>
            <details>
                <summary>{t!(l, planner.format_title)}</summary>
                <p>{t!(l, planner.format)}</p>
                <button
                    type="button"
                    class="link"
                    on:click=|_| download::save("example-roster.csv", download::CSV, EXAMPLE.as_bytes())
                >
                    {t!(l, planner.download_example)}
                </button>
            </details>
        </div>
    }
}

fn describe(l: Locale, source: &Source) -> AnyView {
    let (name, detail) = match source {
        Source::Example(roster) => {
            (t!(l, planner.example).to_owned(), t!(l, planner.made_up, n = roster.people.len()))
        }
        Source::Week(roster) => {
            (t!(l, planner.week).to_owned(), t!(l, planner.anonymous, n = roster.people.len()))
        }
        Source::Reading { name } => (name.clone(), t!(l, planner.reading).to_owned()),
        Source::File { name, roster } => {
            let people = roster.people.len();
            (name.clone(), t!(l, planner.people_count, count = people, n = numbers::count(people)))
        }
        Source::Refused { name, .. } => (name.clone(), t!(l, planner.not_read).to_owned()),
    };
    let notes = source.roster().map(|roster| {
        let note = |note| view! { <p class="hint">{file_messages::note(l, note)}</p> };
        roster.notes.iter().map(note).collect_view()
    });
    view! {
        <p><strong>{name}</strong>" · "{detail}</p>
        {notes}
    }
    .into_any()
}
