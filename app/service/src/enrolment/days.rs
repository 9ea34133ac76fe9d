//! Tokens and weeks away. Neither can change for a week that is frozen.

use std::collections::BTreeSet;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Tokens, days_after};
use sea_orm::{ColumnTrait, ExprTrait};

use super::schema::{absence, placing};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On};
use crate::people::schema::person;
use crate::{Actor, Context, Error, FieldFault, PersonId, Refusal, Result, fingerprint, people, plans};

const WEEKS_AHEAD: i32 = 8;
/// If weeks come to start on another day, a week away goes with the one that holds its middle.
const MIDWEEK: i32 = 3;

pub struct Days {
    /// The first week that can still change.
    pub week: Date,
    pub freezes_at: Timestamp,
    pub tokens: Tokens,
    /// The coming weeks, and whether the person is away.
    pub weeks: Vec<(Date, bool)>,
}

impl Days {
    /// What a form names, so that a tab that was left open undoes no later choice.
    pub fn fingerprint(&self, ctx: &Context) -> String {
        fingerprint::of(ctx, &(&self.tokens, &self.weeks))
    }
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Days> {
    let tx = ctx.read().await?;
    chosen(&tx, people::consenting(&tx, actor).await?.id).await
}

async fn chosen(tx: &ReadTx, person: PersonId) -> Result<Days> {
    let week = plans::open_week(tx).await?;
    let placing = tx.first(placing::newest(placing::Column::Person.eq(person))).await?;
    let absences = tx.all(absence::with(absence::Column::Person.eq(person))).await?;
    let is_away = |week| {
        absences.iter().any(|absence| tx.calendar().week_of(days_after(absence.first_day.0, MIDWEEK)) == week)
    };
    Ok(Days {
        week,
        freezes_at: tx.calendar().freeze(week),
        tokens: placing.map(|placing| placing.tokens.0).unwrap_or_default(),
        weeks: coming_weeks(week).map(|week| (week, is_away(week))).collect(),
    })
}

/// `week` is the one that the page showed, so that a page left open past the freeze is refused.
pub async fn choose(
    ctx: &Context,
    actor: &Actor,
    (week, based_on): (Date, Option<&str>),
    tokens: Tokens,
    away: &BTreeSet<Date>,
) -> Result {
    let tx = ctx.write().await?;
    let person = people::consenting(&tx, actor).await?;
    if week != plans::open_week(&tx).await? {
        return Err(Refusal::Frozen.into());
    }
    tokens.check(&tx.settings).map_err(|fault| Error::invalid("tokens", fault))?;
    if !away.is_subset(&coming_weeks(week).collect()) {
        return Err(Error::invalid("away", FieldFault::NotAnOption));
    }
    if based_on.is_some() {
        let stored = chosen(&tx, person.id).await?;
        let is_same = stored.tokens == tokens
            && stored.weeks.iter().all(|(week, is_away)| away.contains(week) == *is_away);
        fingerprint::require_unchanged(ctx, based_on.filter(|_| !is_same), &(&stored.tokens, &stored.weeks))?;
    }
    store(&tx, person, week, tokens, away).await?;
    audit::record_own(&tx, actor, Event::DaysChosen).await?;
    tx.commit().await
}

pub(crate) async fn store(
    tx: &WriteTx,
    person: person::Model,
    week: Date,
    tokens: Tokens,
    away: &BTreeSet<Date>,
) -> Result {
    let id = person.id;
    tx.delete(placing::Entity, placing::Column::Person.eq(id).and(placing::Column::FromWeek.gte(On(week))))
        .await?;
    tx.insert(&placing::Model { id: tx.new_id(), person: id, from_week: On(week), tokens: Json(tokens) })
        .await?;
    tx.delete(
        absence::Entity,
        absence::Column::Person.eq(id).and(absence::Column::FirstDay.gte(On(days_after(week, -MIDWEEK)))),
    )
    .await?;
    for &week in away {
        tx.insert(&absence::Model { id: tx.new_id(), person: id, first_day: On(week) }).await?;
    }
    tx.update(&person::Model { tokens_placed: true, ..person }).await
}

fn coming_weeks(first: Date) -> impl Iterator<Item = Date> {
    (0..WEEKS_AHEAD).map(move |weeks| days_after(first, 7 * weeks))
}
