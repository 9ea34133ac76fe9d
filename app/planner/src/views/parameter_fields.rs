//! The fields of some parameters.

use leptos::prelude::*;

use crate::parameters::Parameter;
use crate::state::Planner;
use protocol::Language;

#[component]
pub fn ParameterFields(
    language: Language,
    planner: Planner,
    parameters: &'static [Parameter],
    on_change: fn(Planner),
) -> impl IntoView {
    let field = |&parameter: &Parameter| {
        let spec = parameter.spec();
        view! {
            <label class="field">
                <span>{parameter.label(language)}</span>
                <input
                    type="number"
                    name=spec.name
                    min=spec.least
                    max=spec.most
                    step=if spec.is_whole { "1" } else { "any" }
                    value=planner.parameters.get_untracked().text(parameter)
                    aria-invalid=move || planner.parameters.get().first_unusable(&[parameter]).is_some().to_string()
                    on:input:target=move |event| {
                        planner.parameters.update(|parameters| parameters.enter(parameter, &event.target().value()));
                        on_change(planner);
                    }
                />
            </label>
        }
    };
    (!parameters.is_empty())
        .then(|| view! { <div class="knobs">{parameters.iter().map(field).collect_view()}</div> })
}
