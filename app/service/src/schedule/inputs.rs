//! The question that the solver is asked about a week. A plan keeps it, sealed.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use protocol::WeekLimits;
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::eligibility::Eligibility;
use super::priorities::{self, Priority};
use super::{InvitationState, PlannedPool, in_week};
use crate::access::history::Whom;
use crate::db::tables::invitation;
use crate::db::{Json, Sealable, Tx};
use crate::{PersonId, Refusal, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inputs {
    /// What the days that can no longer change have left over.
    pub(super) tests: usize,
    pub(super) days: Vec<DayLimits>,
    pub(super) people: Vec<Entrant>,
    /// Pools that the solver must keep: those published, and new tests for one person alone.
    pub(super) kept: Vec<PlannedPool>,
}

impl Sealable for Inputs {
    const LABEL: &'static str = "plan";
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct DayLimits {
    pub date: Date,
    pub min_tests: usize,
    pub max_tests: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Entrant {
    pub id: PersonId,
    pub priority: Priority,
    /// For each lab day, whether a new pool may hold them.
    pub available: Vec<bool>,
}

pub(super) async fn gather(tx: &Tx<'_>, week: Date, limits: WeekLimits) -> Result<Inputs> {
    let plannable = tx.plannable_dates(week).await?;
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

    let eligibility = Eligibility::load(tx, Whom::Everyone, week).await?;
    let ids: BTreeSet<_> =
        eligibility.people().chain(kept.iter().flat_map(|pool| pool.members.clone())).collect();
    let entrant = |(id, priority)| {
        let available =
            days.iter().map(|day| day.max_tests > 0 && eligibility.can_invite(id, day.date)).collect();
        ids.contains(&id).then_some(Entrant { id, priority, available })
    };
    let people = priorities::load(tx, week).await?.into_iter().filter_map(entrant).collect();

    let mut inputs = Inputs { tests, days, people, kept };
    inputs.set_aside_own_tests(&eligibility)?;
    Ok(inputs)
}

/// The tests that belong to days which can no longer change.
pub(super) async fn tests_fixed(tx: &Tx<'_>, week: Date, plannable: &[Date]) -> Result<usize> {
    let days = tx.lab_days(week).await?;
    Ok(days.iter().filter(|day| !plannable.contains(&day.date.0)).map(|day| day.tests as usize).sum())
}

/// The published pools of these dates, without those who have since dropped out of them.
pub(super) async fn standing_pools(tx: &Tx<'_>, week: Date, dates: &[Date]) -> Result<Vec<PlannedPool>> {
    let holding =
        invitation::Column::State.is_in([InvitationState::Invited, InvitationState::Attended].map(Json));
    let mut pools: BTreeMap<i64, PlannedPool> = BTreeMap::new();
    for row in tx.all(invitation::with(in_week(invitation::Column::Date, week)).filter(holding)).await? {
        let empty = PlannedPool { date: row.date.0, members: Vec::new(), alone: row.alone, is_new: false };
        pools.entry(row.planned_pool).or_insert(empty).members.push(row.person);
    }
    Ok(pools.into_values().filter(|pool| dates.contains(&pool.date)).collect())
}

impl Inputs {
    /// `ids` are in order.
    pub(crate) fn without(mut self, ids: &[i64]) -> Self {
        self.people.retain(|entrant| ids.binary_search(&entrant.id.0).is_err());
        self
    }

    /// Those who must be tested alone get their earliest day, the neediest first. They take half
    /// of the free tests at most, so that an outbreak does not stop everyone else's testing.
    fn set_aside_own_tests(&mut self, eligibility: &Eligibility) -> Result {
        let mut left = self.tests.saturating_sub(self.kept.len()).div_ceil(2);
        let mut waiting: Vec<_> =
            self.people.iter_mut().filter(|one| eligibility.needs_own_test(one.id)).collect();
        waiting.sort_by(|a, b| b.priority.utility.total_cmp(&a.priority.utility));
        for entrant in waiting {
            let candidate = entrant.priority.candidate()?;
            let has_room = |day: &DayLimits| {
                self.kept.iter().filter(|pool| pool.date == day.date).count() < day.max_tests
            };
            let suits = |&(index, day): &(usize, &DayLimits)| {
                entrant.available[index] && candidate.utility_on(index) > 0.0 && has_room(day)
            };
            let has_test = eligibility.has_own_test(entrant.id)
                || self.kept.iter().any(|pool| pool.members.contains(&entrant.id));
            if let Some((_, day)) = self.days.iter().enumerate().find(suits).filter(|_| left > 0 && !has_test)
            {
                self.kept.push(PlannedPool {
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
}
