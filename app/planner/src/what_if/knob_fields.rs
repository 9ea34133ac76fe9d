//! The fields of some knobs.

use leptos::prelude::*;

use super::knobs::Knob;
use super::state::Planner;
use protocol::Language;

pub fn knob_fields(
    language: Language,
    planner: Planner,
    knobs: &'static [Knob],
    changed: fn(Planner),
) -> Option<AnyView> {
    let field = |&knob: &Knob| {
        let spec = knob.spec();
        view! {
            <label class="field">
                <span>{knob.label(language)}</span>
                <input
                    type="number"
                    name=spec.name
                    min=spec.least
                    max=spec.most
                    step=if spec.is_whole { "1" } else { "any" }
                    value=planner.knobs.get_untracked().text(knob)
                    aria-invalid=move || planner.knobs.get().first_unusable(&[knob]).is_some().to_string()
                    on:input:target=move |event| {
                        planner.knobs.update(|knobs| knobs.enter(knob, &event.target().value()));
                        changed(planner);
                    }
                />
            </label>
        }
    };
    (!knobs.is_empty())
        .then(|| view! { <div class="knobs">{knobs.iter().map(field).collect_view()}</div> }.into_any())
}
