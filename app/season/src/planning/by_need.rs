//! The seats that no turn takes: those for finding cases, and those that go by need.

use solver::{Candidate, Error, LabDay, Limits, MAX_TESTS, Options, Person, Watcher, Week};

use super::Seat;
use super::sheet::{Purpose, Sheet};

/// Gives the coordinator's share of each day to those most likely to be infected, once a week each.
pub(super) fn find_cases(sheet: &mut Sheet, allowances: &[f64]) {
    let (market, people) = (sheet.market, &sheet.market.situation.people);
    if market.situation.case_share <= 0.0 {
        return;
    }
    let share = |(cost, most): (&f64, &f64)| most.min(cost + market.situation.case_share * most);
    let allowances: Vec<f64> = sheet.costs.iter().zip(allowances).map(share).collect();
    let mut line: Vec<usize> = (0..people.len()).filter(|&person| !sheet.is_picked(person)).collect();
    line.retain(|&person| people[person].waited.is_some());
    line.sort_by(|&a, &b| people[a].p_healthy.total_cmp(&people[b].p_healthy));
    for person in line {
        _ = market
            .seats_of(person)
            .into_iter()
            .any(|seat| sheet.take(seat, Purpose::Case, allowances[seat.day]));
    }
}

/// First within each day's allowance, and then wherever the week has a reaction left.
pub(super) fn fill(sheet: &mut Sheet, allowances: &[f64]) {
    let ranking = sheet.market.ranking();
    take_each(sheet, ranking, allowances);
    take_each(sheet, ranking, &vec![f64::INFINITY; allowances.len()]);
}

/// A day is full at the first seat that does not fit. Looking on would favour those who seldom come.
fn take_each(sheet: &mut Sheet, seats: &[Seat], allowances: &[f64]) {
    let mut is_full = vec![false; allowances.len()];
    for &seat in seats {
        if !is_full[seat.day] && sheet.is_free(seat) {
            is_full[seat.day] = !sheet.take(seat, Purpose::Need, allowances[seat.day]);
        }
    }
}

/// Asks for as many as it takes for the expected arrivals to fill the seats. Gives the proven gap.
pub(super) fn ask_solver(
    sheet: &mut Sheet,
    allowances: &[f64],
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Option<f64>, Error> {
    let (market, situation) = (sheet.market, sheet.market.situation);
    let attendance = situation.mean(|member| member.attendance, 1.0);
    let free = |day: usize| (allowances[day] - sheet.costs[day]).max(0.0) / attendance;
    let tests = ((0..allowances.len()).map(free).sum::<f64>().round() as usize).min(MAX_TESTS);
    let lab_day = |(day, &crate::Day { offset, .. })| LabDay {
        offset,
        min_tests: 0,
        max_tests: (free(day) / market.reactions_of_a_pool()).ceil() as usize,
    };
    let mut candidates = Vec::new();
    for (person, member) in situation.people.iter().enumerate() {
        let mut candidate =
            Candidate::new(Person::new(market.utilities[person], member.p_healthy)?, &member.tokens)?;
        let taken = (0..allowances.len()).filter(|&day| !sheet.is_free(Seat { person, day }));
        taken.for_each(|day| candidate.exclude(day));
        candidates.push(candidate);
    }
    let week = Week::new(situation.days.iter().enumerate().map(lab_day).collect(), candidates)?;
    let mut options = options.clone();
    // Parts are chosen when the tubes have come. Here they would only cost the proof.
    let retests = if market.lab.has_retests() { solver::Retests::All } else { solver::Retests::None };
    options.testing = market.lab.testing.with_retests(retests);
    let plan = solver::plan_with(&week, Limits::new(tests, market.lab.pool_size)?, &options, watcher)?;

    let mut seats = Vec::new();
    for (day, pools) in plan.days.iter().enumerate() {
        seats.extend(pools.iter().flat_map(|pool| &pool.members).map(|&person| Seat { person, day }));
    }
    seats.sort_by(|&a, &b| market.yield_of(b).total_cmp(&market.yield_of(a)));
    take_each(sheet, &seats, allowances);
    Ok((!seats.is_empty()).then(|| plan.gap()))
}
