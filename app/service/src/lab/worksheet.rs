//! The lab's view of its tubes and pools.

use std::collections::{BTreeSet, HashMap};

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Call, Rejection};
use sea_orm::{ColumnTrait, QueryFilter};

use super::places::Places;
use super::{Seen, follow_up, tubes};
use crate::context::ReadTx;
use crate::db::On;
use crate::people::{Named, Names};
use crate::testing::schema::{FIRST_ROUND, Step, TestState, sample, test, test_event};
use crate::testing::{intakes, tests};
use crate::{Actor, Context, Error, Permission, Result, RunId, SampleId, TestId, accounts, invitations};

#[derive(Clone, Debug)]
pub struct Tube {
    pub id: SampleId,
    pub code: String,
    pub person: Named,
    pub taken_at: Timestamp,
    pub is_walk_in: bool,
    pub rejected: Option<Rejection>,
    /// With its code.
    pub pool: Option<(TestId, String)>,
    /// Its pool has been run, so it can no longer be taken back.
    pub is_run: bool,
}

#[derive(Clone, Debug)]
pub struct Test {
    pub seen: Seen,
    pub code: String,
    pub date: Date,
    /// The pool, or the part of one, of which this is a retest.
    pub parent: Option<TestId>,
    /// It is a part of its parent, and its samples are tested alone only if it is positive.
    pub is_part: bool,
    pub state: TestState,
    pub entered_by_actor: bool,
    /// Entered as negative, though a viral target has a Cq below the cutoff.
    pub is_doubtful: bool,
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
    pub closes_at: Timestamp,
    pub tests: i64,
    pub free_places: i64,
}

/// All that waits for a result or for release, whatever its day.
pub struct Queue {
    pub tests: Vec<Test>,
    /// The positive pools whose retests have all been entered as negative.
    pub unexplained: Vec<TestId>,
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

/// That date, or today.
pub async fn day(ctx: &Context, actor: &Actor, date: Option<Date>) -> Result<Day> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let date = date.unwrap_or(tx.today());
    let places = Places::taken(&tx, date).await?;
    let intake = intakes::on(&tx, date).await?.map(|intake| Intake {
        is_closed: intake.is_closed(),
        closes_at: intake.closes_at.0,
        tests: intake.tests,
        free_places: places.free(&intake),
    });
    let invited = tx.all(invitations::open_on(date)).await?;
    let names = Names::load(&tx, invited.iter().map(|row| row.person).collect()).await?;
    let mut expected: Vec<Named> = invited.iter().map(|row| names.get(row.person)).collect();
    expected.sort_by_cached_key(Named::sort_key);
    let samples = tx.all(sample::newest(sample::Column::Date.eq(On(date)))).await?;
    let tests = tx.all(tests::not_cancelled().filter(test::Column::Date.eq(On(date)))).await?;
    Ok(Day {
        date,
        intake,
        expected,
        tubes: describe_tubes(&tx, samples).await?,
        tests: describe_tests(&tx, actor, tests).await?,
    })
}

pub async fn queue(ctx: &Context, actor: &Actor) -> Result<Queue> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let open = tx.all(tests::unsettled()).await?;
    let pools_to_explain =
        |test: &test::Model| test.parent.into_iter().chain(test.state.0.released().map(|_| test.id));
    let mut unexplained = Vec::new();
    for parent in open
        .iter()
        .filter(|test| test.state.0.entered().is_some())
        .flat_map(pools_to_explain)
        .collect::<BTreeSet<_>>()
    {
        unexplained.extend(follow_up::is_unexplained(&tx, parent).await?.then_some(parent));
    }
    Ok(Queue { tests: describe_tests(&tx, actor, open).await?, unexplained })
}

pub async fn to_destroy(ctx: &Context, actor: &Actor) -> Result<Vec<Tube>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    describe_tubes(&tx, tubes::no_longer_needed(&tx).await?).await
}

pub async fn pool(ctx: &Context, actor: &Actor, id: TestId) -> Result<PoolPage> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let test = describe_tests(&tx, actor, vec![tx.get(test::by_id(id)).await?]).await?.remove(0);
    let agents = accounts::agent_names(&tx).await?;
    let step = |row: test_event::Model| {
        let reason =
            row.reason.map(|reason| reason.open(tx.key(), row.id)).transpose()?.map(|remark| remark.0);
        let (before, after) = (row.before.map(|call| call.0), row.after.map(|call| call.0));
        let by = agents.get(&row.agent.0).cloned().unwrap_or_default();
        Ok(PastStep { at: row.at.0, by, step: row.step.0, before, after, reason, run: row.run })
    };
    let history = tx.all(test_event::with(test_event::Column::Test.eq(id))).await?.into_iter().map(step);
    let history = history.collect::<Result<_>>()?;
    Ok(PoolPage {
        test,
        retests: describe_tests(&tx, actor, tests::retests_of(&tx, id).await?).await?,
        history,
    })
}

pub(super) async fn tube(tx: &ReadTx, sample: sample::Model) -> Result<Tube> {
    describe_tubes(tx, vec![sample]).await?.pop().ok_or(Error::NotFound)
}

async fn describe_tubes(tx: &ReadTx, samples: Vec<sample::Model>) -> Result<Vec<Tube>> {
    let names = Names::load(tx, samples.iter().map(|sample| sample.person).collect()).await?;
    let pools = tests::holding_each(tx, &samples, FIRST_ROUND).await?;
    let claimed = tests::claimed_by_uploads(tx).await?;
    let tube = |sample: sample::Model| {
        let pool = pools.get(&sample.id);
        Tube {
            id: sample.id,
            code: sample.tube,
            person: names.get(sample.person),
            taken_at: sample.taken_at.0,
            is_walk_in: sample.invitation.is_none(),
            rejected: sample.state.0.rejection(),
            pool: pool.map(|pool| (pool.id, pool.code.clone())),
            is_run: pool.is_some_and(|pool| pool.state.0.is_run() || claimed.contains(&pool.id)),
        }
    };
    Ok(samples.into_iter().map(tube).collect())
}

pub(super) async fn describe_tests(tx: &ReadTx, actor: &Actor, rows: Vec<test::Model>) -> Result<Vec<Test>> {
    let members = tests::members_of_each(tx, rows.iter().map(|row| row.id)).await?;
    let tubes = describe_tubes(tx, members.values().flatten().cloned().collect()).await?;
    let tubes: HashMap<SampleId, Tube> = tubes.into_iter().map(|tube| (tube.id, tube)).collect();
    let test = |row: test::Model| Test {
        seen: Seen::of(&row),
        tubes: members.get(&row.id).into_iter().flatten().map(|sample| tubes[&sample.id].clone()).collect(),
        entered_by_actor: row.state.0.entered_by() == Some(&actor.agent),
        is_doubtful: row.is_doubtful(&tx.settings),
        is_part: row.is_part(),
        code: row.code,
        date: row.date.0,
        parent: row.parent,
        repeats: row.repeats,
        state: row.state.0,
    };
    Ok(rows.into_iter().map(test).collect())
}
