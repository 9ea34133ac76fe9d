//! The what-if questions, and the report on the chosen one.

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use words::say;

use super::figure::figure_view;
use super::knob_fields::knob_fields;
use super::report::Report;
use super::state::{Inquiry, Planner};
use super::studies::Topic;
use crate::file_messages::fault_list;
use protocol::Language;

#[component]
pub fn Questions(language: Language, planner: Planner) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let width = RwSignal::new(640);
    let measure = move || {
        let measured = frame.get_untracked().map_or(0, |frame| frame.client_width().unsigned_abs());
        if measured > 0 && measured != width.get_untracked() {
            width.set(measured);
        }
    };
    frame.on_load(move |_| _ = window_event_listener(ev::resize, move |_| measure()));
    Effect::new(move || {
        planner.report.track();
        request_animation_frame(measure);
    });

    let choice = |topic: Topic| {
        view! {
            <button
                type="button"
                value=topic.code()
                aria-pressed=move || (planner.topic.get() == topic).to_string()
                on:click=move |_| planner.ask(topic)
            >
                {topic.question(language)}
            </button>
        }
    };
    let share_done = move || match planner.inquiry.get() {
        Inquiry::Working { share_done } => Some(share_done),
        _ => None,
    };
    let objection = move || match planner.inquiry.get() {
        Inquiry::Objected(knob) => Some(view! { <p class="notice bad">{knob.demand(language)}</p> }),
        _ => None,
    };
    let is_stopped = move || planner.inquiry.get() == Inquiry::Stopped;

    view! {
        <section class="card what-if" aria-labelledby="questions-title" hidden=move || !planner.is_usable()>
            <h2 id="questions-title">{say!(language, what_if.title)}</h2>
            <div class="topics">{Topic::ALL.into_iter().map(choice).collect_view()}</div>
            {move || knob_fields(language, planner, planner.topic.get().knobs(), Planner::changed)}
            <div class="alerts" aria-live="assertive">{objection}</div>
            <div class="study-frame" node_ref=frame>
                <div class="working" hidden=move || share_done().is_none()>
                    <span>{say!(language, what_if.working)}</span>
                    <progress aria-label=say!(language, what_if.working) value=move || share_done().unwrap_or(0.0)></progress>
                    <button type="button" class="link" on:click=move |_| planner.stop()>{say!(language, what_if.cancel)}</button>
                </div>
                <div class="working" hidden=move || !is_stopped()>
                    <span>{say!(language, planner.stopped)}</span>
                    <button type="button" class="link" on:click=move |_| planner.changed()>{say!(language, what_if.again)}</button>
                </div>
                <div
                    class="study"
                    hidden=move || matches!(planner.inquiry.get(), Inquiry::Objected(_))
                    aria-busy=move || share_done().is_some().to_string()
                >
                    {move || planner.report.get().map(|report| report_view(language, &report, width))}
                </div>
            </div>
        </section>
    }
}

fn report_view(language: Language, report: &Report, width: RwSignal<u32>) -> AnyView {
    let figures =
        report.figures.iter().map(|figure| figure_view(language, figure.clone(), width)).collect_view();
    let notes = report.notes.iter().map(|note| view! { <p class="hint">{note.clone()}</p> }).collect_view();
    let faults = report
        .faults
        .as_ref()
        .map(|faults| view! { <div class="notice bad">{fault_list(language, faults)}</div> });
    view! { {faults} {figures} {notes} }.into_any()
}
