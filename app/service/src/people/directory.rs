//! Search over sealed names, through an index that exists only in memory.

use sea_orm::ColumnTrait;
use tables::fold;

use super::schema::person;
use crate::context::ReadTx;
use crate::milestones::Milestone;
use crate::{PersonId, Result};

/// Everyone whose name, address, id or group holds each word of `text`, by name.
///
/// Call it outside a write: the index would keep a change that is then rolled back.
pub(crate) async fn search(tx: &ReadTx, text: &str) -> Result<Vec<PersonId>> {
    let mut index = tx.ctx.name_index.lock().await;
    if Milestone::Closed.is_reached(tx).await? {
        // Rows may have been deleted, which catching up would miss.
        *index = Default::default();
        return Ok(Vec::new());
    }
    let changed = tx.all(person::with(person::Column::Revision.gt(index.revision()))).await?;
    if let Some(revision) = changed.iter().map(|person| person.revision).max() {
        let entries = changed.iter().map(|person| Ok((person.id, entry(tx, person)?)));
        index.update(revision, entries.collect::<Result<_>>()?);
    }
    Ok(index.matching(&fold(text)))
}

fn entry(tx: &ReadTx, person: &person::Model) -> Result<Option<String>> {
    Ok(person.identity(tx)?.map(|identity| {
        let (id, group) = (identity.institutional_id.unwrap_or_default(), person.group_name.as_deref());
        fold(&[&*identity.name, &identity.email, &id, group.unwrap_or_default()].join("\n"))
    }))
}
