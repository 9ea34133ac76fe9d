//! Gathers what the entry rule needs to know. Only released results are read.

use std::collections::{BTreeMap, HashMap};

use jiff::civil::Date;
use protocol::{Clearance, History, Retest, SampleResult, Standing, clearance};
use sea_orm::{ColumnTrait, Condition, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait};
use trial::Arm;

use crate::db::tables::{person, pool, report, sample};
use crate::db::{IDS_PER_QUERY, On, Tx};
use crate::{Error, PersonId, Result, SampleId, research};

#[derive(Clone, Copy, Debug)]
pub enum Whom {
    Everyone,
    One(PersonId),
    /// Those who handed in a tube that day.
    Givers(Date),
}

impl Whom {
    pub fn by(self, column: impl ColumnTrait) -> Condition {
        match self {
            Self::Everyone => Condition::all(),
            Self::One(id) => Condition::all().add(column.eq(id)),
            Self::Givers(date) => {
                let tubes = sample::Entity::find().filter(sample::Column::Date.eq(On(date)));
                Condition::all()
                    .add(column.in_subquery(tubes.select_only().column(sample::Column::Person).into_query()))
            }
        }
    }
}

pub async fn clearance_of(tx: &Tx<'_>, person: &person::Model) -> Result<Clearance> {
    Ok(clearance(&of_one(tx, person).await?, &tx.settings, tx.now))
}

pub async fn of_one(tx: &Tx<'_>, person: &person::Model) -> Result<History> {
    of(tx, Whom::One(person.id), std::slice::from_ref(person))
        .await?
        .remove(&person.id)
        .ok_or(Error::NotFound)
}

/// The histories of `people`, who must be among `whom`.
pub async fn of(tx: &Tx<'_>, whom: Whom, people: &[person::Model]) -> Result<BTreeMap<PersonId, History>> {
    let arms = research::arms(tx, whom).await?;
    let empty = |person: &person::Model| History {
        standing: standing(tx, person, arms.get(&person.id)),
        samples: Vec::new(),
        reported: Vec::new(),
    };
    let mut histories: BTreeMap<_, _> = people.iter().map(|person| (person.id, empty(person))).collect();
    let samples = tx.all(sample::with(whom.by(sample::Column::Person))).await?;
    for (sample, result) in with_results(tx, samples).await? {
        histories.entry(sample.person).and_modify(|history| history.samples.push(result));
    }
    let reports = report::with(whom.by(report::Column::Person)).filter(report::Column::Retracted.eq(false));
    for report in tx.all(reports).await? {
        histories.entry(report.person).and_modify(|history| history.reported.push(report.sampled_at.0));
    }
    Ok(histories)
}

fn standing(tx: &Tx, person: &person::Model, arm: Option<&Arm>) -> Standing {
    let is_enrolled =
        person.identity.is_some() && person.active && person.consented_to.is_some() && person.survey_done;
    match arm {
        _ if !is_enrolled => Standing::NotEnrolled,
        Some(Arm::Control) => Standing::Control { may_enter: tx.settings.control_may_enter },
        _ => Standing::Enrolled,
    }
}

pub async fn result_of(tx: &Tx<'_>, id: SampleId) -> Result<(sample::Model, SampleResult)> {
    with_results(tx, vec![tx.get(sample::Entity, id).await?]).await?.pop().ok_or(Error::NotFound)
}

pub async fn with_results(
    tx: &Tx<'_>,
    samples: Vec<sample::Model>,
) -> Result<Vec<(sample::Model, SampleResult)>> {
    let mut ids: Vec<_> = samples.iter().filter_map(|sample| sample.pool).collect();
    ids.sort();
    ids.dedup();
    let mut tests = Vec::new();
    for ids in ids.chunks(IDS_PER_QUERY) {
        let related = pool::Column::Id.is_in(ids.to_vec()).or(pool::Column::Parent.is_in(ids.to_vec()));
        tests.extend(tx.all(pool::with(related).filter(pool::Column::Cancelled.eq(false))).await?);
    }
    let pools: HashMap<_, _> = tests.iter().map(|pool| (pool.id, pool)).collect();
    let retests: HashMap<_, _> = tests.iter().filter_map(|pool| Some((pool.retest_of?, pool))).collect();

    let result = |sample: &sample::Model| {
        let pool = sample.pool.and_then(|id| pools.get(&id));
        let retest =
            retests.get(&sample.id).map(|retest| retest.released().map_or(Retest::Pending, Retest::Released));
        SampleResult {
            taken_at: sample.taken_at.0,
            pool: pool.and_then(|pool| pool.released()),
            alone: pool.is_some_and(|pool| pool.size == 1),
            retest: retest.unwrap_or(Retest::None),
        }
    };
    Ok(samples
        .into_iter()
        .map(|sample| (result(&sample), sample))
        .map(|(result, sample)| (sample, result))
        .collect())
}
