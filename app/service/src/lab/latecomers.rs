//! Tubes that come after their intake has closed.

use protocol::Phase;
use sea_orm::{ColumnTrait, QueryFilter};
use solver::pool_welfare;

use super::worth::{Worth, isolating};
use crate::context::{ReadTx, WriteTx};
use crate::testing::schema::{FIRST_ROUND, TestState, intake, sample, test};
use crate::testing::tests;
use crate::{Refusal, Result, plans};

/// The pools that have not been run and have room, but for those of someone who must be kept apart.
pub(super) async fn with_spare_place(
    tx: &ReadTx,
    intake: &intake::Model,
) -> Result<Vec<(test::Model, Vec<sample::Model>)>> {
    let planned = tests::in_phase([Phase::Planned])
        .filter(test::Column::Date.eq(intake.date))
        .filter(test::Column::Round.eq(FIRST_ROUND))
        .filter(test::Column::Size.lt(intake.pool_size));
    let claimed = tests::claimed_by_uploads(tx).await?;
    let mut planned = tx.all(planned).await?;
    planned.retain(|pool| !claimed.contains(&pool.id));
    let mut members = tests::members_of_each(tx, planned.iter().map(|pool| pool.id)).await?;
    let isolating = isolating(tx, intake.date.0).await?;
    let is_apart = |sample: &sample::Model| sample.alone || isolating.contains(&sample.person);
    let pools = planned.into_iter().map(|pool| (members.remove(&pool.id).unwrap_or_default(), pool));
    Ok(pools
        .filter(|(members, _)| !members.iter().any(is_apart))
        .map(|(members, pool)| (pool, members))
        .collect())
}

/// A pool that lost its last tube before it was run, if the week can still pay for it.
pub(super) async fn emptied_pool(tx: &ReadTx, intake: &intake::Model) -> Result<Option<test::Model>> {
    let cancelled = tests::in_phase([Phase::Cancelled]).filter(test::Column::Date.eq(intake.date));
    let mut emptied = tx.all(cancelled.filter(test::Column::Round.eq(FIRST_ROUND))).await?;
    emptied.retain(|pool| !pool.state.0.is_run());
    let can_pay = plans::tests_left(tx, intake.date.0).await? > 0;
    Ok(emptied.pop().filter(|_| can_pay))
}

/// With full pools, a late invitee has a seat for as long as none of the day's pools has been run.
pub(super) async fn can_get_a_new_pool(tx: &ReadTx, intake: &intake::Model) -> Result<bool> {
    let pools = tx.all(tests::not_cancelled().filter(test::Column::Date.eq(intake.date))).await?;
    Ok(tx.settings.rules.full_pools && !pools.iter().any(|pool| pool.state.0.is_run()))
}

/// Gives the tube the spare place where it adds the most welfare, or else an emptied pool or a new one.
pub(super) async fn seat(tx: &WriteTx, late: &sample::Model, worth: &Worth) -> Result {
    let intake = tx.get(intake::by_id(late.intake)).await?;
    let mut gains = Vec::new();
    for (pool, members) in with_spare_place(tx, &intake).await?.into_iter().filter(|_| !late.alone) {
        let mut people = worth.of_each(&members)?;
        let without = pool_welfare(people.clone());
        people.push(worth.of(late.person)?);
        gains.push((pool_welfare(people) - without, pool));
    }
    let pool = match gains.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, pool)) => pool,
        None => {
            let pool = match emptied_pool(tx, &intake).await? {
                Some(emptied) => emptied.after(TestState::reopen)?,
                None if can_get_a_new_pool(tx, &intake).await? => {
                    tests::create_pool(tx, intake.date.0, &[]).await?
                }
                None => return Err(Refusal::TooLate.into()),
            };
            tx.update(&intake::Model { tests: intake.tests + 1, ..intake }).await?;
            pool
        }
    };
    tests::add_member(tx, pool, late.id).await.map(drop)
}
