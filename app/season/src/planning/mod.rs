//! Whom to invite, and for which day.
//!
//! The whole rest of the week is filled: first the turns that are due, then the search for cases,
//! and then by need. The later days then give back a reserve, which the evenings hand out again.

mod allowances;
mod by_need;
mod by_turn;
mod reserve;
mod sheet;

use serde::{Deserialize, Serialize};
use solver::{Error, Options, Watcher};

use crate::{Lab, Promise, Situation};
use sheet::{Market, Purpose, Sheet};

/// How the seats that go by need are given out.
pub enum Search<'a> {
    /// By what each is worth for its reactions.
    Quick,
    /// By the solver, which also proves a gap.
    Full(&'a Options, &'a mut dyn Watcher),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seat {
    pub person: usize,
    pub day: usize,
}

pub struct Invitations {
    pub new: Vec<Seat>,
    pub outlook: Outlook,
}

/// For the open days, with their old guests and their new ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    /// For each lab day.
    pub pools: Vec<usize>,
    pub cleared: f64,
    pub reactions: f64,
    /// What was free before the new invitations.
    pub free: f64,
    /// The reserve for bad luck.
    pub held_back: f64,
    pub promise: Promise,
    /// The share of the welfare that the turns cost. Only a full search works it out.
    pub cost_of_turns: Option<f64>,
    /// The proven gap of the solver's choice for the seats that go by need.
    pub gap: Option<f64>,
}

pub fn invite(situation: &Situation, lab: &Lab, search: Search) -> Result<Invitations, Error> {
    let market = Market::new(situation, lab);
    let promise = Promise::of(situation, lab);
    let empty = Sheet::new(&market);
    let allowances = allowances::spread(&empty);
    let set_aside = |promise| {
        let mut sheet = empty.clone();
        by_turn::fill(&mut sheet, &allowances, promise);
        by_need::find_cases(&mut sheet, &allowances);
        sheet
    };
    let quickly = |mut sheet| {
        by_need::fill(&mut sheet, &allowances);
        sheet
    };

    let mut sheet = set_aside(promise);
    let (mut cost_of_turns, mut gap) = (None, None);
    if let Search::Full(options, watcher) = search {
        if promise != Promise::NotMade {
            let (with, without) =
                (quickly(sheet.clone()).welfare(), quickly(set_aside(Promise::NotMade)).welfare());
            cost_of_turns = Some(if without > 0.0 { (1.0 - with / without).max(0.0) } else { 0.0 });
        }
        gap = by_need::ask_solver(&mut sheet, &allowances, options, watcher)?;
    }
    let whole = quickly(sheet);
    let released = reserve::hold_back(&empty, &whole, promise);
    let outlook = Outlook {
        pools: allowances::pools(&released, situation.left - whole.reactions()),
        cleared: released.loads.iter().map(|load| load.cleared()).sum(),
        reactions: released.reactions(),
        free: situation.left - empty.reactions(),
        held_back: whole.reactions() - released.reactions(),
        promise,
        cost_of_turns,
        gap,
    };
    Ok(Invitations { new: released.picks.iter().map(|pick| pick.seat).collect(), outlook })
}

/// Who gets the seat that was freed on each of these days. There is nobody for one that the week can no
/// longer pay for.
pub fn pass_on(situation: &Situation, lab: &Lab, freed: &[usize]) -> Vec<Option<usize>> {
    let market = Market::new(situation, lab);
    let mut sheet = Sheet::new(&market);
    let due = match Promise::of(situation, lab) {
        Promise::Holds => by_turn::next_in_line(&market),
        _ => Vec::new(),
    };
    let next = |&day: &usize| {
        // Up to a pool more, or a week that is planned to its last reaction would pass on no seat.
        let most = (sheet.reactions() <= situation.left + 1.0).then_some(f64::INFINITY)?;
        let by_turn =
            due.iter().filter(|&&person| !sheet.is_picked(person)).map(|&person| Seat { person, day });
        let by_need = market.ranking().iter().copied().filter(|seat| seat.day == day);
        let seat = by_turn.chain(by_need).find(|&seat| sheet.load_with(seat, most).is_some())?;
        sheet.add(seat, Purpose::Need);
        Some(seat.person)
    };
    freed.iter().map(next).collect()
}
