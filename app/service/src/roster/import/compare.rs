//! What rows would do to the roster. A row is matched by institutional id, then by address.

use std::collections::{HashMap, HashSet};

use tables::{Fault, Faults, Problem};

use super::Row;
use crate::context::ReadTx;
use crate::people::schema::{person, suppressed};
use crate::people::{Details, email_hash, on_roster};
use crate::roster::edit::id_hash;
use crate::{PersonId, Result};

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    pub new: Vec<Row>,
    pub changed: Vec<Change>,
    pub unchanged: usize,
    /// Rows that are left out, because their person withdrew.
    pub withdrawn: Vec<usize>,
    pub faults: Faults,
}

#[derive(Clone, Debug)]
pub struct Change {
    pub id: PersonId,
    pub before: Details,
    /// With the gaps of the row filled in from `before`.
    pub row: Row,
}

impl Comparison {
    pub fn has_changes(&self) -> bool {
        !self.new.is_empty() || !self.changed.is_empty()
    }
}

pub async fn compare(tx: &ReadTx, rows: &[Row], faults: Faults) -> Result<Comparison> {
    let people = tx.all(on_roster()).await?;
    let withdrawn: HashSet<String> = tx.all(suppressed::all()).await?.into_iter().map(|row| row.id).collect();
    // Hashes of addresses and of ids never coincide, so one map serves both.
    let mut holders: HashMap<&str, &person::Model> = HashMap::new();
    for person in &people {
        holders.extend(
            person.email_hash.iter().chain(&person.institutional_id_hash).map(|hash| (&**hash, person)),
        );
    }

    // Someone else may take the address of whoever these rows move to another.
    let moves = |row: &Row| {
        let person = holders.get(&*id_hash(tx, &row.details)?)?;
        (person.email_hash != Some(email_hash(tx, &row.details.email))).then_some(person.id)
    };
    let movers: HashSet<PersonId> = rows.iter().filter_map(moves).collect();

    let mut comparison = Comparison { faults, ..Comparison::default() };
    let mut first_rows: HashMap<String, usize> = HashMap::new();
    for row in rows {
        let (address, id) = (email_hash(tx, &row.details.email), id_hash(tx, &row.details));
        let by_address = match holders.get(&*address).copied() {
            Some(holder) if movers.contains(&holder.id) && (id.is_some() || !is_named(tx, holder, row)?) => {
                None
            }
            holder => holder,
        };
        let by_id = id.as_deref().and_then(|id| holders.get(id).copied());
        let person = by_id.or(by_address);
        let text = || row.details.email.clone();
        let has_withdrawn = withdrawn.contains(&address)
            || (person.is_none() && id.as_ref().is_some_and(|id| withdrawn.contains(id)));

        let keys = [Some(address.clone()), id, person.map(|person| person.id.to_string())];
        let firsts = keys.into_iter().flatten().map(|key| *first_rows.entry(key).or_insert(row.number));
        if let Some(first_row) = firsts.min().filter(|&first| first != row.number) {
            comparison.faults.push(Fault::in_row(row.number, Problem::SamePerson { first_row }));
        } else if let Some(holder) = by_address
            && is_someone_else(tx, holder, by_id, row)?
        {
            comparison.faults.push(Fault::in_row(row.number, Problem::AddressOfAnother { text: text() }));
        } else if has_withdrawn {
            comparison.withdrawn.push(row.number);
        } else if let Some(person) = person {
            match change_of(tx, person, row)? {
                Some(change) => comparison.changed.push(change),
                None => comparison.unchanged += 1,
            }
        } else if row.active == Some(false) {
            comparison.unchanged += 1;
        } else {
            comparison.new.push(row.clone());
        }
    }
    Ok(comparison)
}

/// Addresses are given out again. Under another id and name, a newcomer must not inherit the
/// answers and the results of the earlier holder.
fn is_someone_else(
    tx: &ReadTx,
    holder: &person::Model,
    by_id: Option<&person::Model>,
    row: &Row,
) -> Result<bool> {
    Ok(match by_id {
        Some(person) => person.id != holder.id,
        None if row.details.institutional_id.is_none() || holder.institutional_id_hash.is_none() => false,
        None => !is_named(tx, holder, row)?,
    })
}

fn is_named(tx: &ReadTx, person: &person::Model, row: &Row) -> Result<bool> {
    Ok(tables::fold(&person.details(tx)?.name) == tables::fold(&row.details.name))
}

fn change_of(tx: &ReadTx, person: &person::Model, row: &Row) -> Result<Option<Change>> {
    let before = person.details(tx)?;
    let mut row = row.clone();
    let details = &mut row.details;
    details.institutional_id = details.institutional_id.take().or_else(|| before.institutional_id.clone());
    details.group = details.group.take().or_else(|| before.group.clone());
    // Once someone takes part, their language is theirs to choose.
    details.language = details.language.filter(|_| person.consented_to.is_none()).or(before.language);
    let differs = row.details != before || row.active.is_some_and(|active| active != person.active);
    Ok(differs.then_some(Change { id: person.id, before, row }))
}
