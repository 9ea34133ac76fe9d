//! What stands above a page whose form was refused.

use std::sync::Arc;

use leptos::prelude::*;
use planner::file_messages::fault_list;
use service::{Error, FieldFault};

use crate::messages;
use crate::request::{Refused, t, use_language};

#[component]
pub fn FaultSummary(refused: Arc<Refused>) -> impl IntoView {
    let language = use_language();
    let labels = refused.labels.lock().map(|labels| labels.clone()).unwrap_or_default();
    let item = |(field, fault): &(String, FieldFault)| {
        let link = labels.iter().find(|(name, _)| name == field).map(|(name, label)| {
            view! { <a href=format!("#faulty-{name}")>{label.clone()}</a>" · " }
        });
        view! { <li>{link}{messages::field_fault(language, fault)}</li> }
    };
    let reasons = match &*refused.error {
        Error::Invalid(faults) => view! {
            <strong>{t!(site.correct_this)}</strong>
            <ul class="bullets">{faults.iter().map(item).collect_view()}</ul>
        }
        .into_any(),
        Error::File(faults) => {
            view! { <strong>{t!(site.correct_file)}</strong>{fault_list(language, faults)} }.into_any()
        }
        Error::Refused(refusal) => view! { <p>{messages::refusal(language, *refusal)}</p> }.into_any(),
        _ => view! { <p>{t!(site.failed)}</p> }.into_any(),
    };
    view! { <div class="notice bad" role="alert">{reasons}</div> }
}
