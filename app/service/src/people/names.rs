//! Names for lists of people, and finding one person at a desk or a door.

use std::collections::{BTreeSet, HashMap};

use sea_orm::ColumnTrait;

use super::directory::search;
use super::schema::person;
use super::{checked_line, email_hash, institutional_id_hash};
use crate::context::ReadTx;
use crate::{PersonId, Result, pass};

const MATCHES_SHOWN: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Named {
    pub id: PersonId,
    /// `None` after withdrawal.
    pub name: Option<String>,
    pub institutional_id: Option<String>,
}

impl Named {
    pub(crate) fn sort_key(&self) -> String {
        tables::fold(self.name.as_deref().unwrap_or("~"))
    }
}

impl person::Model {
    pub(crate) fn named(&self, tx: &ReadTx) -> Result<Named> {
        let (name, institutional_id) =
            self.identity(tx)?.map(|known| (known.name, known.institutional_id)).unzip();
        Ok(Named { id: self.id, name, institutional_id: institutional_id.flatten() })
    }
}

pub struct Names(HashMap<PersonId, Named>);

impl Names {
    pub async fn load(tx: &ReadTx, ids: BTreeSet<PersonId>) -> Result<Self> {
        let mut names = HashMap::new();
        for person in tx.among(person::all(), person::Column::Id, ids).await? {
            names.insert(person.id, person.named(tx)?);
        }
        Ok(Self(names))
    }

    pub fn get(&self, id: PersonId) -> Named {
        self.0.get(&id).cloned().unwrap_or(Named { id, name: None, institutional_id: None })
    }
}

/// What a search at a desk or a door gives.
#[derive(Clone, Debug)]
pub enum Found<T> {
    /// By their code, pass, address or institutional id.
    Exactly(T),
    /// The first few whose details hold the text, if only as a part of a word.
    Candidates { shown: Vec<T>, are_more: bool },
}

pub(crate) async fn find(tx: &ReadTx, text: &str) -> Result<Found<person::Model>> {
    let Ok(text) = checked_line(text) else {
        return Ok(Found::Candidates { shown: Vec::new(), are_more: false });
    };
    let code = pass::read(tx.key(), &text).map_or_else(|| text.to_ascii_uppercase(), |(code, _)| code);
    let exact = sea_orm::Condition::any()
        .add(person::Column::Code.eq(code))
        .add(person::Column::EmailHash.eq(email_hash(tx, &text)))
        .add(person::Column::InstitutionalIdHash.eq(institutional_id_hash(tx, &text)));
    if let Some(person) =
        tx.all(person::with(exact)).await?.into_iter().next().filter(|person| person.identity.is_some())
    {
        return Ok(Found::Exactly(person));
    }
    let ids = search(tx, &text).await?;
    let mut people = Vec::new();
    for &id in ids.iter().take(MATCHES_SHOWN) {
        people.extend(tx.find(person::by_id(id)).await?);
    }
    Ok(Found::Candidates { shown: people, are_more: ids.len() > MATCHES_SHOWN })
}
