//! Search over sealed names, through an index that exists only in memory.

use std::collections::HashMap;

use sea_orm::ColumnTrait;
use tables::fold;

use crate::db::Tx;
use crate::db::tables::person;
use crate::programme::milestones::Milestone;
use crate::{PersonId, Result};

#[derive(Default)]
pub struct Directory {
    /// Folded text that starts with the name, so that it sorts by name too.
    entries: HashMap<PersonId, String>,
    sorted: Vec<PersonId>,
    revision: i64,
}

/// Everyone whose name, address, id or group holds each word of `text`, by name.
///
/// It takes a reading transaction: a writer's own changes could still be rolled back.
pub(crate) async fn search(tx: &Tx<'_>, text: &str) -> Result<Vec<PersonId>> {
    let mut directory = tx.ctx.directory.lock().await;
    if Milestone::Closed.is_reached(tx).await? {
        // Rows may have been deleted, which catching up would miss.
        *directory = Directory::default();
        return Ok(Vec::new());
    }
    directory.catch_up(tx).await?;
    let text = fold(text);
    let words: Vec<&str> = text.split(|c: char| c.is_whitespace() || c == ',').collect();
    let matches = |id: &PersonId| words.iter().all(|word| directory.entries[id].contains(word));
    Ok(directory.sorted.iter().copied().filter(matches).collect())
}

impl Directory {
    async fn catch_up(&mut self, tx: &Tx<'_>) -> Result {
        let changed = tx.all(person::with(person::Column::Revision.gt(self.revision))).await?;
        let Some(revision) = changed.iter().map(|person| person.revision).max() else { return Ok(()) };
        let entries = changed.iter().map(|person| Ok((person.id, entry(tx, person)?)));
        for (id, entry) in entries.collect::<Result<Vec<_>>>()? {
            match entry {
                Some(entry) if self.entries.insert(id, entry.clone()).is_none() => self.sorted.push(id),
                Some(_) => {}
                None => _ = self.entries.remove(&id),
            }
        }
        self.sorted.retain(|id| self.entries.contains_key(id));
        self.sorted.sort_by(|a, b| self.entries[a].cmp(&self.entries[b]));
        self.revision = revision;
        Ok(())
    }
}

fn entry(tx: &Tx, person: &person::Model) -> Result<Option<String>> {
    Ok(person.identity(tx)?.map(|identity| {
        let (id, group) = (identity.institutional_id.unwrap_or_default(), person.group_name.as_deref());
        fold(&[&*identity.name, &identity.email, &id, group.unwrap_or_default()].join("\n"))
    }))
}
