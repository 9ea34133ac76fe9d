//! What has changed since a draft was made.

use service::schedule::Change;

use crate::prelude::*;

#[component]
pub fn Changes(changes: Vec<Change>) -> impl IntoView {
    view! {
        <div class="notice warn">
            <strong>{t!(schedule.outdated)}</strong>
            <TextList class="bullets" texts=changes.into_iter().map(in_words).collect() />
        </div>
    }
}

fn in_words(change: Change) -> String {
    match change {
        Change::Days => t!(schedule.changed_days),
        Change::Tests => t!(schedule.changed_tests),
        Change::InviteesLost(count) => t!(schedule.invitees_lost, count),
        Change::Availability(count) => t!(schedule.changed_availability, count),
        Change::Tokens(count) => t!(schedule.changed_tokens, count),
        Change::Risks => t!(schedule.changed_risks),
        Change::Priorities => t!(schedule.changed_priorities),
    }
}
