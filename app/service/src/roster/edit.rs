//! Adding, changing and deactivating one person.

use sea_orm::{ColumnTrait, QueryFilter};

use super::addresses;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, Sealed};
use crate::keys::random_code;
use crate::milestones::Milestone;
use crate::outbox::{self, Notice};
use crate::people::schema::{Identity, person, suppressed};
use crate::people::{Details, email_hash, institutional_id_hash};
use crate::{Actor, Context, Error, FieldFault, Permission, PersonId, Refusal, Result, invitations};

/// Someone who withdrew is added only if they have `asked_to_rejoin`, and then starts afresh.
pub async fn add(ctx: &Context, actor: &Actor, details: &Details, asked_to_rejoin: bool) -> Result<PersonId> {
    actor.require(Permission::KeepRoster)?;
    let details = details.checked()?;
    let tx = ctx.write().await?;
    if asked_to_rejoin {
        let hashes = [email_hash(&tx, &details.email)].into_iter().chain(id_hash(&tx, &details));
        tx.delete(suppressed::Entity, suppressed::Column::Id.is_in(hashes)).await?;
    }
    check_free(&tx, &details, None).await?;
    check_not_closed(&tx).await?;
    let id = enrol(&tx, actor, &details).await?;
    tx.commit().await?;
    Ok(id)
}

pub async fn update(ctx: &Context, actor: &Actor, id: PersonId, revision: i64, details: &Details) -> Result {
    actor.require(Permission::KeepRoster)?;
    let details = details.checked()?;
    let tx = ctx.write().await?;
    let person = tx.get(person::by_id(id)).await?;
    if person.details(&tx)?
        == (Details { language: details.language.or(Some(person.language.0)), ..details.clone() })
    {
        return Ok(());
    }
    if person.revision != revision {
        return Err(Refusal::Stale.into());
    }
    check_free(&tx, &details, Some(id)).await?;
    change(&tx, actor, person, &details).await?;
    tx.commit().await
}

/// A deactivated person cannot enter and is not invited, but still reaches their own data.
pub async fn set_active(ctx: &Context, actor: &Actor, id: PersonId, active: bool) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    let person = tx.get(person::by_id(id)).await?;
    person.details(&tx)?;
    switch(&tx, actor, person, active).await?;
    tx.commit().await
}

pub(super) async fn switch(tx: &WriteTx, actor: &Actor, person: person::Model, active: bool) -> Result {
    if person.active == active {
        return Ok(());
    }
    let event = if active { Event::PersonReactivated } else { Event::PersonDeactivated };
    audit::record(tx, actor, event, Some(person.id.0)).await?;
    let id = person.id;
    tx.update(&person::Model { active, ..person }).await?;
    invitations::reconsider(tx, id).await
}

pub(super) async fn check_not_closed(tx: &ReadTx) -> Result {
    if Milestone::Closed.is_reached(tx).await? { Err(Refusal::Closed.into()) } else { Ok(()) }
}

async fn check_free(tx: &ReadTx, details: &Details, own_id: Option<PersonId>) -> Result {
    let others = || person::with(person::Column::Id.ne(own_id.unwrap_or(PersonId(0))));
    let address = email_hash(tx, &details.email);
    let mut faults = Vec::new();
    if tx.count(others().filter(person::Column::EmailHash.eq(&address))).await? > 0 {
        faults.push(("email", FieldFault::Taken));
    }
    if tx.count(suppressed::with(suppressed::Column::Id.eq(address))).await? > 0 {
        faults.push(("email", FieldFault::Withdrew));
    }
    if let Some(hash) = id_hash(tx, details).filter(|_| own_id.is_none())
        && tx.count(suppressed::with(suppressed::Column::Id.eq(hash))).await? > 0
    {
        faults.push(("institutional_id", FieldFault::Withdrew));
    }
    if let Some(hash) = id_hash(tx, details)
        && tx.count(others().filter(person::Column::InstitutionalIdHash.eq(hash))).await? > 0
    {
        faults.push(("institutional_id", FieldFault::Taken));
    }
    Error::unless_empty(faults)
}

pub(super) fn id_hash(tx: &ReadTx, details: &Details) -> Option<String> {
    details.institutional_id.as_ref().map(|id| institutional_id_hash(tx, id))
}

pub(crate) async fn enrol(tx: &WriteTx, actor: &Actor, details: &Details) -> Result<PersonId> {
    let id: PersonId = tx.new_id();
    tx.insert(&person::Model {
        id,
        code: random_code::<12>(),
        identity: Some(Sealed::new(tx.key(), id, &details.identity())),
        email_hash: Some(email_hash(tx, &details.email)),
        institutional_id_hash: id_hash(tx, details),
        group_name: details.group.clone(),
        language: Json(details.language.unwrap_or(tx.settings.language)),
        active: true,
        revision: id.0,
        consented_to: None,
        declined: false,
        survey_done: false,
        tokens_placed: false,
        created_at: At(tx.now),
        reminded_at: At(tx.now),
        address_changed_by: None,
        staff: None,
    })
    .await?;
    outbox::queue(tx, id, Notice::Welcome).await?;
    audit::record(tx, actor, Event::PersonAdded, Some(id.0)).await?;
    Ok(id)
}

pub(super) async fn change(
    tx: &WriteTx,
    actor: &Actor,
    mut person: person::Model,
    details: &Details,
) -> Result {
    let old = person.identity(tx)?.ok_or(Error::NotFound)?;
    let moved = old.email != details.email;
    let previous_email = match moved {
        true => addresses::begin_change(tx, actor, &mut person, old, &details.email).await?,
        false => old.previous_email,
    };
    person.identity =
        Some(Sealed::new(tx.key(), person.id, &Identity { previous_email, ..details.identity() }));
    person.email_hash = Some(email_hash(tx, &details.email));
    person.institutional_id_hash = id_hash(tx, details);
    person.group_name = details.group.clone();
    person.language = details.language.map_or(person.language, Json);
    person.revision = tx.new_id();
    tx.update(&person).await?;
    let event = if moved { Event::AddressChanged } else { Event::PersonChanged };
    audit::record(tx, actor, event, Some(person.id.0)).await
}
