//! Gathering the question that the solver is asked about a week.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use protocol::WeekLimits;
use sea_orm::{ColumnTrait, QueryFilter};
use season::{Lab, Load, OwnTest};

use super::account::{self, Forecast};
use super::dates::plannable_dates;
use super::eligibility::Eligibility;
use super::{priorities, waits};
use crate::attendance::Habits;
use crate::context::ReadTx;
use crate::db::{Json, in_week};
use crate::invitations::{InvitationState, invitation};
use crate::people::Scope;
use crate::plans::schema::{DayLimits, Entrant, Inputs, PlannedPool, Terms, Turn};
use crate::testing::intakes;
use crate::{Refusal, Result};

pub(super) async fn gather(tx: &ReadTx, week: Date, limits: WeekLimits) -> Result<Inputs> {
    gather_for(tx, week, limits, plannable_dates(tx, week).await?).await
}

/// As if only these days could still be planned.
pub(super) async fn gather_for(
    tx: &ReadTx,
    week: Date,
    limits: WeekLimits,
    plannable: Vec<Date>,
) -> Result<Inputs> {
    if plannable.is_empty() {
        return Err(Refusal::NoDayLeft.into());
    }
    let (rules, lab) = (tx.settings.rules, Lab::of(&tx.settings, limits.pool_size as usize));
    let (priorities, usual_prevalence) = priorities::with_usual_prevalence(tx, week).await?;
    let habits = Habits::load(tx).await?;
    let left = match rules.one_budget {
        true => {
            let forecast = Forecast { lab: &lab, priorities: &priorities, habits: &habits };
            account::of_week(tx, week, limits.tests as usize, &forecast, &plannable).await?.left()
        }
        false => f64::from(limits.tests) - tests_fixed(tx, week, &plannable).await? as f64,
    };
    let tests = left as usize;
    let day = |date| match plannable.contains(&date) {
        true => DayLimits {
            date,
            min_tests: (limits.daily_min as usize).min(tests / plannable.len()),
            max_tests: limits.daily_max as usize,
        },
        false => DayLimits { date, min_tests: 0, max_tests: 0 },
    };
    let days: Vec<DayLimits> = tx.calendar().lab_dates(week).into_iter().map(day).collect();
    let kept = standing_pools(tx, week, &plannable).await?;

    let eligibility = Eligibility::load(tx, Scope::Everyone, week).await?;
    let ids: BTreeSet<_> =
        eligibility.people().chain(kept.iter().flat_map(|pool| pool.members.clone())).collect();
    let waits = if rules.choose_invitees() { Some(waits::under_way(tx, week).await?) } else { None };
    let entrant = |(id, priority)| {
        let turn = waits.as_ref().map(|waits| Turn {
            attendance: habits.of(id),
            waited: waits.get(&id).copied().filter(|_| !eligibility.is_paused(id)),
        });
        let available =
            days.iter().map(|day| day.max_tests > 0 && eligibility.can_invite(id, day.date)).collect();
        ids.contains(&id).then_some(Entrant { id, priority, available, turn })
    };
    let people = priorities.into_iter().filter_map(entrant).collect();

    let terms = Terms {
        rules,
        testing: lab.testing,
        controls: lab.controls,
        case_share: tx.settings.steering.case_share,
        left,
        usual_prevalence,
        spending_mark: account::spending_mark(tx, week).await?,
    };
    let mut inputs = Inputs { tests, days, people, kept, terms: rules.choose_invitees().then_some(terms) };
    set_aside_own_tests(&mut inputs, &eligibility, &lab)?;
    Ok(inputs)
}

/// The tests that belong to days which can no longer change.
pub(super) async fn tests_fixed(tx: &ReadTx, week: Date, plannable: &[Date]) -> Result<usize> {
    let days = intakes::of_week(tx, week).await?;
    Ok(days.iter().filter(|day| !plannable.contains(&day.date.0)).map(|day| day.tests as usize).sum())
}

/// The published pools of these dates, without those who have since dropped out of them.
pub(super) async fn standing_pools(tx: &ReadTx, week: Date, dates: &[Date]) -> Result<Vec<PlannedPool>> {
    let holding =
        invitation::Column::State.is_in([InvitationState::Invited, InvitationState::Attended].map(Json));
    let mut pools: BTreeMap<(i64, Date), PlannedPool> = BTreeMap::new();
    for row in tx.all(invitation::with(in_week(invitation::Column::Date, week)).filter(holding)).await? {
        let empty = PlannedPool { date: row.date.0, members: Vec::new(), alone: row.alone, is_new: false };
        pools.entry((row.planned_pool, row.date.0)).or_insert(empty).members.push(row.person);
    }
    Ok(pools.into_values().filter(|pool| dates.contains(&pool.date)).collect())
}

/// Gives days to those who must be tested alone, and keeps them out of every other pool.
fn set_aside_own_tests(inputs: &mut Inputs, eligibility: &Eligibility, lab: &Lab) -> Result {
    let has_turns = inputs.terms.as_ref().is_some_and(|terms| terms.rules.longest_wait > 0);
    let (mut ids, mut waiting) = (Vec::new(), Vec::new());
    for entrant in inputs.people.iter_mut().filter(|one| eligibility.needs_own_test(one.id)) {
        let candidate = entrant.priority.candidate()?;
        let wants = |day: usize| match entrant.turn {
            Some(_) => {
                entrant.priority.tokens[day] > 0.0
                    || entrant.priority.tokens.iter().all(|&placed| placed == 0.0)
            }
            None => candidate.utility_on(day) > 0.0,
        };
        let has_test = eligibility.has_own_test(entrant.id)
            || inputs.kept.iter().any(|pool| pool.members.contains(&entrant.id));
        let suits = (0..inputs.days.len()).map(|day| !has_test && entrant.available[day] && wants(day));
        ids.push(entrant.id);
        let waited = entrant.turn.and_then(|turn| turn.waited).filter(|_| has_turns);
        waiting.push(OwnTest { utility: entrant.priority.utility, waited, suits: suits.collect() });
        entrant.available.fill(false);
    }
    let taken: Vec<usize> = inputs.days.iter().map(|day| pools_on(inputs, day.date, lab)).collect();
    let room =
        inputs.days.iter().zip(&taken).map(|(day, taken)| day.max_tests.saturating_sub(*taken)).collect();
    let free = inputs.tests.saturating_sub(taken.iter().sum());
    for (place, day) in season::own_tests(&waiting, room, free) {
        inputs.kept.push(PlannedPool {
            date: inputs.days[day].date,
            members: vec![ids[place]],
            alone: true,
            is_new: true,
        });
    }
    Ok(())
}

/// Those that the day's standing invitations take.
fn pools_on(inputs: &Inputs, date: Date, lab: &Lab) -> usize {
    let kept = inputs.kept.iter().filter(|pool| pool.date == date);
    if inputs.terms.is_none() {
        return kept.count();
    }
    let mut load = Load::default();
    for (pool, id) in kept.flat_map(|pool| pool.members.iter().map(move |id| (pool, id))) {
        if let Ok(place) = inputs.people.binary_search_by_key(id, |entrant| entrant.id) {
            let Entrant { priority, turn, .. } = &inputs.people[place];
            load.add(lab, priority.p_healthy, turn.map_or(1.0, |turn| turn.attendance), pool.alone);
        }
    }
    load.planned_pools(lab)
}
