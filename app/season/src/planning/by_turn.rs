//! The seats that go to those who have waited.

use std::cmp::Reverse;

use super::sheet::{Market, Purpose, Sheet};
use crate::Promise;
use crate::turns::{quotas, weeks_to_spare};

/// Of the seats, where the promise cannot be kept: the programme must not become a mere queue.
const FOR_THE_LONGEST_WAITS: f64 = 0.5;

pub(super) fn fill(sheet: &mut Sheet, allowances: &[f64], promise: Promise) {
    match promise {
        Promise::NotMade => {}
        Promise::Holds => keep_promise(sheet, allowances),
        Promise::OutOfReach { .. } => {
            let allowances = sheet.part_of(allowances, FOR_THE_LONGEST_WAITS);
            for person in longest_waits_first(sheet.market) {
                seat(sheet, person, &allowances);
            }
        }
    }
}

/// Those who are due this week all get a seat. Of those who are due later, need decides who does.
fn keep_promise(sheet: &mut Sheet, allowances: &[f64]) {
    let (market, situation) = (sheet.market, sheet.market.situation);
    let spare = |person: usize| weeks_to_spare(situation, &situation.people[person]);
    let anywhere = vec![f64::INFINITY; allowances.len()];
    for person in longest_waits_first(market).into_iter().filter(|&person| spare(person) == Some(0)) {
        _ = seat(sheet, person, allowances) || seat(sheet, person, &anywhere);
    }
    let waiting = waiting_by_need(market);
    for (weeks, quota) in quotas(situation, market.lab).into_iter().enumerate().skip(1) {
        for &person in waiting.iter().filter(|&&person| spare(person) <= Some(weeks)) {
            if sheet.picks.len() >= quota {
                break;
            }
            _ = sheet.is_picked(person) || seat(sheet, person, allowances);
        }
    }
}

/// Those whom the promise needs to be invited this week, the most urgent first.
pub(super) fn next_in_line(market: &Market) -> Vec<usize> {
    let situation = market.situation;
    let horizon = quotas(situation, market.lab).iter().rposition(|&quota| quota > 0);
    let mut line = longest_waits_first(market);
    line.retain(|&person| weeks_to_spare(situation, &situation.people[person]) <= horizon);
    line
}

fn seat(sheet: &mut Sheet, person: usize, allowances: &[f64]) -> bool {
    sheet
        .market
        .seats_of(person)
        .into_iter()
        .any(|seat| sheet.take(seat, Purpose::Turn, allowances[seat.day]))
}

fn longest_waits_first(market: &Market) -> Vec<usize> {
    let mut people = waiting_by_need(market);
    people.sort_by_key(|&person| Reverse(market.situation.people[person].waited));
    people
}

/// Those without an invitation this week, the most good for a reaction first.
fn waiting_by_need(market: &Market) -> Vec<usize> {
    let people = &market.situation.people;
    let gain = |person: usize| {
        let share = market.shares[person];
        market.utilities[person] * share.healthy_cleared / share.reactions()
    };
    let mut waiting: Vec<_> = (0..people.len())
        .filter(|&person| people[person].waited.is_some())
        .map(|person| (gain(person), person))
        .collect();
    waiting.sort_by(|a, b| b.0.total_cmp(&a.0));
    waiting.into_iter().map(|(_, person)| person).collect()
}
