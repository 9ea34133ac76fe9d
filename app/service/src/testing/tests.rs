//! Finding, making and changing tests, and their members.

use std::collections::{BTreeSet, HashMap, HashSet};

use jiff::civil::Date;
use protocol::{Call, LabRefusal, Phase, Settings, pool_code};
use sea_orm::{ColumnTrait, ExprTrait, QueryFilter, Select};

use super::schema::{FIRST_ROUND, PART_ROUND, RETEST_ROUND, TestState, run, sample, test, test_member};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On};
use crate::{Result, SampleId, TestId};

impl test::Model {
    /// It was invalid, and its repeat has no result yet.
    pub fn awaits_repeat(&self) -> bool {
        self.repeats > 0 && self.lacks_result()
    }

    pub fn lacks_result(&self) -> bool {
        Phase::WITHOUT_RESULT.contains(&self.phase.0)
    }

    pub fn is_part(&self) -> bool {
        self.round == PART_ROUND
    }

    /// Entered as negative, though a viral target has a Cq below the cutoff.
    pub fn is_doubtful(&self, settings: &Settings) -> bool {
        let finds_virus =
            |(target, &cq): (&String, &f64)| settings.assays().any(|assay| assay.finds_virus(target, cq));
        self.state.0.entered() == Some(Call::Negative) && self.state.0.cqs().iter().any(finds_virus)
    }

    /// The test after a step of its life. One that comes to need a result again needs a new well.
    pub fn after(self, step: impl FnOnce(TestState) -> Result<TestState, LabRefusal>) -> Result<Self> {
        let had_result = !self.lacks_result();
        let state = step(self.state.0)?;
        let next = Self { phase: Json(state.phase()), state: Json(state), ..self };
        Ok(if had_result && next.lacks_result() { Self { plate: None, well: None, ..next } } else { next })
    }
}

pub fn in_phase(phases: impl IntoIterator<Item = Phase>) -> Select<test::Entity> {
    test::with(test::Column::Phase.is_in(phases.into_iter().map(Json)))
}

/// Those without a released result, or with a correction that waits for release.
pub fn unsettled() -> Select<test::Entity> {
    in_phase(Phase::UNSETTLED)
}

pub fn without_result() -> Select<test::Entity> {
    in_phase(Phase::WITHOUT_RESULT)
}

pub fn not_cancelled() -> Select<test::Entity> {
    test::with(test::Column::Phase.ne(Json(Phase::Cancelled)))
}

/// Those that are named by an upload which has been neither confirmed nor discarded.
pub async fn claimed_by_uploads(tx: &ReadTx) -> Result<HashSet<TestId>> {
    let uploads = tx.all(run::with(run::Column::ConfirmedAt.is_null())).await?;
    Ok(uploads.into_iter().flat_map(|run| run.tests.0).collect())
}

/// An upload has a result for its members as they are, so none may join or leave.
pub async fn is_claimed(tx: &ReadTx, test: &test::Model) -> Result<bool> {
    Ok(claimed_by_uploads(tx).await?.contains(&test.id))
}

pub async fn retests_of(tx: &ReadTx, parent: TestId) -> Result<Vec<test::Model>> {
    tx.all(not_cancelled().filter(test::Column::Parent.eq(parent))).await
}

/// The sample's test of that round, even if it was cancelled.
pub async fn holding(tx: &ReadTx, sample: SampleId, round: i64) -> Result<Option<test::Model>> {
    let Some(member) = tx.find(test_member::by_sample(sample, round)).await? else { return Ok(None) };
    tx.find(test::by_id(member.test)).await
}

/// As [`holding`], for many samples.
pub async fn holding_each(
    tx: &ReadTx,
    samples: &[sample::Model],
    round: i64,
) -> Result<HashMap<SampleId, test::Model>> {
    let of_round = test_member::with(test_member::Column::Round.eq(round));
    let members =
        tx.among(of_round, test_member::Column::Sample, samples.iter().map(|sample| sample.id)).await?;
    let ids: BTreeSet<TestId> = members.iter().map(|member| member.test).collect();
    let tests = tx.among(test::all(), test::Column::Id, ids).await?;
    let tests: HashMap<_, _> = tests.into_iter().map(|test| (test.id, test)).collect();
    Ok(members.iter().filter_map(|member| Some((member.sample, tests.get(&member.test)?.clone()))).collect())
}

/// In the order of their check-in.
pub async fn members(tx: &ReadTx, test: TestId) -> Result<Vec<sample::Model>> {
    Ok(members_of_each(tx, [test]).await?.remove(&test).unwrap_or_default())
}

pub async fn members_of_each(
    tx: &ReadTx,
    tests: impl IntoIterator<Item = TestId>,
) -> Result<HashMap<TestId, Vec<sample::Model>>> {
    let mut members = tx.among(test_member::all(), test_member::Column::Test, tests).await?;
    members.sort_by_key(|member| member.sample);
    let samples =
        tx.among(sample::all(), sample::Column::Id, members.iter().map(|member| member.sample)).await?;
    let samples: HashMap<_, _> = samples.into_iter().map(|sample| (sample.id, sample)).collect();
    let mut by_test: HashMap<_, Vec<_>> = HashMap::new();
    for member in members {
        by_test.entry(member.test).or_default().extend(samples.get(&member.sample).cloned());
    }
    Ok(by_test)
}

/// The day's next pool. Cancelled ones keep their codes.
pub async fn create_pool(tx: &WriteTx, date: Date, samples: &[SampleId]) -> Result<test::Model> {
    let earlier = tx.count(test::with(test::Column::Date.eq(On(date)))).await?;
    create(tx, pool_code(date, earlier + 1), date, None, samples).await
}

/// A planned test of the samples. With a `parent`, it is the retest of one, or a part if there are more.
pub async fn create(
    tx: &WriteTx,
    code: String,
    date: Date,
    parent: Option<&test::Model>,
    samples: &[SampleId],
) -> Result<test::Model> {
    let test = test::Model {
        id: tx.new_id(),
        code,
        date: On(date),
        round: match (parent, samples) {
            (None, _) => FIRST_ROUND,
            (Some(_), [_]) => RETEST_ROUND,
            (Some(_), _) => PART_ROUND,
        },
        parent: parent.map(|parent| parent.id),
        size: samples.len() as i64,
        phase: Json(Phase::Planned),
        state: Json(TestState::Planned),
        repeats: 0,
        plate: None,
        well: None,
        version: 0,
    };
    tx.insert(&test).await?;
    for &sample in samples {
        insert_member(tx, &test, sample).await?;
    }
    Ok(test)
}

pub async fn add_member(tx: &WriteTx, test: test::Model, sample: SampleId) -> Result<test::Model> {
    insert_member(tx, &test, sample).await?;
    revise(tx, test::Model { size: test.size + 1, ..test }).await
}

/// A test that loses its last member is cancelled.
pub async fn remove_member(tx: &WriteTx, test: test::Model, sample: SampleId) -> Result<test::Model> {
    let member = test_member::Column::Test.eq(test.id).and(test_member::Column::Sample.eq(sample));
    tx.delete(test_member::Entity, member).await?;
    let test = test::Model { size: test.size - 1, ..test };
    revise(tx, if test.size == 0 { test.after(TestState::discard)? } else { test }).await
}

async fn insert_member(tx: &WriteTx, test: &test::Model, sample: SampleId) -> Result {
    tx.insert(&test_member::Model { id: tx.new_id(), test: test.id, sample, round: test.round, part: None })
        .await
}

/// Of the sample's pool.
pub async fn set_part(tx: &WriteTx, sample: SampleId, part: i64) -> Result {
    let member = tx.get(test_member::by_sample(sample, FIRST_ROUND)).await?;
    tx.update(&test_member::Model { part: Some(part), ..member }).await
}

pub async fn part_of(tx: &ReadTx, sample: SampleId) -> Result<Option<i64>> {
    Ok(tx.find(test_member::by_sample(sample, FIRST_ROUND)).await?.and_then(|member| member.part))
}

/// Stores the test as its next version, and gives that.
pub async fn revise(tx: &WriteTx, test: test::Model) -> Result<test::Model> {
    let test = test::Model { version: test.version + 1, ..test };
    tx.update(&test).await?;
    Ok(test)
}
