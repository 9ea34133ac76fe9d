//! Taking a tube in. A clearance's hours count from this moment.

use jiff::civil::Date;
use protocol::Clearance;
use sea_orm::{ColumnTrait, QueryFilter};

use super::tubes::checked_code;
use super::{pooling, worksheet};
use crate::access::history::{self, Whom};
use crate::audit::{self, Event};
use crate::db::tables::{invitation, lab_day, person, sample};
use crate::db::{At, Json, On, Tx};
use crate::people::{self, Named};
use crate::schedule::eligibility::Eligibility;
use crate::schedule::{InvitationState, invitations};
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Refusal, Result, SampleId};

/// Someone at the desk, and whether their tube can be taken.
pub struct Arrival {
    pub person: Named,
    pub place: Result<Place, Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// `None` for a walk-in.
    pub invitation: Option<i64>,
    pub alone: bool,
    pub is_late: bool,
}

/// By a scanned code or pass, or by name, address or id. Also gives whether there are more.
pub async fn find(ctx: &Context, actor: &Actor, text: &str) -> Result<(Vec<Arrival>, bool)> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let (people, more) = people::find(&tx, text).await?;
    let mut arrivals = Vec::new();
    for person in &people {
        arrivals.push(arrival(&tx, person).await?);
    }
    Ok((arrivals, more))
}

pub async fn look_up(ctx: &Context, actor: &Actor, id: PersonId) -> Result<Arrival> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    arrival(&tx, &tx.get(person::Entity, id).await?).await
}

/// The same person and tube a second time give the first check-in.
pub async fn check_in(ctx: &Context, actor: &Actor, id: PersonId, tube: &str) -> Result<worksheet::Tube> {
    actor.require(Permission::RunLab)?;
    let tube = checked_code(tube)?;
    let tx = ctx.write().await?;
    let person = tx.get(person::Entity, id).await?;
    match tx.only(sample::with(sample::Column::Tube.eq(&tube))).await? {
        Some(same) if (same.person, same.date.0) == (id, tx.today()) && same.rejected.is_none() => {
            return worksheet::tube(&tx, same.id).await;
        }
        Some(_) => return Err(Error::invalid("tube", FieldFault::TubeUsed)),
        None if tx.count(person::with(person::Column::Code.eq(&tube))).await? > 0 => {
            return Err(Error::invalid("tube", FieldFault::NotATube));
        }
        None => {}
    }

    let place = place_for(&tx, &person).await?;
    let sample = take(&tx, id, tube, place).await?;
    audit::record(&tx, actor, Event::CheckedIn, Some(sample.0)).await?;
    let tube = worksheet::tube(&tx, sample).await?;
    tx.commit().await?;
    Ok(tube)
}

pub(crate) async fn take(tx: &Tx<'_>, person: PersonId, tube: String, place: Place) -> Result<SampleId> {
    if let Some(id) = place.invitation {
        invitations::set_state(tx, tx.get(invitation::Entity, id).await?, InvitationState::Attended).await?;
    }
    let pool = if place.is_late { Some(pooling::seat_latecomer(tx, person).await?) } else { None };
    let id = tx.new_id();
    let (date, taken_at, Place { invitation, alone, .. }) = (On(tx.today()), At(tx.now), place);
    tx.insert(&sample::Model {
        id,
        person,
        date,
        tube,
        taken_at,
        invitation,
        alone,
        pool,
        rejected: None,
        destroyed: false,
    })
    .await?;
    Ok(id)
}

async fn arrival(tx: &Tx<'_>, person: &person::Model) -> Result<Arrival> {
    let place = match place_for(tx, person).await {
        Err(Error::Refused(refusal)) => Err(refusal),
        place => Ok(place?),
    };
    Ok(Arrival { person: person.named(tx)?, place })
}

async fn place_for(tx: &Tx<'_>, person: &person::Model) -> Result<Place> {
    let today = tx.today();
    let day = tx.lab_day(today).await?.ok_or(Refusal::NoIntake)?;
    if tx.count(usable_samples(today).filter(sample::Column::Person.eq(person.id))).await? > 0 {
        return Err(Refusal::AlreadyCheckedIn.into());
    }
    let held = invitation::Column::State
        .is_not_in([InvitationState::Declined, InvitationState::Cancelled].map(Json));
    let own = invitation::with(invitation::Column::Person.eq(person.id))
        .filter(invitation::Column::Date.eq(On(today)));
    let invitation = tx.only(own.filter(held)).await?;
    let clearance = history::clearance_of(tx, person).await?;
    let obstacle = match (&invitation, clearance) {
        (Some(row), _)
            if row.state.0 == InvitationState::Invited
                && !matches!(clearance, Clearance::Isolating { .. }) =>
        {
            None
        }
        (Some(_), Clearance::Isolating { .. }) => Some(Refusal::Isolating),
        _ => Eligibility::load(tx, Whom::One(person.id), today).await?.obstacle(person.id, today),
    };
    if let Some(refusal) = obstacle {
        return Err(refusal.into());
    }

    let alone = invitation.as_ref().map_or(clearance == Clearance::NeedsNewSample, |row| row.alone);
    let refusal = match day.closed {
        true if alone || clearance == Clearance::NeedsNewSample => Some(Refusal::NeedsOwnTest),
        true => pooling::with_spare_place(tx, &day).await?.is_empty().then_some(Refusal::TooLate),
        false if invitation.is_some() => None,
        false => (!Places::taken(tx, today).await?.has_room(&day, alone)).then_some(Refusal::NoPlace),
    };
    let place = Place { invitation: invitation.map(|row| row.id), alone, is_late: day.closed };
    refusal.map_or(Ok(place), |refusal| Err(refusal.into()))
}

pub(crate) fn usable_samples(date: Date) -> sea_orm::Select<sample::Entity> {
    sample::with(sample::Column::Date.eq(On(date))).filter(sample::Column::Rejected.is_null())
}

/// The places that tubes have taken, or that invitees hold.
pub(super) struct Places {
    alone: i64,
    shared: i64,
}

impl Places {
    pub async fn taken(tx: &Tx<'_>, date: Date) -> Result<Self> {
        let invited = tx.all(invitations::open().filter(invitation::Column::Date.eq(On(date)))).await?;
        let samples = tx.all(usable_samples(date)).await?;
        let holders = invited.iter().map(|row| row.alone).chain(samples.iter().map(|row| row.alone));
        let alone = holders.filter(|&alone| alone).count() as i64;
        Ok(Self { alone, shared: (invited.len() + samples.len()) as i64 - alone })
    }

    pub fn free(&self, day: &lab_day::Model) -> i64 {
        (day.tests - self.alone) * day.pool_size - self.shared
    }

    fn has_room(&self, day: &lab_day::Model, alone: bool) -> bool {
        self.free(day) >= if alone { day.pool_size } else { 1 }
    }
}
