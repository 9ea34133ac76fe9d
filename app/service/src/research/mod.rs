//! The programme as a randomised trial: assignment, the endline, and the results.

pub mod assignment;
pub mod endline;
pub mod results;

use std::collections::HashMap;

use trial::Arm;

use crate::access::history::Whom;
use crate::db::Tx;
use crate::db::tables::{assignment as assigned, person};
use crate::{PersonId, Result};

/// A participant's own part in the trial.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// `None` until their draw.
    pub arm: Option<Arm>,
    pub endline_is_due: bool,
}

/// `None` without a trial.
pub(crate) async fn part_of(tx: &Tx<'_>, person: &person::Model) -> Result<Option<Part>> {
    if !tx.settings.trial {
        return Ok(None);
    }
    Ok(Some(Part { arm: arm_of(tx, person.id).await?, endline_is_due: endline::is_due(tx, person).await? }))
}

pub(crate) async fn arm_of(tx: &Tx<'_>, person: PersonId) -> Result<Option<Arm>> {
    Ok(arms(tx, Whom::One(person)).await?.remove(&person))
}

pub(crate) async fn arms(tx: &Tx<'_>, whom: Whom) -> Result<HashMap<PersonId, Arm>> {
    if !tx.settings.trial {
        return Ok(HashMap::new());
    }
    let rows = tx.all(assigned::with(whom.by(assigned::Column::Id))).await?;
    Ok(rows.into_iter().map(|row| (row.id, row.arm.0)).collect())
}

/// Tells who is tested at all: everyone or, in a trial, the treatment arm.
pub(crate) async fn tested(tx: &Tx<'_>, whom: Whom) -> Result<impl Fn(PersonId) -> bool + use<>> {
    let (is_trial, arms) = (tx.settings.trial, arms(tx, whom).await?);
    Ok(move |person| !is_trial || arms.get(&person) == Some(&Arm::Treatment))
}
