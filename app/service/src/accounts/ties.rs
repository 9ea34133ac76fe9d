//! A member of staff who also takes part reaches their own pages with their password. An equal
//! address is not enough for that, since addresses are given out again: the member must have read
//! a mail to it while it was that person's.

use sea_orm::ColumnTrait;

use super::schema::staff;
use crate::context::{ReadTx, WriteTx};
use crate::people::schema::person;
use crate::{Actor, Context, PersonId, Result, StaffId};

/// The person whose pages the member's password opens.
pub(super) async fn person_of(tx: &ReadTx, member: &staff::Model) -> Result<Option<PersonId>> {
    let person = namesake(tx, member).await?;
    Ok(person.filter(|person| person.staff == Some(member.id)).map(|person| person.id))
}

/// Whether someone on the roster has the actor's address, and is not tied to them yet.
pub async fn is_open(ctx: &Context, actor: &Actor) -> Result<bool> {
    let tx = ctx.read().await?;
    let member = tx.get(staff::by_id(actor.staff_id()?)).await?;
    Ok(namesake(&tx, &member).await?.is_some_and(|person| person.staff != Some(member.id)))
}

/// For a browser that was signed in as `earlier`, and has now used a participant's link or code.
/// Gives whether the two are tied, so that the earlier session serves both.
pub async fn tie_sessions(ctx: &Context, earlier: &Actor, participant: &Actor) -> Result<bool> {
    let (Ok(id), Ok(person)) = (earlier.staff_id(), participant.own_id()) else { return Ok(false) };
    let tx = ctx.write().await?;
    let member = tx.get(staff::by_id(id)).await?;
    if namesake(&tx, &member).await?.is_none_or(|namesake| namesake.id != person) {
        return Ok(false);
    }
    tie_by_mailbox(&tx, &member).await?;
    tx.commit().await.map(|()| true)
}

/// For a member who has just used a link that was mailed to their address.
pub(super) async fn tie_by_mailbox(tx: &WriteTx, member: &staff::Model) -> Result {
    match namesake(tx, member).await? {
        Some(person) => tx.update(&person::Model { staff: Some(member.id), ..person }).await,
        None => Ok(()),
    }
}

/// For a member who is removed. Their account may come back in other hands.
pub(super) async fn cut(tx: &WriteTx, member: StaffId) -> Result {
    for person in tx.all(person::with(person::Column::Staff.eq(member))).await? {
        tx.update(&person::Model { staff: None, ..person }).await?;
    }
    Ok(())
}

async fn namesake(tx: &ReadTx, member: &staff::Model) -> Result<Option<person::Model>> {
    Ok(tx.find(person::by_email_hash(&member.email_hash)).await?.filter(person::Model::address_is_confirmed))
}
