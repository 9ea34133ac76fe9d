//! Search over sealed names, through an index that exists only in memory.

use sea_orm::ColumnTrait;
use tables::fold;
use tokio::sync::MutexGuard;

use super::institutional_id_hash;
use super::schema::person;
use crate::context::{NameIndex, ReadTx};
use crate::milestones::Milestone;
use crate::{PersonId, Result};

/// Everyone whose name, address, id or group holds each word of `text`, by name.
pub(crate) async fn search(tx: &ReadTx, text: &str) -> Result<Vec<PersonId>> {
    Ok(current_index(tx).await?.matching(&fold(text)))
}

/// Whether the text is someone's code, id or name, or a word of their name.
pub(crate) async fn is_known_by(tx: &ReadTx, text: &str) -> Result<bool> {
    let text = text.trim();
    let by_id = person::with(person::Column::InstitutionalIdHash.eq(institutional_id_hash(tx, text)));
    let could_be_a_name = !text.contains(|c: char| c.is_ascii_digit());
    Ok(tx.find(person::by_code(text.to_ascii_uppercase())).await?.is_some()
        || !tx.all(by_id).await?.is_empty()
        || (could_be_a_name && current_index(tx).await?.has_name(&fold(text))))
}

/// Call it outside a write: the index would keep a change that is then rolled back.
async fn current_index(tx: &ReadTx) -> Result<MutexGuard<'_, NameIndex>> {
    let mut index = tx.ctx.name_index.lock().await;
    if Milestone::Closed.is_reached(tx).await? {
        // Rows may have been deleted, which catching up would miss.
        *index = Default::default();
        return Ok(index);
    }
    let changed = tx.all(person::with(person::Column::Revision.gt(index.revision()))).await?;
    if let Some(revision) = changed.iter().map(|person| person.revision).max() {
        let entries = changed.iter().map(|person| Ok((person.id, entry(tx, person)?)));
        index.update(revision, entries.collect::<Result<_>>()?);
    }
    Ok(index)
}

fn entry(tx: &ReadTx, person: &person::Model) -> Result<Option<String>> {
    Ok(person.identity(tx)?.map(|identity| {
        let (id, group) = (identity.institutional_id.unwrap_or_default(), person.group_name.as_deref());
        fold(&[&*identity.name, &identity.email, &id, group.unwrap_or_default()].join("\n"))
    }))
}
