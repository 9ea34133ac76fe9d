//! Participants sign in by a mailed link or code. No reply shows whether an address is known.

use sea_orm::ColumnTrait;

use super::throttle::Try;
use super::{Actor, LinkPurpose, Session, email_hash, links, sessions};
use crate::audit::{self, Event};
use crate::db::Tx;
use crate::db::tables::person;
use crate::mail::{self, Notice};
use crate::people::checked_email;
use crate::{Context, PersonId, Refusal, Result};

pub async fn request_link(ctx: &Context, email: &str) -> Result {
    let tx = ctx.write().await?;
    let hash = email_hash(&tx, &checked_email(email)?);
    Try::MailedLink.count(&tx, &hash).await?;
    if let Some(person) = tx.only(person::with(person::Column::EmailHash.eq(hash))).await? {
        mail::queue(&tx, person.id, Notice::SignIn).await?;
    }
    tx.commit().await
}

pub async fn sign_in_by_link(ctx: &Context, token: &str) -> Result<Session> {
    let tx = ctx.write().await?;
    let person = links::spend(&tx, LinkPurpose::SignIn, token).await?;
    sign_in(tx, person.into()).await
}

pub async fn sign_in_by_code(ctx: &Context, email: &str, code: &str) -> Result<Session> {
    let tx = ctx.write().await?;
    if let Some(person) = tx.only(person::with(person::Column::EmailHash.eq(email_hash(&tx, email)))).await?
        && links::spend_code(&tx, person.id.0, code).await?
    {
        return sign_in(tx, person.id).await;
    }
    tx.commit().await?;
    Err(Refusal::WrongCode.into())
}

async fn sign_in(tx: Tx<'_>, person: PersonId) -> Result<Session> {
    let session = sessions::start_for_person(&tx, person).await?;
    audit::record(&tx, &Actor::participant(person), Event::SignedIn, None).await?;
    tx.commit().await?;
    Ok(session)
}
