//! Leaving the programme. The identity is erased, and a pseudonymous rest stays for evaluation.

use protocol::Kind as QuestionKind;
use sea_orm::ColumnTrait;

use crate::accounts::sessions;
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::Sealed;
use crate::enrolment::schema::response;
use crate::enrolment::survey::discard_draft;
use crate::lab::tubes;
use crate::people::schema::{person, suppressed, withdrawn};
use crate::{Actor, Context, Error, Permission, PersonId, Result, documents, invitations, outbox};

pub async fn withdraw(ctx: &Context, actor: &Actor) -> Result {
    let id = actor.own_id()?;
    // Not as a member of staff, whose name the audit log would keep beside the pseudonym.
    erase(ctx, &Actor::participant(id), id).await
}

/// For someone who asks the coordinator to do it.
pub async fn withdraw_on_behalf(ctx: &Context, actor: &Actor, id: PersonId) -> Result {
    actor.require(Permission::KeepRoster)?;
    erase(ctx, actor, id).await
}

async fn erase(ctx: &Context, actor: &Actor, id: PersonId) -> Result {
    let tx = ctx.write().await?;
    let person = tx.get(person::by_id(id)).await?;
    // A directory may know them under another address than the one that they last used here.
    for hash in
        [person.email_hash.as_ref().ok_or(Error::NotFound)?].into_iter().chain(&person.institutional_id_hash)
    {
        tx.delete(suppressed::Entity, suppressed::Column::Id.eq(hash)).await?;
        tx.insert(&suppressed::Model { id: hash.clone() }).await?;
    }
    tx.insert(&withdrawn::Model { id }).await?;
    erase_identity(&tx, person).await?;
    audit::record(&tx, actor, Event::Withdrew, Some(id.0)).await?;
    tx.commit().await?;
    forget_copies(ctx, Some(id)).await;
    Ok(())
}

pub(crate) async fn erase_identity(tx: &WriteTx, person: person::Model) -> Result {
    let id = person.id;
    let erased = person::Model {
        identity: None,
        email_hash: None,
        institutional_id_hash: None,
        address_changed_by: None,
        staff: None,
        revision: tx.new_id(),
        ..person
    };
    tx.update(&erased).await?;
    erase_free_text(tx, id).await?;
    invitations::reconsider(tx, id).await?;
    tubes::set_aside(tx, id).await?;
    sessions::end_all(tx, id).await?;
    outbox::cancel_for(tx, id).await
}

/// Of one person, or of everyone. The erasure stands even if this fails.
pub(crate) async fn forget_copies(ctx: &Context, person: Option<PersonId>) {
    if let Err(error) = ctx.database.forget_erased().await {
        tracing::error!("cannot empty the database's log after an erasure: {error}");
    }
    if let Err(error) = ctx.transport.forget(person.map(i64::from)).await {
        tracing::error!("cannot delete stored mail after an erasure: {error}");
    }
}

/// What someone wrote in their own words may identify them.
async fn erase_free_text(tx: &WriteTx, id: PersonId) -> Result {
    discard_draft(tx, id).await?;
    for row in tx.all(response::with(response::Column::Person.eq(id))).await? {
        let survey = documents::survey(tx, row.survey_version).await?;
        let mut answers = row.answers.open(tx.key(), row.id)?;
        for question in survey.questions().filter(|question| question.kind == QuestionKind::Text) {
            answers.remove(&question.key);
        }
        tx.update(&response::Model { answers: Sealed::new(tx.key(), row.id, &answers), ..row }).await?;
    }
    Ok(())
}
