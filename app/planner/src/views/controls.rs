//! The number of tests, the pool size, and whether everyone must be tested.
//!
//! The fields are set by hand and never bound, so what was typed before hydration is kept.

use leptos::html::Input;
use leptos::prelude::*;
use solver::{MAX_POOL_SIZE, MAX_TESTS, Retests};
use words::say;

use crate::parameters::whole_number;
use crate::state::{InvalidInput, Planner, Status};
use protocol::Language;

#[component]
pub fn Controls(language: Language, planner: Planner) -> impl IntoView {
    // Without retests, little changes past one test for every two people, and the slider would be too coarse.
    let most_tests = Signal::derive(move || {
        let people = planner.source.people().map_or(0, |people| people.roster.people.len());
        if planner.retests.get() == Retests::None { people / 2 } else { people }.max(20)
    });
    let is_invalid =
        move |to: InvalidInput| Signal::derive(move || planner.status.get() == Status::Invalid(to));

    let everyone_hint = Signal::derive(move || match planner.retests.get() {
        Retests::None => say!(language, planner.test_everyone_hint),
        _ => say!(language, planner.test_everyone_retests_hint),
    });

    view! {
        <NumberControl
            planner
            name="tests"
            label=say!(language, planner.tests)
            value=planner.tests
            range=(0, MAX_TESTS)
            slider_end=most_tests
            invalid=is_invalid(InvalidInput::Tests)
        />
        <NumberControl
            planner
            name="pool_size"
            label=say!(language, planner.pool_size)
            value=planner.pool_size
            range=(1, MAX_POOL_SIZE)
            slider_end=Signal::stored(MAX_POOL_SIZE)
            invalid=is_invalid(InvalidInput::PoolSize)
        />
        <Switch planner name="test_everyone" label=say!(language, planner.test_everyone) hint=everyone_hint value=planner.test_everyone />
    }
}

#[component]
pub fn Switch(
    planner: Planner,
    name: &'static str,
    label: String,
    hint: Signal<String>,
    value: RwSignal<bool>,
) -> impl IntoView {
    let field = NodeRef::<Input>::new();
    let read = move |input: web_sys::HtmlInputElement| {
        if input.checked() != value.get_untracked() {
            value.set(input.checked());
            planner.changed();
        }
    };
    field.on_load(move |input: web_sys::HtmlInputElement| {
        input.set_checked(input.checked() || value.get_untracked());
        read(input);
    });
    view! {
        <label class="choice">
            <input type="checkbox" name=name node_ref=field on:input:target=move |event| read(event.target()) />
            <span>{label}<small>{hint}</small></span>
        </label>
    }
}

/// A number field and a slider that follow each other.
#[component]
fn NumberControl(
    planner: Planner,
    name: &'static str,
    label: String,
    value: RwSignal<Option<usize>>,
    range: (usize, usize),
    slider_end: Signal<usize>,
    invalid: Signal<bool>,
) -> impl IntoView {
    let (field, slider) = (NodeRef::<Input>::new(), NodeRef::<Input>::new());
    let initial = value.get_untracked().unwrap_or(range.0).to_string();
    let take = move |text: String| {
        value.set(whole_number(&text));
        planner.changed();
    };
    let slide = move |text: String| {
        if let Some(field) = field.get_untracked() {
            field.set_value(&text);
        }
        take(text);
    };

    Effect::new(move |started: Option<()>| {
        let (Some(field), Some(slider)) = (field.get(), slider.get()) else { return };
        if started.is_none() && field.value() != field.default_value() {
            take(field.value());
        } else if started.is_none() && slider.value() != slider.default_value() {
            slide(slider.value());
        } else if started.is_none() {
            // The page's address may have set it.
            field.set_value(&value.get_untracked().map(|value| value.to_string()).unwrap_or_default());
        }
        // The end first, or the slider would clamp the value to its old one.
        slider.set_max(&slider_end.get().to_string());
        if let Some(value) = value.get() {
            slider.set_value(&value.to_string());
        }
    });

    view! {
        <div class="number-control">
            <label for=name>{label.clone()}</label>
            <input
                type="number"
                id=name
                name=name
                inputmode="numeric"
                min=range.0
                max=range.1
                value=initial.clone()
                aria-invalid=move || invalid.get().to_string()
                node_ref=field
                on:input:target=move |event| take(event.target().value())
            />
            <input
                type="range"
                aria-label=label
                min=range.0
                max=slider_end.get_untracked()
                value=initial
                node_ref=slider
                on:input:target=move |event| slide(event.target().value())
            />
        </div>
    }
}
