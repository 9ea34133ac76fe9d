//! The lab's view of its tubes and pools.

use std::collections::HashMap;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::Call;
use sea_orm::{ColumnTrait, QueryFilter, Select};

use super::check_in::Places;
use super::{Cqs, Rejection, Seen, Step, retests, tubes};
use crate::audit;
use crate::db::tables::{invitation, pool, pool_event, sample};
use crate::db::{Json, On, Tx};
use crate::people::{Named, Names};
use crate::schedule::invitations;
use crate::{Actor, Context, Error, Permission, PoolId, Result, RunId, SampleId};

#[derive(Clone, Debug)]
pub struct Tube {
    pub id: SampleId,
    pub code: String,
    pub person: Named,
    pub taken_at: Timestamp,
    pub is_walk_in: bool,
    pub rejected: Option<Rejection>,
    /// With its code.
    pub pool: Option<(PoolId, String)>,
    /// Its pool has been run, so it can no longer be taken back.
    pub is_run: bool,
}

#[derive(Clone, Debug)]
pub struct Test {
    pub seen: Seen,
    pub code: String,
    pub date: Date,
    /// The pool of which this is a retest.
    pub parent: Option<PoolId>,
    pub is_run: bool,
    pub is_cancelled: bool,
    pub entered: Option<Call>,
    pub entered_by_actor: bool,
    /// Entered as negative, though a viral target has a Cq below the cutoff.
    pub is_doubtful: bool,
    pub released: Option<Call>,
    pub cqs: Cqs,
    pub repeats: i64,
    pub tubes: Vec<Tube>,
}

pub struct Day {
    pub date: Date,
    /// `None` if nothing was published for it.
    pub intake: Option<Intake>,
    pub expected: Vec<Named>,
    /// Newest first.
    pub tubes: Vec<Tube>,
    pub tests: Vec<Test>,
}

#[derive(Clone, Copy, Debug)]
pub struct Intake {
    pub is_closed: bool,
    pub tests: i64,
    pub free_places: i64,
}

/// All that waits for a result or for release, whatever its day.
pub struct Queue {
    pub tests: Vec<Test>,
    /// The positive pools whose retests have all been entered as negative.
    pub unexplained: Vec<PoolId>,
}

pub struct PoolPage {
    pub test: Test,
    pub retests: Vec<Test>,
    /// Oldest first.
    pub history: Vec<PastStep>,
}

pub struct PastStep {
    pub at: Timestamp,
    pub by: String,
    pub step: Step,
    pub before: Option<Call>,
    pub after: Option<Call>,
    pub reason: Option<String>,
    pub run: Option<RunId>,
}

pub(crate) fn open_tests() -> Select<pool::Entity> {
    pool::with(pool::Column::Call.is_null()).filter(pool::Column::Cancelled.eq(false))
}

/// That date, or today.
pub async fn day(ctx: &Context, actor: &Actor, date: Option<Date>) -> Result<Day> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let date = date.unwrap_or(tx.today());
    let places = Places::taken(&tx, date).await?;
    let intake = tx.lab_day(date).await?.map(|day| Intake {
        is_closed: day.closed,
        tests: day.tests,
        free_places: places.free(&day),
    });
    let invited = tx.all(invitations::open().filter(invitation::Column::Date.eq(On(date)))).await?;
    let names = Names::load(&tx, invited.iter().map(|row| row.person).collect()).await?;
    let mut expected: Vec<Named> = invited.iter().map(|row| names.get(row.person)).collect();
    expected.sort_by_cached_key(Named::sort_key);
    let samples = tx.all(sample::newest(sample::Column::Date.eq(On(date)))).await?;
    let pools =
        tx.all(pool::with(pool::Column::Date.eq(On(date))).filter(pool::Column::Cancelled.eq(false))).await?;
    Ok(Day {
        date,
        intake,
        expected,
        tubes: describe(&tx, samples).await?,
        tests: tests(&tx, actor, pools).await?,
    })
}

pub async fn queue(ctx: &Context, actor: &Actor) -> Result<Queue> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let open = tx.all(open_tests()).await?;
    let mut unexplained = Vec::new();
    for parent in open.iter().filter_map(|pool| pool.parent) {
        if !unexplained.contains(&parent)
            && retests::is_unexplained(&tx.get(pool::Entity, parent).await?, &retests::of(&tx, parent).await?)
        {
            unexplained.push(parent);
        }
    }
    Ok(Queue { tests: tests(&tx, actor, open).await?, unexplained })
}

pub async fn to_destroy(ctx: &Context, actor: &Actor) -> Result<Vec<Tube>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    describe(&tx, tubes::no_longer_needed(&tx).await?).await
}

pub async fn pool(ctx: &Context, actor: &Actor, id: PoolId) -> Result<PoolPage> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let test = tests(&tx, actor, vec![tx.get(pool::Entity, id).await?]).await?.remove(0);
    let agents = audit::agent_names(&tx).await?;
    let step = |row: pool_event::Model| {
        let reason =
            row.reason.map(|reason| reason.open(tx.key(), row.id)).transpose()?.map(|remark| remark.0);
        let (before, after) = (row.before.map(|call| call.0), row.after.map(|call| call.0));
        let by = agents.get(&row.agent.0).cloned().unwrap_or_default();
        Ok(PastStep { at: row.at.0, by, step: row.step.0, before, after, reason, run: row.run })
    };
    let history = tx.all(pool_event::with(pool_event::Column::Pool.eq(id))).await?.into_iter().map(step);
    let history = history.collect::<Result<_>>()?;
    Ok(PoolPage { test, retests: tests(&tx, actor, retests::of(&tx, id).await?).await?, history })
}

pub(super) async fn tube(tx: &Tx<'_>, id: SampleId) -> Result<Tube> {
    describe(tx, vec![tx.get(sample::Entity, id).await?]).await?.pop().ok_or(Error::NotFound)
}

async fn describe(tx: &Tx<'_>, samples: Vec<sample::Model>) -> Result<Vec<Tube>> {
    let names = Names::load(tx, samples.iter().map(|sample| sample.person).collect()).await?;
    let mut pools: HashMap<PoolId, pool::Model> = HashMap::new();
    for id in samples.iter().filter_map(|sample| sample.pool) {
        if let std::collections::hash_map::Entry::Vacant(place) = pools.entry(id) {
            place.insert(tx.get(pool::Entity, id).await?);
        }
    }
    let tube = |sample: sample::Model| {
        let pool = sample.pool.and_then(|id| pools.get(&id));
        Tube {
            id: sample.id,
            code: sample.tube,
            person: names.get(sample.person),
            taken_at: sample.taken_at.0,
            is_walk_in: sample.invitation.is_none(),
            rejected: sample.rejected.map(|reason| reason.0),
            pool: pool.map(|pool| (pool.id, pool.code.clone())),
            is_run: pool.is_some_and(|pool| pool.started),
        }
    };
    Ok(samples.into_iter().map(tube).collect())
}

pub(super) async fn tests(tx: &Tx<'_>, actor: &Actor, pools: Vec<pool::Model>) -> Result<Vec<Test>> {
    let finds_virus =
        |(target, &cq): (&String, &f64)| tx.settings.assays.iter().any(|assay| assay.finds_virus(target, cq));
    let mut tests = Vec::new();
    for pool in pools {
        tests.push(Test {
            tubes: describe(tx, tx.members(&pool).await?).await?,
            seen: Seen { pool: pool.id, version: pool.version },
            date: pool.date.0,
            parent: pool.parent,
            is_run: pool.started,
            is_cancelled: pool.cancelled,
            entered: pool.awaiting_release(),
            entered_by_actor: pool.entered_by == Some(Json(actor.agent)),
            is_doubtful: pool.awaiting_release() == Some(Call::Negative)
                && pool.cqs.0.iter().any(finds_virus),
            released: pool.released(),
            repeats: pool.repeats,
            cqs: pool.cqs.0,
            code: pool.code,
        });
    }
    Ok(tests)
}
