//! What a test on each lab day of a week is worth to each person.

use std::collections::{BTreeMap, HashMap};

use jiff::civil::Date;
use protocol::{Day, Tokens, days_after};
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::InvitationState;
use crate::db::tables::{invitation, person, placing};
use crate::db::{Json, On, Tx};
use crate::enrolment::scores;
use crate::{Error, PersonId, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Priority {
    pub utility: f64,
    pub p_healthy: f64,
    /// One number for each of the week's lab days.
    pub tokens: Vec<f64>,
}

impl Priority {
    pub fn candidate(&self) -> Result<solver::Candidate> {
        let person = solver::Person::new(self.utility, self.p_healthy).map_err(Error::internal)?;
        solver::Candidate::new(person, &self.tokens).map_err(Error::internal)
    }
}

/// For everyone who has submitted the survey, with the tokens as they were frozen for the week.
pub async fn load(tx: &Tx<'_>, week: Date) -> Result<BTreeMap<PersonId, Priority>> {
    let placings = tx.all(placing::with(placing::Column::FromWeek.lte(On(days_after(week, 6))))).await?;
    let tokens: HashMap<PersonId, Tokens> =
        placings.into_iter().map(|row| (row.person, row.tokens.0)).collect();
    let waited = weeks_waited(tx, week).await?;
    let dates = tx.calendar().lab_dates(week);
    let priority = |(id, score): (PersonId, scores::Score)| {
        let boost = 1.0 + tx.settings.waiting_boost * waited.get(&id).copied().unwrap_or(0) as f64;
        let on = |&date: &Date| tokens.get(&id).map_or(0, |tokens| tokens.on(Day::of(date))).into();
        (
            id,
            Priority {
                utility: score.utility * boost,
                p_healthy: score.p_healthy,
                tokens: dates.iter().map(on).collect(),
            },
        )
    };
    Ok(scores::all(tx).await?.into_iter().map(priority).collect())
}

/// The published weeks before this one that each person has gone without an invitation.
pub async fn weeks_waited(tx: &Tx<'_>, week: Date) -> Result<HashMap<PersonId, usize>> {
    let people = tx.all(person::with(person::Column::SurveyDone.eq(true))).await?;
    let mut since: HashMap<_, _> =
        people.iter().map(|row| (row.id, tx.calendar().date_of(row.created_at.0))).collect();
    let earlier = invitation::with(invitation::Column::Date.lt(On(week)));
    for row in tx.all(earlier.filter(invitation::Column::State.ne(Json(InvitationState::Cancelled)))).await? {
        since.entry(row.person).and_modify(|date| *date = row.date.0.max(*date));
    }
    let published = tx.published_weeks().await?;
    let waited = |since: Date| published.iter().filter(|&&start| since < start && start < week).count();
    Ok(since.into_iter().map(|(id, since)| (id, waited(since))).collect())
}
