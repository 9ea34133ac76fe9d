//! One person's invitations, and why they had none.

use jiff::civil::Date;
use service::invitations::InvitationState;
use service::schedule::waits::{Turn, Turns};

use crate::prelude::*;

#[component]
pub fn TurnsCard(turns: Turns) -> impl IntoView {
    let Turns { is_paused, weeks } = turns;
    (!weeks.is_empty()).then(|| {
        view! {
            <Card title=t!(people.turns)>
                {is_paused.then(|| view! { <Notice tone=Tone::Warn text=t!(people.is_paused) /> })}
                <List class="rows" items=weeks let((week, turn))>
                    <div class="row-main">
                        {t!(enrolment.week_of, date = use_visit().dates().day_and_month(week))}
                        <p class="hint">{in_words(turn)}</p>
                    </div>
                </List>
            </Card>
        }
    })
}

fn in_words(turn: Turn) -> String {
    match turn {
        Turn::Invited(days) => days.into_iter().map(invitation).collect::<Vec<_>>().join(", "),
        Turn::NotEnrolled => t!(people.turn_not_enrolled),
        Turn::Away => t!(people.turn_away),
        Turn::Paused => t!(people.turn_paused),
        Turn::NoSeat => t!(people.turn_no_seat),
    }
}

fn invitation((date, state): (Date, InvitationState)) -> String {
    let day = capitalised(use_visit().dates().weekday(protocol::Day::of(date)));
    let state = match state {
        InvitationState::Invited => return day,
        InvitationState::Attended => t!(schedule.came),
        InvitationState::Missed => t!(schedule.missed),
        InvitationState::Declined => t!(schedule.declined),
        InvitationState::Cancelled => t!(schedule.cancelled),
    };
    format!("{day} ({state})")
}
