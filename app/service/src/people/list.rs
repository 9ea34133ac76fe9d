//! Reading the roster.

use std::collections::{HashMap, HashSet};

use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use super::directory::search;
use super::schema::person;
use super::{Details, Stage};
use crate::context::ReadTx;
use crate::documents::consent_version;
use crate::{Actor, Context, Listing, Permission, PersonId, Result};

#[derive(Clone, Debug)]
pub struct Person {
    pub id: PersonId,
    pub details: Details,
    pub stage: Stage,
    pub address_is_confirmed: bool,
    /// An edit names the revision that it started from.
    pub revision: i64,
}

#[derive(Clone, Debug, Default)]
pub struct Query {
    pub text: String,
    pub stage: Option<Stage>,
    pub page: usize,
}

pub async fn get(ctx: &Context, actor: &Actor, id: PersonId) -> Result<Person> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.read().await?;
    describe(&tx, &tx.get(person::by_id(id)).await?, consent_version(&tx).await?)
}

/// By name.
pub async fn list(ctx: &Context, actor: &Actor, query: &Query) -> Result<Listing<Person>> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.read().await?;
    let version = consent_version(&tx).await?;
    let mut ids = search(&tx, &query.text).await?;
    if let Some(stage) = query.stage {
        let people = tx.all(person::all()).await?;
        let at_stage: HashSet<_> =
            people.iter().filter(|row| row.stage(version) == stage).map(|row| row.id).collect();
        ids.retain(|id| at_stage.contains(id));
    }
    let shown = &ids[Listing::rows(query.page, ids.len())];
    let rows = tx.all(on_roster().filter(person::Column::Id.is_in(shown.iter().copied()))).await?;
    let rows: HashMap<_, _> = rows.iter().map(|row| (row.id, row)).collect();
    let people = shown.iter().filter_map(|id| rows.get(id)).map(|row| describe(&tx, row, version));
    Ok(Listing::new(people.collect::<Result<_>>()?, query.page, ids.len()))
}

/// By id, so that a client that pages through the roster misses nobody.
pub async fn list_after(ctx: &Context, actor: &Actor, after: PersonId, limit: u64) -> Result<Vec<Person>> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.read().await?;
    let version = consent_version(&tx).await?;
    let rows = tx.all(on_roster().filter(person::Column::Id.gt(after)).limit(limit)).await?;
    rows.iter().map(|row| describe(&tx, row, version)).collect()
}

pub(crate) fn on_roster() -> sea_orm::Select<person::Entity> {
    person::with(person::Column::EmailHash.is_not_null())
}

fn describe(tx: &ReadTx, row: &person::Model, consent_version: i64) -> Result<Person> {
    Ok(Person {
        id: row.id,
        details: row.details(tx)?,
        stage: row.stage(consent_version),
        address_is_confirmed: row.address_is_confirmed(),
        revision: row.revision,
    })
}
