//! Utilities and risks. They are worked out from the sealed answers whenever they are needed, so
//! they always follow the current weights and risk table.

use std::collections::BTreeMap;

use sea_orm::{ColumnTrait, QueryFilter};

use trial::Wave;

use super::schema::response;
use super::survey::responses;
use crate::context::ReadTx;
use crate::{PersonId, Result, documents};

#[derive(Clone, Copy, Debug)]
pub struct Score {
    pub utility: f64,
    pub p_healthy: f64,
}

/// For everyone who has submitted the baseline.
pub async fn all(tx: &ReadTx) -> Result<BTreeMap<PersonId, Score>> {
    let rows = tx.all(responses(Wave::Baseline).filter(response::Column::SubmittedAt.is_not_null())).await?;
    let risk = tx.settings.risk_table();
    let (mut profiles, mut chances) = (Vec::new(), Vec::new());
    for row in &rows {
        let survey = documents::survey(tx, row.survey_version).await?;
        let answers = row.answers.open(tx.key(), row.id)?;
        profiles.push(survey.profile(&answers));
        chances.push(risk.p_healthy(&answers));
    }
    let utilities = tx.settings.scoring.utilities(&profiles);
    let scores = utilities.into_iter().zip(chances).map(|(utility, p_healthy)| Score { utility, p_healthy });
    Ok(rows.iter().map(|row| row.person).zip(scores).collect())
}
