//! The what-if questions, and the report on the chosen one.

use gloo_events::EventListener;
use leptos::html::Div;
use leptos::prelude::*;
use words::say;

use super::figure::FigureView;
use super::parameter_fields::ParameterFields;
use crate::file_messages::FaultList;
use crate::report::Report;
use crate::state::{Planner, StudyStatus};
use crate::studies::Topic;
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
    frame.on_load(move |_| EventListener::new(&window(), "resize", move |_| measure()).forget());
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
    let share_done = move || match planner.study_status.get() {
        StudyStatus::Working { share_done } => Some(share_done),
        _ => None,
    };
    let invalid = move || match planner.study_status.get() {
        StudyStatus::Invalid(parameter) => {
            Some(view! { <p class="notice bad">{parameter.requirement(language)}</p> })
        }
        _ => None,
    };
    // The assay's fields stand in one place only.
    let parameters = move || match planner.topic.get() {
        Topic::Assay if planner.test_errs.get() => &[],
        topic => topic.parameters(),
    };
    let is_stopped = move || planner.study_status.get() == StudyStatus::Stopped;

    view! {
        <section class="card what-if" aria-labelledby="questions-title" hidden=move || !planner.is_usable()>
            <h2 id="questions-title">{say!(language, what_if.title)}</h2>
            <div class="topics">{Topic::ALL.into_iter().map(choice).collect_view()}</div>
            {move || view! { <ParameterFields language planner parameters=parameters() on_change=Planner::changed /> }}
            <div class="alerts" aria-live="assertive">{invalid}</div>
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
                    hidden=move || matches!(planner.study_status.get(), StudyStatus::Invalid(_))
                    aria-busy=move || share_done().is_some().to_string()
                >
                    {move || planner.report.get().map(|report| view! { <ReportView language report=Report::clone(&report) width /> })}
                </div>
            </div>
        </section>
    }
}

#[component]
fn ReportView(language: Language, report: Report, width: RwSignal<u32>) -> impl IntoView {
    let Report { figures, notes, faults } = report;
    view! {
        {faults.map(|faults| view! { <div class="notice bad"><FaultList language faults /></div> })}
        {figures.into_iter().map(|figure| view! { <FigureView language figure width /> }).collect_view()}
        {notes.into_iter().map(|note| view! { <p class="hint">{note}</p> }).collect_view()}
    }
}
