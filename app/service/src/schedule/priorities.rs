//! What a test on each lab day of a week is worth to each person.

use std::collections::{BTreeMap, HashMap};

use jiff::civil::Date;
use protocol::{Day, Tokens, days_after};
use sea_orm::{ColumnTrait, QueryFilter};

use super::learning::Learned;
use crate::context::ReadTx;
use crate::db::{Json, On};
use crate::enrolment::schema::placing;
use crate::enrolment::scores;
use crate::invitations::{InvitationState, invitation};
use crate::people::schema::person;
use crate::plans::schema::Priority;
use crate::{PersonId, Result, plans};

/// For everyone who has submitted the survey, with the tokens as they were frozen for the week.
pub async fn load(tx: &ReadTx, week: Date) -> Result<BTreeMap<PersonId, Priority>> {
    Ok(with_usual_prevalence(tx, week).await?.0)
}

/// Also gives the prevalence of an ordinary week.
pub(super) async fn with_usual_prevalence(
    tx: &ReadTx,
    week: Date,
) -> Result<(BTreeMap<PersonId, Priority>, f64)> {
    let mut scores = scores::all(tx).await?;
    let usual = match tx.settings.rules.learn_risk {
        true => Learned::from_results(tx, &scores).await?.apply(tx, &mut scores),
        false => scores.values().map(|score| 1.0 - score.p_healthy).sum::<f64>() / scores.len().max(1) as f64,
    };
    let tokens = tokens(tx, week).await?;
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
    Ok((scores.into_iter().map(priority).collect(), usual))
}

/// Of those who had placed any by that week.
pub async fn tokens(tx: &ReadTx, week: Date) -> Result<HashMap<PersonId, Tokens>> {
    let placings = tx.all(placing::with(placing::Column::FromWeek.lte(On(days_after(week, 6))))).await?;
    Ok(placings.into_iter().map(|row| (row.person, row.tokens.0)).collect())
}

/// The published weeks before this one that each person has gone without an invitation.
pub async fn weeks_waited(tx: &ReadTx, week: Date) -> Result<HashMap<PersonId, usize>> {
    let people = tx.all(person::with(person::Column::SurveyDone.eq(true))).await?;
    let mut since: HashMap<_, _> =
        people.iter().map(|row| (row.id, tx.calendar().date_of(row.created_at.0))).collect();
    let earlier = invitation::with(invitation::Column::Date.lt(On(week)));
    for row in tx.all(earlier.filter(invitation::Column::State.ne(Json(InvitationState::Cancelled)))).await? {
        since.entry(row.person).and_modify(|date| *date = row.date.0.max(*date));
    }
    let published = plans::published_weeks(tx).await?;
    let waited = |since: Date| published.iter().filter(|&&start| since < start && start < week).count();
    Ok(since.into_iter().map(|(id, since)| (id, waited(since))).collect())
}
