//! What is held back for bad luck, since a retest that is owed is always run.

use super::sheet::{Pick, Purpose, Sheet};
use crate::Promise;
use crate::turns::weeks_to_spare;

/// The advised reserve, in standard deviations of the week's reactions.
const DEVIATIONS: f64 = 2.75;
/// By which share the prevalence typically differs from what was planned with.
const DRIFT: f64 = 0.5;
/// Those whose turn is due this week do not wait for the reserve, up to this share of what is left.
const MOST_FOR_THOSE_DUE: f64 = 0.8;
const BISECTIONS: usize = 30;

/// The seats of `whole` that go out now. The next day keeps all of its own, and each later day gives up
/// more than the one before.
pub(super) fn hold_back<'a>(empty: &Sheet<'a>, whole: &Sheet<'a>, promise: Promise) -> Sheet<'a> {
    let situation = whole.market.situation;
    let retests: f64 = whole.loads.iter().map(|load| load.retests()).sum();
    let chance: f64 = whole.loads.iter().map(|load| load.reactions_variance()).sum();
    let advised = DEVIATIONS * (chance + DRIFT * DRIFT * retests * retests).sqrt();
    let reserve = situation.rules.reserve * advised - (situation.left - whole.reactions());
    // Only one budget has the evenings that hand a reserve out again.
    if !situation.rules.one_budget || situation.rules.reserve <= 0.0 || reserve <= 0.0 {
        return whole.clone();
    }

    let first = whole.costs.iter().position(|&cost| cost > 0.0).unwrap_or(0);
    let allowance = |slope: f64, day: usize| {
        (whole.costs[day] * (1.0 - slope * day.saturating_sub(first) as f64)).max(empty.costs[day])
    };
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..BISECTIONS {
        let slope = (low + high) / 2.0;
        let kept: f64 = (0..whole.costs.len()).map(|day| allowance(slope, day)).sum();
        *(if whole.reactions() - kept < reserve { &mut low } else { &mut high }) = slope;
    }
    let (mut released, mut is_full) = (empty.clone(), vec![false; whole.costs.len()]);
    for Pick { seat, purpose } in in_order_of_release(whole, promise) {
        let is_due =
            promise == Promise::Holds && weeks_to_spare(situation, &situation.people[seat.person]) == Some(0);
        if is_due && released.reactions() < MOST_FOR_THOSE_DUE * situation.left {
            released.take(seat, purpose, f64::INFINITY);
            continue;
        }
        is_full[seat.day] = is_full[seat.day] || !released.take(seat, purpose, allowance(high, seat.day));
    }
    released
}

/// The turns of a promise go first. Otherwise each purpose keeps its share of what goes out.
fn in_order_of_release(whole: &Sheet, promise: Promise) -> Vec<Pick> {
    let mut counts = vec![[0usize; 3]; whole.costs.len()];
    let number = |&pick: &Pick| {
        let count = &mut counts[pick.seat.day][pick.purpose as usize];
        *count += 1;
        (*count, pick)
    };
    let mut picks: Vec<(usize, Pick)> = whole.picks.iter().map(number).collect();
    let place = |&(number, Pick { seat, purpose }): &(usize, Pick)| match (purpose, promise) {
        (Purpose::Turn, Promise::Holds) => 0.0,
        _ => number as f64 / counts[seat.day][purpose as usize] as f64,
    };
    picks.sort_by(|a, b| place(a).total_cmp(&place(b)));
    picks.into_iter().map(|(_, pick)| pick).collect()
}
