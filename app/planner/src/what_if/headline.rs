//! The headline figures, or the reason why there are none.

use leptos::prelude::*;
use solver::{MAX_POOL_SIZE, MAX_TESTS};

use super::pins::Scenario;
use super::source::Loaded;
use super::state::{Answer, Objection, Planner, Status};
use crate::Locale;
use crate::allocation::{gain_over_greedy, gap_text};
use crate::file_messages::fault_list;
use crate::numbers;

impl Planner {
    pub fn is_usable(self) -> bool {
        matches!(
            *self.status.read(),
            Status::Loading | Status::Solving { .. } | Status::Final | Status::Stopped
        )
    }

    /// The answer, unless the inputs have since become unusable.
    pub fn shown_answer(self) -> Option<Answer> {
        self.answer.get().filter(|_| self.is_usable())
    }
}

#[component]
pub fn Headline(l: Locale, planner: Planner, pins: RwSignal<Vec<Scenario>>) -> impl IntoView {
    let figure = move |text: fn(Locale, &Answer) -> String| {
        move || planner.shown_answer().map_or_else(|| "–".to_owned(), |answer| text(l, &answer))
    };
    let share_done = move || match *planner.status.read() {
        Status::Solving { share_done } => Some(share_done),
        _ => None,
    };
    let refusal = move || refusal(l, planner);
    let pin = move || {
        let unpinned = planner.scenario().filter(|scenario| !pins.read().contains(scenario));
        pins.write().extend(unpinned);
    };

    view! {
        <div role="alert" class="alerts">{refusal}</div>
        <section class="card headline" aria-labelledby="answer-title" hidden=move || refusal().is_some()>
            <div class="card-head">
                <h2 id="answer-title">{t!(l, planner.answer)}</h2>
                <p class="solver-status" class:good=move || planner.status.get() == Status::Final role="status">
                    {move || status_text(l, &planner.status.read())}
                </p>
            </div>
            <progress
                aria-label=t!(l, planner.improving)
                class:idle=move || share_done().is_none()
                value=move || share_done().unwrap_or(0.0)
            ></progress>
            <dl class="figures">
                <div class="main-figure">
                    <dt>{t!(l, planner.cleared)}</dt>
                    <dd class="figure">{figure(|_, answer| format!("{:.1}", answer.solution.expected_cleared()))}</dd>
                    <dd>{figure(tested)}</dd>
                </div>
                <div class="main-figure">
                    <dt>{t!(l, planner.welfare)}</dt>
                    <dd class="figure">
                        <span data-testid="welfare" node_ref=planner.welfare_element>
                            {figure(|_, answer| numbers::decimal(answer.solution.welfare))}
                        </span>
                    </dd>
                    <dd>{t!(l, planner.welfare_meaning)}</dd>
                </div>
                <div>
                    <dt>{t!(l, planner.gap)}</dt>
                    <dd class="figure">{figure(|_, answer| gap_text(&answer.solution))}</dd>
                    <dd>{t!(l, planner.gap_meaning)}</dd>
                </div>
                <div>
                    <dt>{t!(l, planner.gain)}</dt>
                    <dd class="figure">{figure(gain)}</dd>
                    <dd>{t!(l, planner.gain_meaning)}</dd>
                </div>
            </dl>
            <div class="actions">
                <button
                    type="button"
                    class="link"
                    disabled=move || planner.status.get() != Status::Final
                    on:click=move |_| pin()
                >
                    {t!(l, what_if.pin)}
                </button>
                <button type="button" class="link" on:click=|_| _ = window().print()>{t!(l, planner.print)}</button>
                <button type="button" class="link" hidden=move || share_done().is_none() on:click=move |_| planner.stop()>
                    {t!(l, planner.stop)}
                </button>
            </div>
        </section>
    }
}

fn tested(l: Locale, answer: &Answer) -> String {
    t!(
        l,
        planner.tested,
        tested = numbers::count(answer.solution.people_tested()),
        people = numbers::count(answer.people.roster.people.len())
    )
}

fn gain(_: Locale, answer: &Answer) -> String {
    gain_over_greedy(&answer.solution).map_or_else(|| "–".into(), |gain| format!("{:+.2}%", gain * 100.0))
}

fn status_text(l: Locale, status: &Status) -> &'static str {
    match status {
        Status::Loading => t!(l, planner.loading),
        Status::Solving { .. } => t!(l, planner.improving),
        Status::Final => t!(l, planner.done),
        Status::Stopped => t!(l, planner.stopped),
        Status::NoRoster => t!(l, planner.reading),
        Status::Objected(_) | Status::Failed(_) => "",
    }
}

fn refusal(l: Locale, planner: Planner) -> Option<AnyView> {
    if let Loaded::Refused(faults) = &*planner.source.loaded.read() {
        let name = planner.source.origin.read().name(l);
        let (title, faults) = (t!(l, planner.refused, name), faults.clone());
        return Some(
            view! { <div class="notice bad"><h2>{title}</h2>{fault_list(l, &faults)}</div> }.into_any(),
        );
    }
    let text = match &*planner.status.read() {
        Status::Objected(Objection::Tests) => t!(l, planner.bad_tests, most = numbers::count(MAX_TESTS)),
        Status::Objected(Objection::PoolSize) => t!(l, planner.bad_pool_size, most = MAX_POOL_SIZE),
        Status::Objected(Objection::TooFewPlaces { needed }) => t!(l, planner.too_few_places, needed),
        Status::Objected(Objection::Recipe(knob)) => knob.demand(l),
        Status::Failed(reason) => t!(l, planner.failed, reason),
        _ => return None,
    };
    Some(view! { <p class="notice bad">{text}</p> }.into_any())
}
