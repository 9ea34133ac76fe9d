//! A change of address. Whoever holds the address holds the account, so one member of staff alone
//! cannot hand it over: the old address, or a second member, confirms the change.

use sea_orm::ColumnTrait;

use crate::accounts::{self, LinkPurpose, links, sessions};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::Json;
use crate::outbox::{self, Notice};
use crate::people::schema::{Identity, person};
use crate::{Actor, Context, Error, Listing, Permission, PersonId, Refusal, Result};

#[derive(Clone, Debug)]
pub struct Unconfirmed {
    pub id: PersonId,
    /// A confirmation names the revision that was seen.
    pub revision: i64,
    pub name: String,
    pub old_email: String,
    pub new_email: String,
    /// Empty if nobody can be named.
    pub changed_by: String,
    pub changed_by_actor: bool,
}

/// Gives the address to keep as the previous one.
pub(super) async fn begin_change(
    tx: &WriteTx,
    actor: &Actor,
    person: &mut person::Model,
    old: Identity,
    new_email: &str,
) -> Result<Option<String>> {
    sessions::end_all(tx, person.id).await?;
    outbox::readdress(tx, person.id).await?;
    // Before consent, there is nothing of theirs to see.
    if person.consented_to.is_none() {
        return outbox::queue(tx, person.id, Notice::Welcome).await.map(|()| None);
    }
    // A second change must not let the first one's address confirm it.
    let trusted = if person.address_is_confirmed() { Some(old.email) } else { old.previous_email };
    let is_undone = trusted.as_deref() == Some(new_email);
    person.address_changed_by = (!is_undone).then_some(Json(actor.agent));
    outbox::queue(tx, person.id, Notice::AddressChanged).await.map(|()| trusted)
}

/// The new address that a link to the old one would confirm.
pub async fn awaiting_link(ctx: &Context, token: &str) -> Result<String> {
    let tx = ctx.read().await?;
    let owner = links::find(&tx, LinkPurpose::ConfirmAddress, token).await?.owner.ok_or(Error::NotFound)?;
    Ok(tx.get(person::by_id(owner.into())).await?.details(&tx)?.email)
}

/// It signs nobody in: by now, the old address may be someone else's.
pub async fn confirm_by_link(ctx: &Context, token: &str) -> Result {
    let tx = ctx.write().await?;
    let id = PersonId(links::spend(&tx, LinkPurpose::ConfirmAddress, token).await?);
    confirm(&tx, &Actor::participant(id), tx.get(person::by_id(id)).await?).await?;
    tx.commit().await
}

pub async fn count_unconfirmed(ctx: &Context, actor: &Actor) -> Result<usize> {
    actor.require(Permission::ConfirmAddresses)?;
    ctx.read().await?.count(person::with(person::Column::AddressChangedBy.is_not_null())).await
}

/// The newest first.
pub async fn unconfirmed(ctx: &Context, actor: &Actor, page: usize) -> Result<Listing<Unconfirmed>> {
    actor.require(Permission::ConfirmAddresses)?;
    let tx = ctx.read().await?;
    let (people, agents) = (all_unconfirmed(&tx).await?, accounts::agent_names(&tx).await?);
    let describe = |person: &person::Model| {
        let Identity { name, email, previous_email, .. } = person.identity(&tx)?.unwrap_or_default();
        let changer = person.address_changed_by.as_ref().map(|agent| agent.0);
        Ok(Unconfirmed {
            id: person.id,
            revision: person.revision,
            name,
            old_email: previous_email.unwrap_or_default(),
            new_email: email,
            changed_by: changer.and_then(|agent| agents.get(&agent).cloned()).unwrap_or_default(),
            changed_by_actor: changer == Some(actor.agent),
        })
    };
    let shown = people[Listing::rows(page, people.len())].iter().map(describe).collect::<Result<_>>()?;
    Ok(Listing::new(shown, page, people.len()))
}

/// Confirms one person's address, or with `None` all that the actor may, and gives how many. A change
/// after the revision `seen` is not confirmed.
pub async fn confirm_as_staff(
    ctx: &Context,
    actor: &Actor,
    only: Option<PersonId>,
    seen: i64,
) -> Result<usize> {
    actor.require(Permission::ConfirmAddresses)?;
    actor.staff_id()?;
    let tx = ctx.write().await?;
    let mut count = 0;
    for person in all_unconfirmed(&tx).await?.into_iter().filter(|row| only.is_none_or(|id| id == row.id)) {
        let obstacle = match person.address_changed_by == Some(Json(actor.agent)) {
            true => Some(Refusal::OwnAddressChange),
            false => (person.revision > seen).then_some(Refusal::Stale),
        };
        match obstacle {
            Some(refusal) if only.is_some() => return Err(refusal.into()),
            Some(_) => {}
            None => count += confirm(&tx, actor, person).await.map(|()| 1)?,
        }
    }
    tx.commit().await.map(|()| count)
}

async fn all_unconfirmed(tx: &ReadTx) -> Result<Vec<person::Model>> {
    let mut people = tx.all(person::with(person::Column::AddressChangedBy.is_not_null())).await?;
    people.sort_by_key(|person| std::cmp::Reverse(person.revision));
    Ok(people)
}

async fn confirm(tx: &WriteTx, actor: &Actor, person: person::Model) -> Result {
    audit::record(tx, actor, Event::AddressConfirmed, Some(person.id.0)).await?;
    tx.update(&person::Model { address_changed_by: None, ..person }).await
}
