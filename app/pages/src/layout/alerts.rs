//! Above every page of the staff: that mail or the automatic steps have stopped.

use leptos::prelude::*;
use protocol::Outage;
use service::Permission;

use crate::request::{Alerts, t, use_visit};
use crate::{messages, paths};

#[component]
pub fn AlertList() -> impl IntoView {
    let Alerts { mail_outage, clock_jump } = expect_context();
    let clock = clock_jump.filter(|_| use_visit().path != paths::Clock.to_string()).map(|_| {
        view! {
            <div class="notice warn on-screen">
                <p>{t!(schedule.clock_held)}</p>
                <a href=paths::Clock>{t!(schedule.check_clock)}</a>
            </div>
        }
    });
    (mail_outage.map(|outage| view! { <MailOutage outage /> }), clock)
}

#[component]
fn MailOutage(outage: Outage) -> impl IntoView {
    let visit = use_visit();
    let has_link = visit.actor.may(Permission::FollowMail) && visit.path != paths::Mail.to_string();
    view! {
        <div class="notice bad on-screen">
            <strong>{t!(people.outage, when = visit.dates().moment(outage.since))}</strong>
            <p>{format!("{} {}", messages::setback(visit.language, outage.setback), t!(people.outage_text))}</p>
            {has_link.then(|| view! { <a href=paths::Mail>{t!(people.see_mail)}</a> })}
        </div>
    }
}
