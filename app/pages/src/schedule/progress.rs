//! How a published week is going.

use protocol::Day;
use season::{Account, Promise};
use service::mail::status::Counts;
use service::schedule::figures::Figures as WeekFigures;
use service::schedule::standing::{Evening, Standing};
use words::numbers;

use crate::prelude::*;

#[component]
pub fn Progress(figures: WeekFigures, standing: Standing, mail: Counts) -> impl IntoView {
    let Standing { account, longest_wait, paused, promise, last_evening } = standing;
    let WeekFigures { seats, seats_filled: filled, people_cleared, invited, .. } = figures;
    let (share_filled, seats_detail) = match seats {
        0 => ("–".into(), t!(schedule.no_pools_yet)),
        _ => (numbers::percent(filled as f64 / seats as f64, 0), t!(schedule.seats_detail, filled, seats)),
    };
    let wait =
        if longest_wait == 0 { t!(schedule.no_wait) } else { t!(schedule.weeks, count = longest_wait) };
    let news: Vec<String> = last_evening.map(evening).into_iter().chain(account.and_then(carried)).collect();
    let spending = view! { <Spending figures=figures.clone() account /> };
    view! {
        <div class="card">
            <Figures>
                <Figure
                    name=t!(schedule.people_cleared)
                    value=people_cleared.to_string()
                    remark=t!(schedule.invitations_sent, n = invited)
                />
                {spending}
                <Figure name=t!(schedule.seats_filled) value=share_filled remark=seats_detail />
                <Figure name=t!(schedule.longest_wait) value=wait remark=t!(schedule.longest_wait_detail, paused) />
            </Figures>
            {(!news.is_empty()).then(|| view! { <Notice text=news.join(" ") /> })}
            <BrokenPromise promise />
        </div>
        <div class="card"><Details figures mail /></div>
    }
}

/// Nothing unless the longest wait cannot be kept.
#[component]
pub fn BrokenPromise(promise: Promise) -> impl IntoView {
    let Promise::OutOfReach { needed } = promise else { return None };
    let weeks = use_visit().settings.rules.longest_wait;
    Some(view! { <Notice tone=Tone::Warn text=t!(schedule.promise_out_of_reach, weeks, needed) /> })
}

#[component]
fn Spending(figures: WeekFigures, account: Option<Account>) -> impl IntoView {
    let WeekFigures { budget, tests_spent, tests_planned, extra_tests, .. } = figures;
    let (name, value, remark) = match account {
        Some(account @ Account { used, committed, .. }) => {
            let expected = account.expected.round() as i64;
            let remark = match account.available() - (used + committed) as i64 - expected {
                left @ 0.. => t!(schedule.reactions_detail, left, committed, expected),
                left => t!(schedule.reactions_over, over = -left, committed, expected),
            };
            (t!(schedule.reactions_used), format!("{used} / {}", account.available()), remark)
        }
        None => (
            t!(schedule.tests_spent),
            format!("{tests_spent} / {budget}"),
            t!(schedule.tests_detail, tests_planned, extra_tests, left = figures.tests_left()),
        ),
    };
    view! { <Figure name value remark /> }
}

#[component]
fn Details(figures: WeekFigures, mail: Counts) -> impl IntoView {
    let WeekFigures { came, missed, declined, walk_ins, .. } = figures;
    view! {
        <Figures>
            <Figure
                name=t!(schedule.turnout)
                value=figures.turnout().map_or_else(|| "–".into(), |share| numbers::percent(share, 0))
                remark=t!(schedule.turnout_detail, came, missed, declined, walk_ins)
            />
            <Figure
                name=t!(schedule.positive_people)
                value=figures.positive_people.to_string()
                remark=t!(schedule.positive_pools, n = figures.positive_pools)
            />
            <Figure
                name=t!(schedule.mail_failed)
                value=mail.failed.to_string()
                remark=t!(schedule.mail_waiting, n = mail.waiting)
            />
        </Figures>
    }
}

fn evening(Evening { date, invited, outlook }: Evening) -> String {
    let (day, held_back) = (use_visit().dates().weekday(Day::of(date)), outlook.held_back.round());
    let done = match invited {
        1.. => {
            t!(schedule.evening_added, day, count = invited, free = outlook.free.round().max(1.0) as usize)
        }
        0 if held_back > 0.0 => t!(schedule.evening_held, day),
        0 if outlook.free < 1.0 => t!(schedule.evening_spent, day),
        0 => t!(schedule.evening_full, day),
    };
    if held_back > 0.0 { format!("{done} {}", t!(schedule.held_back, held_back)) } else { done }
}

fn carried(Account { budget, carried, .. }: Account) -> Option<String> {
    match carried {
        0 => None,
        1.. => Some(t!(schedule.carried_savings, budget, count = carried)),
        _ => Some(t!(schedule.carried_debt, budget, count = -carried)),
    }
}
