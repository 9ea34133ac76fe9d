//! Who is in which arm of the trial. [`crate::research`] draws them.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use trial::{Arm, Draw};

use crate::context::ReadTx;
use crate::db::{At, Json, Sealable, Sealed, table};
use crate::people::Scope;
use crate::{PersonId, Result};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Utility(pub f64);

impl Sealable for Utility {
    const LABEL: &'static str = "utility";
}

table! {
    /// A randomisation. The first is of groups, and each later one of late enrollers.
    draw = "draw", i64 {
        pub at: At,
        /// A unit is `group:NAME` or `person:ID`.
        pub record: Json<Draw<String>>,
    }
}

table! {
    assignment = "assignment", PersonId {
        pub draw: i64,
        pub arm: Json<Arm>,
        /// Their unit in the first draw. A late enroller has none.
        pub cluster: Option<String>,
        /// As it was at their draw, so that later weights do not change the trial's findings.
        pub utility: Sealed<Utility>,
    }
}

/// Also after the trial has been switched off.
pub async fn of(tx: &ReadTx, person: PersonId) -> Result<Option<Arm>> {
    Ok(tx.find(assignment::by_id(person)).await?.map(|row| row.arm.0))
}

/// None while the trial is switched off.
pub async fn in_force(tx: &ReadTx, scope: Scope<'_>) -> Result<HashMap<PersonId, Arm>> {
    if !tx.settings.trial {
        return Ok(HashMap::new());
    }
    let rows = tx.all(assignment::with(scope.by(assignment::Column::Id))).await?;
    Ok(rows.into_iter().map(|row| (row.id, row.arm.0)).collect())
}

/// Tells who is tested at all: everyone or, in a trial, the treatment arm.
pub async fn tested(tx: &ReadTx, scope: Scope<'_>) -> Result<impl Fn(PersonId) -> bool + use<>> {
    let arms = in_force(tx, scope).await?;
    let is_trial = tx.settings.trial;
    Ok(move |person| !is_trial || arms.get(&person) == Some(&Arm::Treatment))
}
