//! Pooling the samples that really came, within the day's tests.

use std::collections::{BTreeMap, HashMap};

use jiff::SignedDuration;
use jiff::civil::Date;
use sea_orm::{ColumnTrait, QueryFilter};
use solver::{Limits, Options, Person, Population};

use super::check_in::usable_samples;
use super::worth::{Worth, isolating, welfare};
use crate::audit::{self, Event};
use crate::db::tables::{invitation, lab_day, pool, sample};
use crate::db::{Json, On, Tx};
use crate::mail::{self, Notice};
use crate::schedule::{InvitationState, invitations};
use crate::{Actor, Context, Error, Permission, PersonId, PoolId, Refusal, Result};

/// After this, being told that one did not come is of no use.
const NEWS_FOR: SignedDuration = SignedDuration::from_hours(12);

/// Makes the day's pools, and tells those who did not come. A second time, it does nothing.
pub async fn close_intake(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let day = tx.lab_day(date).await?.filter(|_| date <= tx.today()).ok_or(Refusal::NoIntake)?;
    if day.closed {
        return Ok(());
    }
    let pools = choose_pools(&tx, &day).await?;
    for (number, members) in (1..).zip(&pools) {
        let code = format!("P{}-{number:02}", date.strftime("%y%m%d"));
        let pool = new_pool(&tx, code, date, members.len());
        tx.insert(&pool).await?;
        for member in members {
            tx.update(&sample::Model { pool: Some(pool.id), ..member.clone() }).await?;
        }
    }
    tx.update(&lab_day::Model { closed: true, tests: pools.len() as i64, ..day }).await?;
    tell_no_shows(&tx, date).await?;
    audit::record(&tx, actor, Event::IntakeClosed, Some(day.id)).await?;
    tx.commit().await
}

/// Marks the day's pools as run, so that no late tube joins one.
pub async fn start_run(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    for pool in tx.all(not_yet_run(date)).await? {
        mark_run(&tx, actor, pool).await?;
    }
    tx.commit().await
}

pub(super) async fn mark_run(tx: &Tx<'_>, actor: &Actor, pool: pool::Model) -> Result {
    if pool.started {
        return Ok(());
    }
    audit::record(tx, actor, Event::PoolStarted, Some(pool.id.0)).await?;
    tx.update(&pool::Model { started: true, ..pool }).await
}

pub(super) fn new_pool(tx: &Tx, code: String, date: Date, size: usize) -> pool::Model {
    pool::Model {
        id: tx.new_id(),
        code,
        date: On(date),
        size: size as i64,
        parent: None,
        retest_of: None,
        cancelled: false,
        started: false,
        entered: None,
        entered_by: None,
        cqs: Json::default(),
        call: None,
        repeats: 0,
        version: 0,
    }
}

async fn choose_pools(tx: &Tx<'_>, day: &lab_day::Model) -> Result<Vec<Vec<sample::Model>>> {
    let samples = tx.all(usable_samples(day.date.0)).await?;
    let (alone, shared): (Vec<_>, Vec<_>) = samples.into_iter().partition(|sample| sample.alone);
    let worth = Worth::on(tx, day.date.0).await?;
    let people = shared.iter().map(|sample| worth.of(sample.person)).collect::<Result<Vec<_>>>()?;
    let (tests, pool_size) = ((day.tests as usize).saturating_sub(alone.len()), day.pool_size as usize);

    let population = people.iter().map(|&(utility, p_healthy)| Person::new(utility, p_healthy));
    let population =
        population.collect::<Result<_, _>>().and_then(Population::new).map_err(Error::internal)?;
    let mut options = Options::default();
    options.test_everyone = true;
    let solve = move || solver::allocate(&population, Limits::new(tests, pool_size)?, &options);
    let solution =
        tokio::task::spawn_blocking(solve).await.map_err(Error::internal)?.map_err(Error::internal)?;
    let mut pools: Vec<Vec<usize>> = solution.pools.into_iter().map(|pool| pool.members).collect();

    let total = |pools: &[Vec<usize>]| -> f64 {
        pools.iter().map(|pool| welfare(pool.iter().map(|&member| people[member]))).sum()
    };
    if let Some(planned) = as_planned(tx, day.date.0, &shared).await?
        && planned.len() <= tests
        && total(&planned) > total(&pools)
    {
        pools = planned;
    }
    // By the time of check-in: the solver's order would rank people by their utility.
    let pools = pools.iter().map(|pool| pool.iter().map(|&member| shared[member].clone()).collect());
    let mut pools: Vec<Vec<sample::Model>> =
        pools.chain(alone.into_iter().map(|sample| vec![sample])).collect();
    pools.sort_by_key(|members| members.iter().map(|sample| sample.id).min());
    Ok(pools)
}

/// The weekly plan's pools, restricted to these samples. There are none with a walk-in among them.
async fn as_planned(tx: &Tx<'_>, date: Date, samples: &[sample::Model]) -> Result<Option<Vec<Vec<usize>>>> {
    let invitations = tx.all(invitation::with(invitation::Column::Date.eq(On(date)))).await?;
    let planned: HashMap<i64, i64> = invitations.iter().map(|row| (row.id, row.planned_pool)).collect();
    let mut pools: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    for (index, sample) in samples.iter().enumerate() {
        let Some(&pool) = sample.invitation.and_then(|id| planned.get(&id)) else { return Ok(None) };
        pools.entry(pool).or_default().push(index);
    }
    Ok(Some(pools.into_values().collect()))
}

async fn tell_no_shows(tx: &Tx<'_>, date: Date) -> Result {
    let is_news = tx.now < tx.calendar().intake_closes(date) + NEWS_FOR;
    for row in tx.all(invitations::open().filter(invitation::Column::Date.eq(On(date)))).await? {
        let state = invitations::final_state(tx, &row).await?;
        if is_news && state == InvitationState::Missed {
            mail::queue(tx, row.person, Notice::Missed { date }).await?;
        }
        invitations::set_state(tx, row, state).await?;
    }
    Ok(())
}

fn not_yet_run(date: Date) -> sea_orm::Select<pool::Entity> {
    pool::with(pool::Column::Date.eq(On(date)))
        .filter(pool::Column::Started.eq(false))
        .filter(pool::Column::Cancelled.eq(false))
        .filter(pool::Column::Parent.is_null())
}

pub(super) async fn with_spare_place(tx: &Tx<'_>, day: &lab_day::Model) -> Result<Vec<pool::Model>> {
    let (mut apart, isolating) =
        (tx.all(usable_samples(day.date.0)).await?, isolating(tx, day.date.0).await?);
    apart.retain(|sample| sample.alone || isolating.contains(&sample.person));
    let mut pools = tx.all(not_yet_run(day.date.0).filter(pool::Column::Size.lt(day.pool_size))).await?;
    pools.retain(|pool| apart.iter().all(|sample| sample.pool != Some(pool.id)));
    Ok(pools)
}

/// Gives a late tube the spare place where it adds the most welfare.
pub(super) async fn seat_latecomer(tx: &Tx<'_>, person: PersonId) -> Result<PoolId> {
    let day = tx.lab_day(tx.today()).await?.ok_or(Refusal::NoIntake)?;
    let worth = Worth::on(tx, day.date.0).await?;
    let mut gains = Vec::new();
    for pool in with_spare_place(tx, &day).await? {
        let members = tx.members(&pool).await?;
        let members = members.iter().map(|sample| worth.of(sample.person)).collect::<Result<Vec<_>>>()?;
        let with_them = welfare(members.iter().copied().chain([worth.of(person)?]));
        gains.push((with_them - welfare(members.into_iter()), pool));
    }
    let (_, pool) = gains.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).ok_or(Refusal::TooLate)?;
    Ok(tx.revise(pool::Model { size: pool.size + 1, ..pool }).await?.id)
}
