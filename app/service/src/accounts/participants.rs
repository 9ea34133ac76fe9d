//! Participants sign in by a mailed link or code. No reply shows whether an address is known.

use super::throttle::Try;
use super::{LinkPurpose, Session, links, sessions};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::outbox::{self, Notice};
use crate::people::schema::person;
use crate::people::{checked_email, email_hash};
use crate::{Actor, Context, PersonId, Refusal, Result};

pub async fn request_link(ctx: &Context, email: &str) -> Result {
    let tx = ctx.write().await?;
    let hash = email_hash(&tx, &checked_email(email)?);
    Try::MailedLink.count(&tx, &hash).await?;
    if let Some(person) = tx.find(person::by_email_hash(hash)).await? {
        outbox::queue(&tx, person.id, Notice::SignIn).await?;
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
    if let Some(person) = tx.find(person::by_email_hash(email_hash(&tx, email))).await?
        && links::spend_code(&tx, person.id.0, code).await?
    {
        return sign_in(tx, person.id).await;
    }
    tx.commit().await?;
    Err(Refusal::WrongCode.into())
}

async fn sign_in(tx: WriteTx, person: PersonId) -> Result<Session> {
    let session = sessions::start_for_person(&tx, person).await?;
    audit::record(&tx, &Actor::participant(person), Event::SignedIn, None).await?;
    tx.commit().await?;
    Ok(session)
}
