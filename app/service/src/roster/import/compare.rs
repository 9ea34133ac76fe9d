//! What rows would do to the roster.

use std::collections::{HashMap, HashSet};

use tables::{Fault, Faults, Problem};

use super::Row;
use super::identify::{Identified, Roster, Shared};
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
    /// Rows that may be someone other than the person whom they match.
    pub doubts: Vec<Doubt>,
    /// Rows that are left out, because they are someone else at an address that is taken.
    pub left_out: Vec<usize>,
    /// Those who are active, and whom no row may mean.
    pub absent: Vec<PersonId>,
    /// Those of the absent who were deactivated for it.
    pub deactivated: Vec<PersonId>,
    /// Those who are deactivated though a row means them, with its number.
    pub inactive: Vec<(usize, PersonId)>,
    pub faults: Faults,
}

#[derive(Clone, Debug)]
pub struct Doubt {
    pub row: Row,
    pub known: Details,
    pub shared: Shared,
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
        !self.new.is_empty() || !self.changed.is_empty() || !self.deactivated.is_empty()
    }
}

pub async fn compare(tx: &ReadTx, rows: &[Row], faults: Faults) -> Result<Comparison> {
    let people = tx.all(on_roster()).await?;
    let withdrawn: HashSet<String> = tx.all(suppressed::all()).await?.into_iter().map(|row| row.id).collect();
    let roster = Roster::new(tx, &people, rows)?;

    let mut comparison = Comparison { faults, ..Comparison::default() };
    let mut first_rows: HashMap<String, usize> = HashMap::new();
    let mut listed = HashSet::new();
    for mut row in rows.iter().cloned() {
        if row.is_same_person == Some(false)
            && id_hash(tx, &row.details).is_some_and(|id| withdrawn.contains(&id))
        {
            row.details.institutional_id = None;
        }
        let identified = roster.identify(&mut row)?;
        if let Identified::Known(person) | Identified::Doubtful(person, _) = identified {
            listed.insert(person.id);
        }
        if let Identified::Doubtful(..) = identified {
            listed.extend(roster.by_address(&row)?.map(|holder| holder.id));
        }
        if let Identified::Known(person) = identified {
            comparison.inactive.extend((!person.active).then_some((row.number, person.id)));
        }
        let (address, id) = (email_hash(tx, &row.details.email), id_hash(tx, &row.details));
        let person = if let Identified::Known(person) = identified { Some(person.id) } else { None };
        let has_withdrawn = withdrawn.contains(&address)
            || (matches!(identified, Identified::Newcomer)
                && id.as_ref().is_some_and(|id| withdrawn.contains(id)));

        let keys = [Some(address), id, person.map(|id| id.to_string())];
        let firsts = keys.into_iter().flatten().map(|key| *first_rows.entry(key).or_insert(row.number));
        if let Some(first_row) = firsts.min().filter(|&first| first != row.number) {
            comparison.faults.push(Fault::in_row(row.number, Problem::SamePerson { first_row }));
            continue;
        }
        match identified {
            Identified::Conflicting => {
                let problem = Problem::AddressOfAnother { text: row.details.email };
                comparison.faults.push(Fault::in_row(row.number, problem));
            }
            _ if has_withdrawn => comparison.withdrawn.push(row.number),
            Identified::Doubtful(person, shared) => {
                comparison.doubts.push(Doubt { row, known: person.details(tx)?, shared });
            }
            Identified::LeftOut => comparison.left_out.push(row.number),
            Identified::Known(person) => match change_of(tx, person, row)? {
                Some(change) => comparison.changed.push(change),
                None => comparison.unchanged += 1,
            },
            Identified::Newcomer if row.active == Some(false) => comparison.unchanged += 1,
            Identified::Newcomer => comparison.new.push(row),
        }
    }
    comparison.absent = people
        .iter()
        .filter(|person| person.active && !listed.contains(&person.id))
        .map(|person| person.id)
        .collect();
    Ok(comparison)
}

fn change_of(tx: &ReadTx, person: &person::Model, mut row: Row) -> Result<Option<Change>> {
    let before = person.details(tx)?;
    let details = &mut row.details;
    details.institutional_id = details.institutional_id.take().or_else(|| before.institutional_id.clone());
    details.group = details.group.take().or_else(|| before.group.clone());
    // Once someone takes part, their language is theirs to choose.
    details.language = details.language.filter(|_| person.consented_to.is_none()).or(before.language);
    let differs = row.details != before || row.active.is_some_and(|active| active != person.active);
    Ok(differs.then_some(Change { id: person.id, before, row }))
}
