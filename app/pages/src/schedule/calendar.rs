//! A week's lab days, side by side.

use protocol::Day;
use service::invitations::InvitationState::{Attended, Cancelled, Declined, Invited, Missed};
use service::schedule::overview::{DayPlan, Guest, GuestStatus};

use crate::prelude::*;

const GUESTS_UNFOLDED: usize = 50;

#[component]
pub fn Calendar(days: Vec<DayPlan>) -> impl IntoView {
    view! { <div class="calendar">{days.into_iter().map(|day| view! { <LabDay day /> }).collect_view()}</div> }
}

#[component]
fn LabDay(day: DayPlan) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let is_today = day.date == dates.today;
    let state = match (day.is_closed, is_today) {
        (true, _) => format!(" · {}", t!(schedule.closed)),
        (_, true) => format!(" · {}", t!(schedule.today)),
        _ => String::new(),
    };
    let guests = match day.guests.is_empty() {
        true if visit.settings.rules.one_budget && day.date > dates.today => {
            view! { <p class="hint">{t!(schedule.nobody_invited_yet)}</p> }.into_any()
        }
        true => view! { <p class="hint">{t!(schedule.nobody_invited)}</p> }.into_any(),
        false => view! { <Guests tests=day.tests guests=day.guests /> }.into_any(),
    };
    view! {
        <section class="card day" class:today=is_today>
            <div>
                <h2>{capitalised(dates.weekday(Day::of(day.date)))}</h2>
                <p class="hint">{dates.short(day.date) + &state}</p>
            </div>
            {guests}
            {day.is_closed.then(|| view! { <Reopening action=paths::ReopenDay date=day.date /> })}
        </section>
    }
}

#[component]
fn Guests(tests: usize, guests: Vec<Guest>) -> impl IntoView {
    let people = guests
        .iter()
        .filter(|guest| !matches!(guest.status, GuestStatus::Invited(Declined | Cancelled)))
        .count();
    let is_proposal = guests.iter().any(|guest| guest.status == GuestStatus::Proposed);
    let summary = format!("{} · {}", t!(schedule.tests, count = tests), t!(people.found, count = people));
    view! {
        <Disclosure summary open={is_proposal && people <= GUESTS_UNFOLDED}>
            <List class="guests" items=guests let:guest><GuestName guest /></List>
        </Disclosure>
    }
}

#[component]
fn GuestName(guest: Guest) -> impl IntoView {
    let mark = match guest.status {
        GuestStatus::Proposed | GuestStatus::Invited(Invited) => None,
        GuestStatus::Invited(Attended) => Some((Tone::Good, t!(schedule.came))),
        GuestStatus::Invited(Missed) => Some((Tone::Warn, t!(schedule.missed))),
        GuestStatus::Invited(Declined) => Some((Tone::Plain, t!(schedule.declined))),
        GuestStatus::Invited(Cancelled) => Some((Tone::Plain, t!(schedule.cancelled))),
        GuestStatus::WalkIn => Some((Tone::Good, t!(schedule.walk_in))),
    };
    let name = match guest.person.name {
        Some(name) => view! { <a href=paths::Person { id: guest.person.id }>{name}</a> }.into_any(),
        None => view! { <p class="hint">{t!(site.withdrawn_person)}</p> }.into_any(),
    };
    view! { {name}{mark.map(|(tone, text)| view! { <Badge tone text /> })} }
}
