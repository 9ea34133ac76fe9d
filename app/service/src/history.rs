//! Gathers what the entry rule needs to know. Only released results are read.

use std::collections::BTreeMap;

use protocol::{Clearance, History, Standing, clearance};
use sea_orm::{ColumnTrait, QueryFilter};
use trial::Arm;

use crate::context::ReadTx;
use crate::db::{At, table};
use crate::people::Scope;
use crate::people::schema::person;
use crate::testing::samples;
use crate::testing::schema::sample;
use crate::{Error, PersonId, Result, arms};

table! {
    /// A positive test taken elsewhere.
    report = "report", i64 {
        pub person: PersonId,
        pub sampled_at: At,
        pub retracted: bool,
    }
}

pub async fn clearance_of(tx: &ReadTx, person: &person::Model) -> Result<Clearance> {
    Ok(clearance(&of_one(tx, person).await?, &tx.settings, tx.now))
}

pub async fn of_one(tx: &ReadTx, person: &person::Model) -> Result<History> {
    of(tx, Scope::One(person.id), std::slice::from_ref(person))
        .await?
        .remove(&person.id)
        .ok_or(Error::NotFound)
}

/// The histories of `people`, who must be among `scope`.
pub async fn of(
    tx: &ReadTx,
    scope: Scope<'_>,
    people: &[person::Model],
) -> Result<BTreeMap<PersonId, History>> {
    let arms = arms::in_force(tx, scope).await?;
    let empty = |person: &person::Model| History {
        standing: standing(tx, person, arms.get(&person.id)),
        samples: Vec::new(),
        reported: Vec::new(),
    };
    let mut histories: BTreeMap<_, _> = people.iter().map(|person| (person.id, empty(person))).collect();
    let samples = tx.all(sample::with(scope.by(sample::Column::Person))).await?;
    for (sample, result) in samples::with_results(tx, samples).await? {
        histories.entry(sample.person).and_modify(|history| history.samples.push(result));
    }
    let reports = report::with(scope.by(report::Column::Person)).filter(report::Column::Retracted.eq(false));
    for report in tx.all(reports).await? {
        histories.entry(report.person).and_modify(|history| history.reported.push(report.sampled_at.0));
    }
    Ok(histories)
}

fn standing(tx: &ReadTx, person: &person::Model, arm: Option<&Arm>) -> Standing {
    let is_enrolled =
        person.identity.is_some() && person.active && person.consented_to.is_some() && person.survey_done;
    match arm {
        _ if !is_enrolled => Standing::NotEnrolled,
        Some(Arm::Control) => Standing::Control { may_enter: tx.settings.control_may_enter },
        _ => Standing::Enrolled,
    }
}
