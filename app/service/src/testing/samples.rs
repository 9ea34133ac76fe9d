//! Finding samples, and what has been released about them.

use std::collections::HashMap;

use jiff::civil::Date;
use protocol::{Call, Phase, Retest, SampleResult, SampleState};
use sea_orm::sea_query::{Expr, SelectStatement};
use sea_orm::{ColumnTrait, EntityTrait, JoinType, QueryFilter, QuerySelect, QueryTrait, Select};

use super::schema::{FIRST_ROUND, PART_ROUND, RETEST_ROUND, TestState, sample, test, test_member};
use crate::context::{ReadTx, WriteTx};
use crate::db::{IDS_PER_QUERY, Json, On};
use crate::{Error, Result, SampleId};

fn in_state(meets: impl Fn(&SampleState) -> bool) -> Expr {
    sample::Column::State.is_in(SampleState::all().filter(meets).map(Json))
}

/// Those that were not rejected.
pub fn usable() -> Select<sample::Entity> {
    sample::with(in_state(|state| !state.is_rejected()))
}

pub fn usable_on(date: Date) -> Select<sample::Entity> {
    usable().filter(sample::Column::Date.eq(On(date)))
}

/// Those that were not destroyed.
pub fn in_the_lab() -> Select<sample::Entity> {
    sample::with(in_state(|state| !state.is_destroyed()))
}

/// The ids of the people who handed in a tube that day.
pub fn givers_on(date: Date) -> SelectStatement {
    let tubes = sample::Entity::find().filter(sample::Column::Date.eq(On(date)));
    tubes.select_only().column(sample::Column::Person).into_query()
}

pub async fn set_state(tx: &WriteTx, sample: &sample::Model, state: SampleState) -> Result {
    tx.update(&sample::Model { state: Json(state), ..sample.clone() }).await
}

pub async fn result_of(tx: &ReadTx, sample: sample::Model) -> Result<SampleResult> {
    with_results(tx, vec![sample]).await?.pop().map(|(_, result)| result).ok_or(Error::NotFound)
}

/// Only released results are read.
pub async fn with_results(
    tx: &ReadTx,
    samples: Vec<sample::Model>,
) -> Result<Vec<(sample::Model, SampleResult)>> {
    let mut tests = HashMap::new();
    for samples in samples.chunks(IDS_PER_QUERY) {
        let found =
            tx.values(tests_of(samples).into_tuple::<(SampleId, i64, i64, Json<TestState>)>()).await?;
        tests.extend(
            found
                .into_iter()
                .map(|(sample, round, size, state)| ((sample, round), (size, state.0.released()))),
        );
    }
    let with_result = |sample: sample::Model| {
        let pool = tests.get(&(sample.id, FIRST_ROUND));
        let [part, retest] = [PART_ROUND, RETEST_ROUND].map(|round| tests.get(&(sample.id, round)));
        let state = |test: Option<&(i64, Option<Call>)>| {
            test.map_or(Retest::None, |&(_, call)| call.map_or(Retest::Pending, Retest::Released))
        };
        let result = SampleResult {
            taken_at: sample.taken_at.0,
            pool: pool.and_then(|&(_, call)| call),
            alone: pool.is_some_and(|&(size, _)| size == 1),
            retest: state(retest),
            is_gone: sample.state.0 == SampleState::Destroyed(None),
        };
        (sample, result.after_part(state(part), part.is_some_and(|&(size, _)| size == 1)))
    };
    Ok(samples.into_iter().map(with_result).collect())
}

/// The sample, round, size and state of each test that holds one of the samples.
fn tests_of(samples: &[sample::Model]) -> Select<test_member::Entity> {
    let its_test =
        test_member::Entity::belongs_to(test::Entity).from(test_member::Column::Test).to(test::Column::Id);
    test_member::Entity::find()
        .join(JoinType::InnerJoin, its_test.into())
        .filter(test_member::Column::Sample.is_in(samples.iter().map(|sample| sample.id)))
        .filter(test::Column::Phase.ne(Json(Phase::Cancelled)))
        .select_only()
        .columns([test_member::Column::Sample, test_member::Column::Round])
        .columns([test::Column::Size, test::Column::State])
}
