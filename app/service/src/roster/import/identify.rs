//! Whom a row means. Lists number their rows afresh and addresses are given out again, so a row is
//! taken for someone on the roster only if it agrees with them in two of id, address and name.

use std::collections::{HashMap, HashSet};

use tables::name_words;

use super::Row;
use crate::context::ReadTx;
use crate::people::email_hash;
use crate::people::schema::person;
use crate::roster::edit::id_hash;
use crate::{PersonId, Result};

/// The one detail that a row has in common with someone on the roster.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shared {
    Id,
    Address,
}

pub(super) enum Identified<'a> {
    Known(&'a person::Model),
    Newcomer,
    /// Nobody has said yet whether it is this person.
    Doubtful(&'a person::Model, Shared),
    /// It is said to be someone else, at an address that is taken.
    LeftOut,
    /// Its id and its address are those of different people.
    Conflicting,
}

pub(super) struct Roster<'a> {
    tx: &'a ReadTx,
    /// Hashes of addresses and of ids never coincide, so one map serves both.
    holders: HashMap<&'a str, &'a person::Model>,
    /// Those whom the rows move to another address. Someone else may take their old one.
    movers: HashSet<PersonId>,
}

impl<'a> Roster<'a> {
    pub fn new(tx: &'a ReadTx, people: &'a [person::Model], rows: &[Row]) -> Result<Self> {
        let hashes = |person: &'a person::Model| {
            person.email_hash.iter().chain(&person.institutional_id_hash).map(move |hash| (&**hash, person))
        };
        let mut roster =
            Self { tx, holders: people.iter().flat_map(hashes).collect(), movers: HashSet::new() };
        for row in rows {
            if let Some(person) = roster.by_id(row).filter(|person| !roster.has_address(person, row))
                && (row.is_same_person == Some(true) || roster.has_name(person, row)?)
            {
                roster.movers.insert(person.id);
            }
        }
        Ok(roster)
    }

    /// A row that is said to be someone other than the holder of its id loses that id.
    pub fn identify(&self, row: &mut Row) -> Result<Identified<'a>> {
        if let Some(person) = self.by_id(row) {
            let agrees = self.has_address(person, row) || self.has_name(person, row)?;
            match if agrees { Some(true) } else { row.is_same_person } {
                None => return Ok(Identified::Doubtful(person, Shared::Id)),
                Some(false) => row.details.institutional_id = None,
                Some(true) if self.by_address(row)?.is_some_and(|holder| holder.id != person.id) => {
                    return Ok(Identified::Conflicting);
                }
                Some(true) => return Ok(Identified::Known(person)),
            }
        }
        let Some(holder) = self.by_address(row)? else { return Ok(Identified::Newcomer) };
        let has_another_id = row.details.institutional_id.is_some() && holder.institutional_id_hash.is_some();
        Ok(match if self.has_name(holder, row)? { Some(true) } else { row.is_same_person } {
            Some(true) => Identified::Known(holder),
            _ if has_another_id => Identified::Conflicting,
            Some(false) => Identified::LeftOut,
            None => Identified::Doubtful(holder, Shared::Address),
        })
    }

    fn by_id(&self, row: &Row) -> Option<&'a person::Model> {
        self.holders.get(&*id_hash(self.tx, &row.details)?).copied()
    }

    pub fn by_address(&self, row: &Row) -> Result<Option<&'a person::Model>> {
        let Some(&holder) = self.holders.get(&*email_hash(self.tx, &row.details.email)) else {
            return Ok(None);
        };
        let is_left_behind = self.movers.contains(&holder.id)
            && (row.details.institutional_id.is_some() || !self.has_name(holder, row)?);
        Ok((!is_left_behind).then_some(holder))
    }

    fn has_address(&self, person: &person::Model, row: &Row) -> bool {
        person.email_hash == Some(email_hash(self.tx, &row.details.email))
    }

    fn has_name(&self, person: &person::Model, row: &Row) -> Result<bool> {
        Ok(name_words(&person.details(self.tx)?.name) == name_words(&row.details.name))
    }
}
