//! The headline figures, or the reason why there are none.

use leptos::prelude::*;
use solver::{MAX_POOL_SIZE, MAX_TESTS};
use words::say;

use super::answer_texts::{
    aside, chance, overspending_meaning, proven, reactions, reactions_meaning, tested, welfare_meaning,
};
use crate::file_messages::FaultList;
use crate::state::Loaded;
use crate::state::Scenario;
use crate::state::{Answer, InvalidInput, Planner, Status};
use protocol::Language;
use words::numbers;

#[component]
pub fn Headline(language: Language, planner: Planner, pins: RwSignal<Vec<Scenario>>) -> impl IntoView {
    let figure = move |text: fn(Language, &Answer) -> String| {
        move || planner.shown_answer().map_or_else(|| "–".to_owned(), |answer| text(language, &answer))
    };
    let share_done = move || match *planner.status.read() {
        Status::Solving { share_done } => Some(share_done),
        _ => None,
    };
    let refusal = move || refusal(language, planner);
    let pin = move || {
        let unpinned = planner.scenario().filter(|scenario| !pins.read().contains(scenario));
        pins.write().extend(unpinned);
    };

    view! {
        <div role="alert" class="alerts">{refusal}</div>
        <section class="card headline" aria-labelledby="answer-title" hidden=move || refusal().is_some()>
            <div class="card-head">
                <h2 id="answer-title">{say!(language, planner.answer)}</h2>
                <p class="solver-status" class:good=move || planner.status.get() == Status::Final role="status">
                    {move || status_text(language, &planner.status.read())}
                </p>
            </div>
            <progress
                aria-label=say!(language, planner.improving)
                class:idle=move || share_done().is_none()
                value=move || share_done().unwrap_or(0.0)
            ></progress>
            <dl class="figures">
                <div class="main-figure">
                    <dt>{say!(language, planner.cleared)}</dt>
                    <dd class="figure">{figure(|_, answer| format!("{:.1}", answer.solution.expected_cleared()))}</dd>
                    <dd>{figure(tested)}</dd>
                </div>
                <div class="main-figure">
                    <dt>{say!(language, planner.reactions_used)}</dt>
                    <dd class="figure" data-testid="reactions">{figure(reactions)}</dd>
                    <dd>{figure(reactions_meaning)}</dd>
                </div>
                <div class="main-figure">
                    <dt>{say!(language, planner.overspending)}</dt>
                    <dd class="figure" data-testid="overspending">{figure(|_, answer| chance(answer.spread.p_overspending))}</dd>
                    <dd>{figure(overspending_meaning)}</dd>
                </div>
                <div>
                    <dt>{say!(language, planner.welfare)}</dt>
                    <dd class="figure">
                        <span data-testid="welfare" node_ref=planner.welfare_element>
                            {figure(|_, answer| numbers::decimal(answer.solution.welfare))}
                        </span>
                    </dd>
                    <dd>{figure(welfare_meaning)}</dd>
                </div>
                <div>
                    <dt>{figure(|language, answer| proven(language, answer).name)}</dt>
                    <dd class="figure">{figure(|language, answer| proven(language, answer).value)}</dd>
                    <dd>{figure(|language, answer| proven(language, answer).meaning)}</dd>
                </div>
                <div>
                    <dt>{figure(|language, answer| aside(language, answer).name)}</dt>
                    <dd class="figure">{figure(|language, answer| aside(language, answer).value)}</dd>
                    <dd>{figure(|language, answer| aside(language, answer).meaning)}</dd>
                </div>
            </dl>
            <div class="actions">
                <button
                    type="button"
                    class="link"
                    disabled=move || planner.status.get() != Status::Final
                    on:click=move |_| pin()
                >
                    {say!(language, what_if.pin)}
                </button>
                <button type="button" class="link" on:click=|_| _ = window().print()>{say!(language, planner.print)}</button>
                <button type="button" class="link" hidden=move || share_done().is_none() on:click=move |_| planner.stop()>
                    {say!(language, planner.stop)}
                </button>
            </div>
        </section>
    }
}

fn status_text(language: Language, status: &Status) -> String {
    match status {
        Status::Loading => say!(language, planner.loading),
        Status::Solving { .. } => say!(language, planner.improving),
        Status::Final => say!(language, planner.done),
        Status::Stopped => say!(language, planner.stopped),
        Status::NoRoster => say!(language, planner.reading),
        Status::Invalid(_) | Status::Failed(_) => String::new(),
    }
}

fn refusal(language: Language, planner: Planner) -> Option<AnyView> {
    if let Loaded::Refused(faults) = &*planner.source.loaded.read() {
        let name = planner.source.origin.read().name(language);
        let (title, faults) = (say!(language, planner.refused, name), faults.clone());
        return Some(
            view! { <div class="notice bad"><h2>{title}</h2><FaultList language faults /></div> }.into_any(),
        );
    }
    let text = match &*planner.status.read() {
        Status::Invalid(InvalidInput::Tests) => {
            say!(language, planner.bad_tests, most = numbers::count(MAX_TESTS))
        }
        Status::Invalid(InvalidInput::PoolSize) => {
            say!(language, planner.bad_pool_size, most = MAX_POOL_SIZE)
        }
        Status::Invalid(InvalidInput::TooFewPlaces { needed }) => {
            say!(language, planner.too_few_places, needed)
        }
        Status::Invalid(InvalidInput::TooFewReactions { needed }) => {
            say!(
                language,
                planner.too_few_reactions,
                expected = numbers::decimal(*needed),
                needed = needed.ceil()
            )
        }
        Status::Invalid(InvalidInput::TooFewForRequired { needed }) => {
            say!(language, planner.too_few_for_required, needed = needed.ceil())
        }
        Status::Invalid(InvalidInput::UselessAssay { size }) => {
            say!(language, planner.useless_assay, count = *size)
        }
        Status::Invalid(InvalidInput::Parameter(parameter)) => parameter.requirement(language),
        Status::Failed(reason) => say!(language, planner.failed, reason),
        _ => return None,
    };
    Some(view! { <p class="notice bad">{text}</p> }.into_any())
}
