//! The programme as a randomised trial: assignment, the endline, and the results.

pub mod assignment;
pub mod endline;
pub mod results;

use std::collections::HashMap;

use sea_orm::ColumnTrait;
use serde::{Deserialize, Serialize};
use trial::Arm;

use crate::access::history::Whom;
use crate::db::tables::{assignment as assigned, person};
use crate::db::{Sealable, Tx};
use crate::programme::milestones::Milestone;
use crate::{PersonId, Result};

/// A participant's own part in the trial.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// `None` until their draw.
    pub arm: Option<Arm>,
    /// No more draws can be made.
    pub is_full: bool,
    pub endline_is_due: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Utility(f64);

impl Sealable for Utility {
    const LABEL: &'static str = "utility";
}

/// `None` without a trial.
pub(crate) async fn part_of(tx: &Tx<'_>, person: &person::Model) -> Result<Option<Part>> {
    if !tx.settings.trial {
        return Ok(None);
    }
    Ok(Some(Part {
        arm: arm_of(tx, person.id).await?,
        is_full: Milestone::EndlineOpened.is_reached(tx).await?,
        endline_is_due: endline::is_due(tx, person).await?,
    }))
}

/// Also after the trial has been switched off.
pub(crate) async fn arm_of(tx: &Tx<'_>, person: PersonId) -> Result<Option<Arm>> {
    Ok(tx.only(assigned::with(assigned::Column::Id.eq(person))).await?.map(|row| row.arm.0))
}

/// The arms that are in force.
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
