//! What heads every page of the demo: that it is made up, and its clock.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use service::code_of;

use crate::components::Hidden;
use crate::paths;
use crate::request::{field, t, use_visit};

#[derive(Deserialize)]
pub struct ClockForm {
    pub leap: LeapChoice,
    /// The page to return to.
    pub next: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LeapChoice {
    Day,
    #[serde(other)]
    Step,
}

#[component]
pub fn DemoBanner() -> impl IntoView {
    let visit = use_visit();
    let button = |leap: LeapChoice, label: String| {
        view! { <button class="link" name=field!(ClockForm.leap) value=code_of(leap)>{label}</button> }
    };
    view! {
        <div class="demo-banner">
            <p><strong>{t!(demo.banner)}</strong></p>
            <form method="post" action=paths::DemoClock>
                <Hidden name=field!(ClockForm.next) value=visit.address() />
                <span>{t!(demo.now, when = visit.dates().deadline(visit.ctx.now()))}</span>
                {button(LeapChoice::Step, t!(demo.move_on))}
                {button(LeapChoice::Day, t!(demo.a_day))}
            </form>
            <p class="links">
                <a href=paths::Demo>{t!(demo.switch)}</a>
                <a href=paths::DemoMail>{t!(demo.outbox)}</a>
            </p>
        </div>
    }
}
