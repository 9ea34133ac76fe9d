//! Asking for consent, and keeping exactly what was agreed to.

use std::collections::BTreeSet;

use protocol::{ConsentForm, Language};
use sea_orm::ColumnTrait;

use super::ConsentRecord;
use super::schema::consent;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::Sealed;
use crate::documents::{self, consent_version};
use crate::people::schema::person;
use crate::{Actor, Context, Error, FieldFault, PersonId, Refusal, Result, invitations, people};

pub struct Asked {
    pub version: i64,
    pub form: ConsentForm,
    pub last_answer: Option<ConsentRecord>,
}

pub enum Answer {
    /// With the statements that were ticked, counted from 0.
    Yes(BTreeSet<usize>),
    No,
}

pub async fn ask(ctx: &Context, actor: &Actor) -> Result<Asked> {
    let tx = ctx.read().await?;
    let person = people::participant(&tx, actor).await?;
    let version = consent_version(&tx).await?;
    let form = ConsentForm::clone(&*documents::consent_form(&tx, version).await?);
    Ok(Asked { version, form, last_answer: records(&tx, person.id).await?.pop() })
}

/// `version` and `language` are those of the form that the person had before them.
pub async fn answer(
    ctx: &Context,
    actor: &Actor,
    version: i64,
    language: Language,
    answer: Answer,
) -> Result {
    let tx = ctx.write().await?;
    let person = people::participant(&tx, actor).await?;
    let agreed = matches!(answer, Answer::Yes(_));
    if let Answer::Yes(ticked) = answer {
        if version != consent_version(&tx).await? {
            return Err(Refusal::Stale.into());
        }
        let form = documents::consent_form(&tx, version).await?;
        if !(0..form.statements.len()).all(|statement| ticked.contains(&statement)) {
            return Err(Error::invalid("statement", FieldFault::Required));
        }
    }
    let version = consent_version(&tx).await?;
    let last = records(&tx, person.id).await?.pop();
    if last.is_some_and(|last| (last.version, last.agreed) == (version, agreed)) {
        return Ok(());
    }

    store(&tx, person, ConsentRecord { version, language, agreed, at: tx.now }).await?;
    audit::record_own(&tx, actor, Event::ConsentAnswered).await?;
    tx.commit().await
}

pub(crate) async fn store(tx: &WriteTx, person: person::Model, record: ConsentRecord) -> Result {
    let (id, person_id): (i64, _) = (tx.new_id(), person.id);
    tx.insert(&consent::Model { id, person: person_id, record: Sealed::new(tx.key(), id, &record) }).await?;
    let consented_to = if record.agreed { Some(record.version) } else { person.consented_to };
    tx.update(&person::Model { consented_to, declined: !record.agreed, ..person }).await?;
    invitations::reconsider(tx, person_id).await
}

/// The form that the actor last agreed to, as it was then.
pub async fn agreed_form(ctx: &Context, actor: &Actor) -> Result<(ConsentRecord, ConsentForm)> {
    let tx = ctx.read().await?;
    let records = records(&tx, actor.own_id()?).await?;
    let record = records.into_iter().rfind(|record| record.agreed).ok_or(Refusal::NoConsent)?;
    let form = ConsentForm::clone(&*documents::consent_form(&tx, record.version).await?);
    Ok((record, form))
}

/// Oldest first.
pub(crate) async fn records(tx: &ReadTx, person: PersonId) -> Result<Vec<ConsentRecord>> {
    let rows = tx.all(consent::with(consent::Column::Person.eq(person))).await?;
    rows.iter().map(|row| row.record.open(tx.key(), row.id)).collect()
}
