//! Asking for consent, and keeping exactly what was agreed to.

use std::collections::BTreeSet;

use jiff::Timestamp;
use protocol::{ConsentForm, Language};
use sea_orm::ColumnTrait;
use serde::{Deserialize, Serialize};

use crate::audit::{self, Event};
use crate::db::tables::{consent, person};
use crate::db::{Sealable, Sealed, Tx};
use crate::programme::documents::{self, Kind};
use crate::schedule::invitations;
use crate::{Actor, Context, Error, FieldFault, PersonId, Refusal, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConsentRecord {
    pub version: i64,
    pub language: Language,
    pub agreed: bool,
    pub at: Timestamp,
}

impl Sealable for ConsentRecord {
    const LABEL: &'static str = "consent";
}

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

pub(crate) async fn current_version(tx: &Tx<'_>) -> Result<i64> {
    documents::current_version(tx, Kind::Consent).await
}

pub async fn ask(ctx: &Context, actor: &Actor) -> Result<Asked> {
    let tx = ctx.read().await?;
    let person = tx.participant(actor).await?;
    let version = current_version(&tx).await?;
    let form = documents::load(&tx, Kind::Consent, version).await?;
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
    let person = tx.participant(actor).await?;
    let agreed = matches!(answer, Answer::Yes(_));
    if let Answer::Yes(ticked) = answer {
        if version != current_version(&tx).await? {
            return Err(Refusal::Stale.into());
        }
        let form: ConsentForm = documents::load(&tx, Kind::Consent, version).await?;
        if !(0..form.statements.len()).all(|statement| ticked.contains(&statement)) {
            return Err(Error::invalid("statement", FieldFault::Required));
        }
    }
    let version = current_version(&tx).await?;
    let last = records(&tx, person.id).await?.pop();
    if last.is_some_and(|last| (last.version, last.agreed) == (version, agreed)) {
        return Ok(());
    }

    store(&tx, person, ConsentRecord { version, language, agreed, at: tx.now }).await?;
    audit::record_own(&tx, actor, Event::ConsentAnswered).await?;
    tx.commit().await
}

pub(crate) async fn store(tx: &Tx<'_>, person: person::Model, record: ConsentRecord) -> Result {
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
    let form = documents::load(&tx, Kind::Consent, record.version).await?;
    Ok((record, form))
}

/// Oldest first.
pub(super) async fn records(tx: &Tx<'_>, person: PersonId) -> Result<Vec<ConsentRecord>> {
    let rows = tx.all(consent::with(consent::Column::Person.eq(person))).await?;
    rows.iter().map(|row| row.record.open(tx.key(), row.id)).collect()
}
