//! Taking a tube in. A clearance's hours count from this moment.

use protocol::{Clearance, SampleState};
use sea_orm::{ColumnTrait, QueryFilter};
use tables::name_words;

use super::places::Places;
use super::tube_codes::{checked_code, require_meaningless};
use super::worth::Worth;
use super::{latecomers, worksheet};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, On};
use crate::invitations::{self, InvitationState, invitation};
use crate::people::schema::person;
use crate::people::{self, Found, Named, Scope};
use crate::schedule::eligibility::Eligibility;
use crate::testing::schema::sample;
use crate::testing::{intakes, samples};
use crate::{
    Actor, Context, Error, FieldFault, IntakeId, InvitationId, Permission, PersonId, Refusal, Result,
    history, pauses,
};

/// Someone at the desk, and whether their tube can be taken.
pub struct Arrival {
    pub person: Named,
    pub place: Result<Place, Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub intake: IntakeId,
    /// `None` for a walk-in.
    pub invitation: Option<InvitationId>,
    pub alone: bool,
    pub is_late: bool,
}

/// By a scanned code or pass, or by name, address or id. The only match of a name counts as exact if
/// each typed word is a whole word of it.
pub async fn find(ctx: &Context, actor: &Actor, text: &str) -> Result<Found<Arrival>> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let (people, are_more) = match people::find(&tx, text).await? {
        Found::Exactly(person) => return arrival(&tx, &person).await.map(Found::Exactly),
        Found::Candidates { shown, are_more } => (shown, are_more),
    };
    let mut shown = Vec::new();
    for person in &people {
        shown.push(arrival(&tx, person).await?);
    }
    let is_named = |one: &Arrival| {
        one.person.name.as_ref().is_some_and(|name| name_words(text).is_subset(&name_words(name)))
    };
    Ok(match &shown[..] {
        [only] if is_named(only) => Found::Exactly(shown.remove(0)),
        _ => Found::Candidates { shown, are_more },
    })
}

pub async fn look_up(ctx: &Context, actor: &Actor, id: PersonId) -> Result<Arrival> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    arrival(&tx, &tx.get(person::by_id(id)).await?).await
}

/// The same person and tube a second time give the first check-in.
pub async fn check_in(ctx: &Context, actor: &Actor, id: PersonId, typed: &str) -> Result<worksheet::Tube> {
    actor.require(Permission::RunLab)?;
    let tube = checked_code(typed)?;
    let _no_closing = ctx.pooling.read().await;
    let tx = ctx.read().await?;
    require_meaningless(&tx, &tube, typed).await?;
    let worth = worth_if_late(&tx).await?;
    drop(tx);

    let tx = ctx.write().await?;
    let person = tx.get(person::by_id(id)).await?;
    match tx.find(sample::by_tube(&tube)).await? {
        Some(same) if (same.person, same.date.0) == (id, tx.today()) && !same.state.0.is_rejected() => {
            return worksheet::tube(&tx, same).await;
        }
        Some(_) => return Err(Error::invalid("tube", FieldFault::TubeUsed)),
        None => {}
    }

    let place = place_for(&tx, &person).await?;
    let sample = take(&tx, id, tube, place).await?;
    if place.is_late {
        latecomers::seat(&tx, &sample, &worth.ok_or(Refusal::Stale)?).await?;
    }
    audit::record(&tx, actor, Event::CheckedIn, Some(sample.id.0)).await?;
    let tube = worksheet::tube(&tx, sample).await?;
    tx.commit().await?;
    Ok(tube)
}

/// A late tube's pool depends on everyone's scores, which take too long to work out inside a write.
async fn worth_if_late(tx: &ReadTx) -> Result<Option<Worth>> {
    match intakes::on(tx, tx.today()).await? {
        Some(intake) if intake.is_closed() => Worth::on(tx, intake.date.0).await.map(Some),
        _ => Ok(None),
    }
}

pub(crate) async fn take(
    tx: &WriteTx,
    person: PersonId,
    tube: String,
    place: Place,
) -> Result<sample::Model> {
    if let Some(id) = place.invitation {
        invitations::set_state(tx, tx.get(invitation::by_id(id)).await?, InvitationState::Attended).await?;
    }
    pauses::lift(tx, person).await?;
    let sample = sample::Model {
        id: tx.new_id(),
        person,
        intake: place.intake,
        date: On(tx.today()),
        tube,
        taken_at: At(tx.now),
        invitation: place.invitation,
        alone: place.alone,
        state: Json(SampleState::Stored),
    };
    tx.insert(&sample).await.map(|()| sample)
}

async fn arrival(tx: &ReadTx, person: &person::Model) -> Result<Arrival> {
    let place = match place_for(tx, person).await {
        Err(Error::Refused(refusal)) => Err(refusal),
        place => Ok(place?),
    };
    Ok(Arrival { person: person.named(tx)?, place })
}

async fn place_for(tx: &ReadTx, person: &person::Model) -> Result<Place> {
    let today = tx.today();
    let intake = intakes::on(tx, today).await?.ok_or(Refusal::NoIntake)?;
    if tx.count(samples::usable_on(today).filter(sample::Column::Person.eq(person.id))).await? > 0 {
        return Err(Refusal::AlreadyCheckedIn.into());
    }
    let held = invitation::Column::State
        .is_not_in([InvitationState::Declined, InvitationState::Cancelled].map(Json));
    let own = invitation::with(invitation::Column::Person.eq(person.id))
        .filter(invitation::Column::Date.eq(On(today)));
    let invitation = tx.all(own.filter(held)).await?.into_iter().next();
    let clearance = history::clearance_of(tx, person).await?;
    let obstacle = match (&invitation, clearance) {
        (Some(_), Clearance::Isolating { .. }) => Some(Refusal::Isolating),
        (Some(_), Clearance::AwaitingRetest) => Some(Refusal::AwaitingRetest),
        (Some(row), _) if row.state.0 == InvitationState::Invited => None,
        _ => Eligibility::load(tx, Scope::One(person.id), today).await?.obstacle(person.id, today),
    };
    if let Some(refusal) = obstacle {
        return Err(refusal.into());
    }

    let alone = invitation.as_ref().is_some_and(|row| row.alone) || clearance == Clearance::NeedsNewSample;
    // Only an undone check-in leaves an invitation open after the closing.
    let may_revive_a_pool =
        alone || invitation.as_ref().is_some_and(|row| row.state.0 == InvitationState::Invited);
    let refusal = match intake.is_closed() {
        true if may_revive_a_pool && latecomers::emptied_pool(tx, &intake).await?.is_some() => None,
        true if invitation.is_some() && latecomers::can_get_a_new_pool(tx, &intake).await? => None,
        true if alone => Some(Refusal::NeedsOwnTest),
        true => latecomers::with_spare_place(tx, &intake).await?.is_empty().then_some(Refusal::TooLate),
        false if invitation.is_some() => None,
        false => (!Places::taken(tx, today).await?.has_room(&intake, alone)).then_some(Refusal::NoPlace),
    };
    let place = Place {
        intake: intake.id,
        invitation: invitation.map(|row| row.id),
        alone,
        is_late: intake.is_closed(),
    };
    refusal.map_or(Ok(place), |refusal| Err(refusal.into()))
}
