//! Gathering the question that the solver is asked about a week.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use protocol::WeekLimits;
use sea_orm::{ColumnTrait, QueryFilter};

use super::dates::plannable_dates;
use super::eligibility::Eligibility;
use super::priorities;
use crate::context::ReadTx;
use crate::db::{Json, in_week};
use crate::invitations::{InvitationState, invitation};
use crate::people::Scope;
use crate::plans::schema::{DayLimits, Entrant, Inputs, PlannedPool};
use crate::testing::intakes;
use crate::{Refusal, Result};

pub(super) async fn gather(tx: &ReadTx, week: Date, limits: WeekLimits) -> Result<Inputs> {
    let plannable = plannable_dates(tx, week).await?;
    if plannable.is_empty() {
        return Err(Refusal::NoDayLeft.into());
    }
    let tests = (limits.tests as usize).saturating_sub(tests_fixed(tx, week, &plannable).await?);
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
    let entrant = |(id, priority)| {
        let available =
            days.iter().map(|day| day.max_tests > 0 && eligibility.can_invite(id, day.date)).collect();
        ids.contains(&id).then_some(Entrant { id, priority, available })
    };
    let people = priorities::load(tx, week).await?.into_iter().filter_map(entrant).collect();

    let mut inputs = Inputs { tests, days, people, kept };
    set_aside_own_tests(&mut inputs, &eligibility)?;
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
    let mut pools: BTreeMap<i64, PlannedPool> = BTreeMap::new();
    for row in tx.all(invitation::with(in_week(invitation::Column::Date, week)).filter(holding)).await? {
        let empty = PlannedPool { date: row.date.0, members: Vec::new(), alone: row.alone, is_new: false };
        pools.entry(row.planned_pool).or_insert(empty).members.push(row.person);
    }
    Ok(pools.into_values().filter(|pool| dates.contains(&pool.date)).collect())
}

/// Those who must be tested alone get their earliest day, the neediest first. They take half
/// of the free tests at most, so that an outbreak does not stop everyone else's testing.
fn set_aside_own_tests(inputs: &mut Inputs, eligibility: &Eligibility) -> Result {
    let mut left = inputs.tests.saturating_sub(inputs.kept.len()).div_ceil(2);
    let mut waiting: Vec<_> =
        inputs.people.iter_mut().filter(|one| eligibility.needs_own_test(one.id)).collect();
    waiting.sort_by(|a, b| b.priority.utility.total_cmp(&a.priority.utility));
    for entrant in waiting {
        let candidate = entrant.priority.candidate()?;
        let has_room =
            |day: &DayLimits| inputs.kept.iter().filter(|pool| pool.date == day.date).count() < day.max_tests;
        let suits = |&(index, day): &(usize, &DayLimits)| {
            entrant.available[index] && candidate.utility_on(index) > 0.0 && has_room(day)
        };
        let has_test = eligibility.has_own_test(entrant.id)
            || inputs.kept.iter().any(|pool| pool.members.contains(&entrant.id));
        if let Some((_, day)) = inputs.days.iter().enumerate().find(suits).filter(|_| left > 0 && !has_test) {
            inputs.kept.push(PlannedPool {
                date: day.date,
                members: vec![entrant.id],
                alone: true,
                is_new: true,
            });
            left -= 1;
        }
        entrant.available.fill(false);
    }
    Ok(())
}
