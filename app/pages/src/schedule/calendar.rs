//! A week's lab days, side by side.

use service::invitations::InvitationState;
use service::schedule::overview::{DayPlan, Guest, GuestStatus};

use crate::web::prelude::*;
use words::capitalised;

const GUESTS_UNFOLDED: usize = 50;

pub fn calendar(v: &Visit, days: &[DayPlan]) -> AnyView {
    block("calendar", days.iter().map(|one| day(v, one)).collect())
}

fn day(v: &Visit, day: &DayPlan) -> AnyView {
    let dates = v.dates();
    let is_today = day.date == dates.today;
    let is_gone = |guest: &&Guest| {
        matches!(guest.status, GuestStatus::Invited(InvitationState::Declined | InvitationState::Cancelled))
    };
    let people = day.guests.len() - day.guests.iter().filter(is_gone).count();
    let is_proposal = day.guests.iter().any(|guest| guest.status == GuestStatus::Proposed);
    let tests = say!(v.l, schedule.tests, count = day.tests);
    let summary = format!("{tests} · {}", say!(v.l, people.found, count = people));
    let guests = match day.guests.is_empty() {
        true => hint(say!(v.l, schedule.nobody_invited)),
        false => disclosure(
            summary,
            is_proposal && people <= GUESTS_UNFOLDED,
            all![list("guests", day.guests.iter().map(|one| guest(v, one)).collect())],
        ),
    };
    let state = match (day.is_closed, is_today) {
        (true, _) => format!(" · {}", say!(v.l, schedule.closed)),
        (_, true) => format!(" · {}", say!(v.l, schedule.today)),
        _ => String::new(),
    };
    view! {
        <section class="card day" class:today=is_today>
            <div>
                <h2>{capitalised(dates.weekday(protocol::Day::of(day.date)))}</h2>
                {hint(dates.short(day.date) + &state)}
            </div>
            {guests}
        </section>
    }
    .into_any()
}

fn guest(v: &Visit, guest: &Guest) -> AnyView {
    let mark = match guest.status {
        GuestStatus::Proposed | GuestStatus::Invited(InvitationState::Invited) => None,
        GuestStatus::Invited(InvitationState::Attended) => Some((Tone::Good, say!(v.l, schedule.came))),
        GuestStatus::Invited(InvitationState::Missed) => Some((Tone::Warn, say!(v.l, schedule.missed))),
        GuestStatus::Invited(InvitationState::Declined) => Some((Tone::Plain, say!(v.l, schedule.declined))),
        GuestStatus::Invited(InvitationState::Cancelled) => {
            Some((Tone::Plain, say!(v.l, schedule.cancelled)))
        }
        GuestStatus::WalkIn => Some((Tone::Good, say!(v.l, schedule.walk_in))),
    };
    let name = match &guest.person.name {
        Some(name) => link(format!("/people/{}", guest.person.id), name.clone()),
        None => hint(name_of(v, &guest.person)),
    };
    all![name, mark.map(|(tone, word)| badge(tone, word))].into_any()
}
