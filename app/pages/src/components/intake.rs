//! Opening a day's intake again, which the lab and the coordinator both can.

use axum::response::Response;
use jiff::civil::Date;
use leptos::prelude::*;
use serde::Deserialize;
use service::lab::reopening;
use words::say;

use super::form::{GuardedForm, Hidden, Submit};
use crate::failure::Result;
use crate::request::{Submitted, Visit, field, t, use_visit};

#[derive(Deserialize)]
pub struct ReopenForm {
    date: Date,
}

pub async fn reopen_intake(visit: Visit, Submitted(form): Submitted<ReopenForm>) -> Result<Response> {
    reopening::reopen_intake(&visit.ctx, &visit.actor, form.date).await?;
    Ok(visit.reload_with(say!(visit.language, lab.reopened)))
}

/// For an intake that has closed. Nothing once its day is over.
#[component]
pub fn Reopening(#[prop(into)] action: String, date: Date) -> impl IntoView {
    let visit = use_visit();
    (date >= visit.dates().today).then(|| {
        view! {
            <GuardedForm
                action
                is_sender=visit.sent(field!(ReopenForm.date), date)
                summary=t!(lab.reopen)
                consequence=t!(lab.reopen_text)
            >
                <Hidden name=field!(ReopenForm.date) value=date />
                <Submit class="quiet" label=t!(lab.reopen_now) />
            </GuardedForm>
        }
    })
}
