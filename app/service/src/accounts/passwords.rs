//! Staff sign in by password.

use std::collections::BTreeSet;

use super::hashing::{self, verify};
use super::schema::staff;
use super::throttle::Try;
use super::{LinkPurpose, Session, links, second_factor, sessions, ties};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::limits::MIN_PASSWORD_CHARS;
use crate::outbox::{self, Notice};
use crate::people::{checked_email, email_hash};
use crate::{Actor, Context, Error, FieldFault, Refusal, Result};

const MAX_PASSWORD_CHARS: usize = 256;
const MIN_DISTINCT_CHARS: usize = 5;

/// `code` is that of their second factor, if they have one.
pub async fn sign_in(ctx: &Context, email: &str, password: &str, code: &str) -> Result<Session> {
    let tx = ctx.write().await?;
    let address = email_hash(&tx, email);
    Try::Password.count(&tx, &address).await?;
    let member = member_at(&tx, &address).await?;
    tx.commit().await?;

    let is_right =
        verify(ctx, password, member.as_ref().and_then(|member| member.password_hash.clone())).await?;
    let tx = ctx.write().await?;
    // Read again: the password or the roles may have changed during the hashing.
    match member_at(&tx, &address).await? {
        Some(current)
            if is_right
                && Some(&current) == member.as_ref()
                && second_factor::admits(&tx, current.id, code).await? =>
        {
            sessions::enter(tx, &current, Event::SignedIn).await
        }
        current => {
            audit::record(&tx, &Actor::stranger(), Event::SignInFailed, current.map(|member| member.id.0))
                .await?;
            tx.commit().await?;
            Err(Refusal::WrongPassword.into())
        }
    }
}

pub async fn request_reset(ctx: &Context, email: &str) -> Result {
    let tx = ctx.write().await?;
    let address = email_hash(&tx, &checked_email(email)?);
    Try::MailedLink.count(&tx, &address).await?;
    if let Some(member) = member_at(&tx, &address).await? {
        outbox::queue(&tx, member.id, Notice::PasswordReset).await?;
    }
    tx.commit().await
}

/// Takes up an invitation or a reset. The mailbox alone does not get past a second factor.
pub async fn set_by_link(ctx: &Context, token: &str, password: &str, code: &str) -> Result<Session> {
    LinkPurpose::SetPassword.check(ctx, token).await?;
    let hash = hash(ctx, password).await?;
    let tx = ctx.write().await?;
    let owner = links::find(&tx, LinkPurpose::SetPassword, token).await?.owner.ok_or(Error::NotFound)?;
    let member = tx.get(staff::by_id(owner.into())).await?;
    if sessions::has_second_factor(&tx, member.id).await? {
        Try::Password.count(&tx, &member.email_hash).await?;
    }
    if !second_factor::admits(&tx, member.id, code).await? {
        return tx.commit().await.and(Err(Refusal::WrongSecondFactor.into()));
    }
    ties::tie_by_mailbox(&tx, &member).await?;
    replace(tx, member, hash).await
}

/// Ends all of the actor's sessions, and gives them a new one.
pub async fn change(ctx: &Context, actor: &Actor, current: &str, password: &str) -> Result<Session> {
    let id = actor.staff_id()?;
    let tx = ctx.write().await?;
    let member = tx.get(staff::by_id(id)).await?;
    Try::Password.count(&tx, &member.email_hash).await?;
    tx.commit().await?;

    if !verify(ctx, current, member.password_hash.clone()).await? {
        return Err(Refusal::WrongPassword.into());
    }
    let hash = hash(ctx, password).await?;
    let tx = ctx.write().await?;
    if tx.get(staff::by_id(id)).await? != member {
        return Err(Refusal::Stale.into());
    }
    replace(tx, member, hash).await
}

async fn replace(tx: WriteTx, member: staff::Model, hash: String) -> Result<Session> {
    let member = staff::Model { password_hash: Some(hash), ..member };
    tx.update(&member).await?;
    sessions::end_all(&tx, member.id).await?;
    sessions::enter(tx, &member, Event::PasswordSet).await
}

async fn member_at(tx: &ReadTx, email_hash: &str) -> Result<Option<staff::Model>> {
    let member = tx.find(staff::by_email_hash(email_hash)).await?;
    Ok(member.filter(|member| !member.roles.0.is_empty()))
}

pub(super) async fn hash(ctx: &Context, password: &str) -> Result<String> {
    let length = password.chars().count();
    if length > MAX_PASSWORD_CHARS {
        return Err(Error::invalid("password", FieldFault::TooLong { max: MAX_PASSWORD_CHARS }));
    }
    let is_varied = password.chars().collect::<BTreeSet<_>>().len() >= MIN_DISTINCT_CHARS;
    if length < MIN_PASSWORD_CHARS || !is_varied || password.chars().all(|c| c.is_ascii_digit()) {
        return Err(Error::invalid("password", FieldFault::WeakPassword));
    }
    hashing::hash(ctx, password).await
}
