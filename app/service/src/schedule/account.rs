//! A week's reactions: used, committed, expected and left.

use std::collections::{BTreeMap, HashMap};

use jiff::civil::Date;
use protocol::{Phase, WeekLimits, days_after};
use sea_orm::{ColumnTrait, QueryFilter};
use season::{Account, Lab, Load, PastWeek, Promise};

use crate::attendance::Habits;
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On, in_week};
use crate::plans::schema::{Priority, evening, published_week};
use crate::testing::schema::{FIRST_ROUND, intake, test};
use crate::testing::{intakes, samples, tests};
use crate::{PersonId, Result, invitations};

/// Stands for a round of its own: a day's repeats are one run.
const REPEATS: i64 = 0;

/// What the expected reactions are worked out from.
pub(super) struct Forecast<'a> {
    pub lab: &'a Lab,
    pub priorities: &'a BTreeMap<PersonId, Priority>,
    pub habits: &'a Habits,
}

/// Nothing is expected for the days that are `left_out`.
pub(super) async fn of_week(
    tx: &ReadTx,
    week: Date,
    budget: usize,
    forecast: &Forecast<'_>,
    left_out: &[Date],
) -> Result<Account> {
    let tests = tx.all(test::with(in_week(test::Column::Date, week))).await?;
    let controls = tx
        .find(published_week::by_week(On(week)))
        .await?
        .map_or(forecast.lab.controls, |row| row.controls as usize);
    let (used, committed) = reactions(&tests, controls);
    let mut expected = forecast.retests(tx, &tests).await?;
    for intake in intakes::of_week(tx, week).await? {
        if !intake.is_closed() && !left_out.contains(&intake.date.0) {
            expected += forecast.day(tx, &intake).await?;
        }
    }
    Ok(Account {
        budget,
        carried: season::carried(earlier_weeks(tx, week).await?, budget),
        used,
        committed,
        expected,
    })
}

/// Those that have been run, and those that wait to be. A day's tests of one round count as one run.
fn reactions(tests: &[test::Model], controls: usize) -> (usize, usize) {
    let (mut used, mut committed, mut runs) = (0, 0, HashMap::new());
    for test in tests {
        let (repeats, was_run) = (test.repeats as usize, test.state.0.is_run());
        let (done, waiting) = match test.phase.0 {
            Phase::Cancelled => (if was_run { repeats.max(1) } else { 0 }, 0),
            Phase::Planned => (0, 1),
            _ if test.awaits_repeat() => (repeats, 1),
            _ => (repeats + 1, 0),
        };
        (used, committed) = (used + done, committed + waiting);
        for (round, place) in
            [(test.round, 1), (REPEATS, 2)].into_iter().filter(|&(_, place)| done + waiting >= place)
        {
            *runs.entry((test.date.0, round)).or_insert(false) |= done >= place;
        }
    }
    let runs_done = runs.values().filter(|&&is_done| is_done).count();
    (used + controls * runs_done, committed + controls * (runs.len() - runs_done))
}

/// Only those that were published under one budget.
async fn earlier_weeks(tx: &ReadTx, before: Date) -> Result<Vec<PastWeek>> {
    let mut rows = tx.all(published_week::with(published_week::Column::Week.lt(On(before)))).await?;
    rows.sort_by_key(|row| row.week);
    let open = tx.all(intakes::open()).await?;
    let mut weeks = Vec::new();
    for row in rows {
        let (Some(budget), week) = (row.budget, row.week.0) else { continue };
        let (used, committed) =
            reactions(&tx.all(test::with(in_week(test::Column::Date, week))).await?, row.controls as usize);
        let is_over = !open.iter().any(|intake| (week..days_after(week, 7)).contains(&intake.date.0));
        weeks.push(PastWeek { budget: budget as usize, spent: used + committed, is_over });
    }
    Ok(weeks)
}

impl Forecast<'_> {
    fn p_healthy(&self, person: PersonId) -> f64 {
        self.priorities.get(&person).map_or(1.0, |priority| priority.p_healthy)
    }

    /// After the pools and the parts that have no released result yet.
    async fn retests(&self, tx: &ReadTx, tests: &[test::Model]) -> Result<f64> {
        let open: Vec<_> = tests.iter().filter(|test| test.state.0.is_open() && test.size > 1).collect();
        let members = tests::members_of_each(tx, open.iter().map(|test| test.id)).await?;
        let after = |test: &&test::Model| {
            let tubes = members.get(&test.id).into_iter().flatten();
            let chances: Vec<f64> = tubes.map(|sample| self.p_healthy(sample.person)).collect();
            let parts = open.iter().filter(|other| other.parent == test.parent).count();
            // One of a positive pool's parts is positive, as a rule.
            if test.round == FIRST_ROUND {
                self.lab.retests_of(&chances)
            } else {
                test.size as f64 / parts as f64
            }
        };
        Ok(open.iter().map(after).fold(0.0, |sum, retests| sum + retests))
    }

    async fn day(&self, tx: &ReadTx, intake: &intake::Model) -> Result<f64> {
        let mut load = Load::default();
        for row in tx.all(invitations::open_on(intake.date.0)).await? {
            load.add(self.lab, self.p_healthy(row.person), self.habits.of(row.person), row.alone);
        }
        for sample in tx.all(samples::usable_on(intake.date.0)).await? {
            load.add(self.lab, self.p_healthy(sample.person), 1.0, sample.alone);
        }
        // Without retests, spare tests make smaller pools.
        let planned =
            if self.lab.has_retests() || load.arrivals() == 0.0 { 0.0 } else { intake.tests as f64 };
        Ok(load.reactions(self.lab).max(planned))
    }
}

/// A draft that was made at another mark no longer knows what the week has left.
pub(super) async fn spending_mark(tx: &ReadTx, week: Date) -> Result<usize> {
    let evenings = evening::with(evening::Column::Week.eq(On(week))).filter(evening::Column::Invited.gt(0));
    Ok(tx.count(evenings).await? + tx.count(test::with(in_week(test::Column::Date, week))).await?)
}

pub(super) async fn record_terms(tx: &WriteTx, week: Date, limits: WeekLimits, promise: Promise) -> Result {
    let rules = tx.settings.rules;
    tx.delete(published_week::Entity, published_week::Column::Week.eq(On(week))).await?;
    tx.insert(&published_week::Model {
        id: tx.new_id(),
        week: On(week),
        budget: rules.one_budget.then_some(limits.tests.into()),
        controls: rules.controls.into(),
        promise: Json(promise),
    })
    .await
}
