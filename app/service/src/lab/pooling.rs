//! Pooling the samples that really came, within the day's tests.

use std::collections::{BTreeMap, HashMap};

use jiff::SignedDuration;
use jiff::civil::Date;
use protocol::{Phase, pool_code};
use sea_orm::{ColumnTrait, QueryFilter};
use solver::{Limits, Options, Person, Population, pool_welfare};

use super::worth::Worth;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On};
use crate::invitations::{self, InvitationState, invitation};
use crate::outbox::{self, Notice};
use crate::testing::schema::{FIRST_ROUND, IntakeState, TestState, intake, sample, test};
use crate::testing::{intakes, samples, tests};
use crate::{Actor, Context, Error, InvitationId, Permission, Refusal, Result, SampleId};

/// After this, being told that one did not come is of no use.
const NEWS_FOR: SignedDuration = SignedDuration::from_hours(12);
/// How often the pools are chosen anew because a tube came or went meanwhile.
const MOST_TRIES: usize = 5;

/// What the pools are chosen for. They are stored only if it is still the same.
#[derive(PartialEq)]
struct Tubes {
    intake: intake::Model,
    samples: Vec<sample::Model>,
}

/// Makes the day's pools, and tells those who did not come. A second time, it does nothing.
pub async fn close_intake(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let _desk_waits = ctx.pooling.write().await;
    for _ in 0..MOST_TRIES {
        let tx = ctx.read().await?;
        let tubes = Tubes::on(&tx, date).await?;
        if tubes.intake.is_closed() {
            return Ok(());
        }
        let pools = choose_pools(tx, &tubes).await?;

        let tx = ctx.write().await?;
        if Tubes::on(&tx, date).await? == tubes {
            close(&tx, actor, tubes.intake, &pools).await?;
            return tx.commit().await;
        }
    }
    Err(Refusal::Stale.into())
}

impl Tubes {
    async fn on(tx: &ReadTx, date: Date) -> Result<Self> {
        let intake = intakes::on(tx, date).await?.filter(|_| date <= tx.today()).ok_or(Refusal::NoIntake)?;
        Ok(Self { intake, samples: tx.all(samples::usable_on(date)).await? })
    }
}

async fn close(tx: &WriteTx, actor: &Actor, intake: intake::Model, pools: &[Vec<SampleId>]) -> Result {
    let date = intake.date.0;
    // An intake that was opened again has cancelled pools, which keep their codes.
    let earlier = tx.count(test::with(test::Column::Date.eq(intake.date))).await?;
    for (number, members) in (earlier + 1..).zip(pools) {
        tests::create(tx, pool_code(date, number), date, None, members).await?;
    }
    tell_no_shows(tx, &intake).await?;
    audit::record(tx, actor, Event::IntakeClosed, Some(intake.id.0)).await?;
    tx.update(&intake::Model { state: Json(IntakeState::Closed), tests: pools.len() as i64, ..intake }).await
}

/// Marks the day's pools as run, so that no late tube joins one.
pub async fn start_run(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let of_day = tests::in_phase([Phase::Planned]).filter(test::Column::Date.eq(On(date)));
    for pool in tx.all(of_day.filter(test::Column::Round.eq(FIRST_ROUND))).await? {
        audit::record(&tx, actor, Event::PoolStarted, Some(pool.id.0)).await?;
        tx.update(&pool.after(TestState::start)?).await?;
    }
    tx.commit().await
}

/// It ends the transaction before it solves.
async fn choose_pools(tx: ReadTx, Tubes { intake, samples }: &Tubes) -> Result<Vec<Vec<SampleId>>> {
    let (alone, shared): (Vec<_>, Vec<_>) = samples.iter().cloned().partition(|sample| sample.alone);
    let people = Worth::on(&tx, intake.date.0).await?.of_each(&shared)?;
    let planned = as_planned(&tx, intake, &shared).await?;
    let ctx = tx.ctx.clone();
    drop(tx);

    let tests = (intake.tests as usize).saturating_sub(alone.len());
    let pool_size = intake.pool_size as usize;
    let pools =
        ctx.compute(move || solve(&people, tests, pool_size, planned)).await?.map_err(Error::internal)?;

    // By the time of check-in: the solver's order would rank people by their utility.
    let pools = pools.iter().map(|pool| pool.iter().map(|&member| shared[member].id).collect());
    let mut pools: Vec<Vec<SampleId>> = pools.chain(alone.iter().map(|sample| vec![sample.id])).collect();
    pools.sort_by_key(|members| members.iter().min().copied());
    Ok(pools)
}

/// Pools that hold everyone: the solver's, or the `planned` ones if those are better.
fn solve(
    people: &[Person],
    tests: usize,
    pool_size: usize,
    planned: Option<Vec<Vec<usize>>>,
) -> Result<Vec<Vec<usize>>, solver::Error> {
    let mut options = Options::default();
    options.test_everyone = true;
    let solution =
        solver::allocate(&Population::new(people.to_vec())?, Limits::new(tests, pool_size)?, &options)?;
    let solved: Vec<Vec<usize>> = solution.pools.into_iter().map(|pool| pool.members).collect();

    let total = |pools: &[Vec<usize>]| -> f64 {
        pools.iter().map(|pool| pool_welfare(pool.iter().map(|&member| people[member]))).sum()
    };
    Ok(planned.filter(|planned| planned.len() <= tests && total(planned) > total(&solved)).unwrap_or(solved))
}

/// The weekly plan's pools, restricted to these samples. There are none with a walk-in among them.
async fn as_planned(
    tx: &ReadTx,
    intake: &intake::Model,
    samples: &[sample::Model],
) -> Result<Option<Vec<Vec<usize>>>> {
    let invitations = tx.all(invitation::with(invitation::Column::Intake.eq(intake.id))).await?;
    let planned: HashMap<InvitationId, i64> =
        invitations.iter().map(|row| (row.id, row.planned_pool)).collect();
    let mut pools: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    for (index, sample) in samples.iter().enumerate() {
        let Some(&pool) = sample.invitation.and_then(|id| planned.get(&id)) else { return Ok(None) };
        pools.entry(pool).or_default().push(index);
    }
    Ok(Some(pools.into_values().collect()))
}

async fn tell_no_shows(tx: &WriteTx, intake: &intake::Model) -> Result {
    let is_news = tx.now < intake.closes_at.0 + NEWS_FOR;
    for row in tx.all(invitations::open_on(intake.date.0)).await? {
        let state = match invitations::final_state(tx, &row).await? {
            // They were told to stay away.
            InvitationState::Missed if invitations::are_on_hold(tx, row.person).await? => {
                InvitationState::Cancelled
            }
            state => state,
        };
        if is_news && state == InvitationState::Missed {
            outbox::queue(tx, row.person, Notice::Missed { date: intake.date.0 }).await?;
        }
        invitations::set_state(tx, row, state).await?;
    }
    Ok(())
}
