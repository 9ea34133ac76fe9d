//! Who waits for an invitation, and why.

use std::collections::HashMap;

use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter};
use season::Promise;

use super::priorities;
use crate::context::ReadTx;
use crate::db::{Json, On, in_week};
use crate::enrolment::schema::absence;
use crate::invitations::{InvitationState, invitation};
use crate::people::Scope;
use crate::people::schema::person;
use crate::plans::schema::published_week;
use crate::{Actor, Context, Permission, PersonId, Result, arms, documents, pauses, people, plans};

const WEEKS_SHOWN: usize = 8;

/// Why a participant has no invitation, where their status does not say.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wait {
    Paused,
    Away,
    /// Their turn comes in the week of this date at the latest.
    Until(Date),
    /// Their turn is due.
    FirstInLine,
    /// There are too few tests for everyone, and no date can be promised.
    Open,
}

/// One of a person's weeks, as the coordinator sees it.
#[derive(Clone, Debug, PartialEq)]
pub enum Turn {
    Invited(Vec<(Date, InvitationState)>),
    NotEnrolled,
    Away,
    Paused,
    /// Others came first, or a result kept them out. Which of the two is not told.
    NoSeat,
}

pub struct Turns {
    pub is_paused: bool,
    /// Newest first.
    pub weeks: Vec<(Date, Turn)>,
}

/// For each person who can be invited and has no invitation in that week, the weeks that they waited before it.
pub(super) async fn under_way(tx: &ReadTx, week: Date) -> Result<HashMap<PersonId, usize>> {
    let (version, is_tested) =
        (documents::consent_version(tx).await?, arms::tested(tx, Scope::Everyone).await?);
    let mut waits = priorities::weeks_waited(tx, week).await?;
    for person in tx.all(person::with(person::Column::SurveyDone.eq(true))).await? {
        if !person.stage(version).can_be_invited() || !is_tested(person.id) {
            waits.remove(&person.id);
        }
    }
    for row in tx.all(not_cancelled().filter(in_week(invitation::Column::Date, week))).await? {
        waits.remove(&row.person);
    }
    Ok(waits)
}

fn not_cancelled() -> sea_orm::Select<invitation::Entity> {
    invitation::with(invitation::Column::State.ne(Json(InvitationState::Cancelled)))
}

pub async fn own(ctx: &Context, actor: &Actor) -> Result<Wait> {
    let tx = ctx.read().await?;
    let person = people::participant(&tx, actor).await?;
    if pauses::is_paused(&tx, person.id).await? {
        return Ok(Wait::Paused);
    }
    let (calendar, today) = (tx.calendar(), tx.today());
    if is_away(&tx, person.id, today).await? {
        return Ok(Wait::Away);
    }
    let (weeks, terms) = (tx.settings.rules.longest_wait as i32, tx.all(published_week::all()).await?);
    let is_promised =
        terms.iter().max_by_key(|row| row.week).is_some_and(|row| row.promise.0 == Promise::Holds);
    let Some(first) = terms.iter().map(|row| row.week.0).min().filter(|_| is_promised && weeks > 0) else {
        return Ok(Wait::Open);
    };
    let invitations = tx.all(not_cancelled().filter(invitation::Column::Person.eq(person.id))).await?;
    let start = calendar.date_of(person.created_at.0).max(days_after(first, -1));
    let last = invitations.iter().map(|row| row.date.0).fold(start, Date::max);
    let due = days_after(calendar.week_of(last), 7 * weeks);
    Ok(if due > today { Wait::Until(due) } else { Wait::FirstInLine })
}

/// The latest published weeks.
pub async fn of_person(ctx: &Context, actor: &Actor, id: PersonId) -> Result<Turns> {
    actor.require(Permission::Plan)?;
    let tx = ctx.read().await?;
    let joined = tx.calendar().date_of(tx.get(person::by_id(id)).await?.created_at.0);
    let own = tx.all(invitation::with(invitation::Column::Person.eq(id))).await?;
    let starts =
        plans::published_weeks(&tx).await?.into_iter().rev().filter(|&week| days_after(week, 6) >= joined);
    let (is_paused, mut weeks) = (pauses::is_paused(&tx, id).await?, Vec::new());
    for week in starts.take(WEEKS_SHOWN) {
        let mut days: Vec<_> = own.iter().map(|row| (row.date.0, row.state.0)).collect();
        days.retain(|(date, _)| (week..days_after(week, 7)).contains(date));
        days.sort_by_key(|&(date, _)| date);
        let turn = match days.is_empty() {
            false => Turn::Invited(days),
            true if is_paused && own.iter().all(|row| row.date.0 < week) => Turn::Paused,
            true => why_none(&tx, week, id).await?,
        };
        weeks.push((week, turn));
    }
    Ok(Turns { is_paused, weeks })
}

async fn why_none(tx: &ReadTx, week: Date, id: PersonId) -> Result<Turn> {
    if is_away(tx, id, days_after(week, 3)).await? {
        return Ok(Turn::Away);
    }
    let inputs =
        plans::published(tx, week).await?.map(|plan| plan.inputs.open(tx.key(), plan.id)).transpose()?;
    let was_enrolled = inputs.is_some_and(|inputs| inputs.people.iter().any(|entrant| entrant.id == id));
    Ok(if was_enrolled { Turn::NoSeat } else { Turn::NotEnrolled })
}

async fn is_away(tx: &ReadTx, person: PersonId, date: Date) -> Result<bool> {
    let covering = absence::Column::FirstDay.between(On(days_after(date, -6)), On(date));
    Ok(tx.count(absence::with(absence::Column::Person.eq(person)).filter(covering)).await? > 0)
}
