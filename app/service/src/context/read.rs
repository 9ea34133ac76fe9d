//! A transaction that reads, with the settings and the time as they were when it began.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Calendar, Settings};
use sea_orm::{ColumnTrait, DatabaseTransaction, EntityTrait, PaginatorTrait, QueryFilter, Select};
use sea_orm::{Selector, SelectorTrait, Value};

use super::Context;
use crate::db::schema::{THE_PROGRAMME, programme};
use crate::db::{IDS_PER_QUERY, UniqueKey};
use crate::{Error, Key, Result};

pub struct ReadTx {
    pub(super) db: DatabaseTransaction,
    pub ctx: Context,
    pub settings: Settings,
    pub now: Timestamp,
}

impl ReadTx {
    /// Also gives the last id that was given out.
    pub(super) async fn new(ctx: &Context, db: DatabaseTransaction) -> Result<(Self, i64)> {
        let row = programme::by_id(THE_PROGRAMME).0.all(&db).await?.pop();
        let row = row.ok_or_else(|| Error::internal("the programme's row is missing"))?;
        Ok((Self { db, ctx: ctx.clone(), settings: row.settings.0, now: ctx.now() }, row.last_id))
    }

    pub fn key(&self) -> &Key {
        &self.ctx.key
    }

    pub fn calendar(&self) -> Calendar<'_> {
        self.settings.calendar()
    }

    pub fn today(&self) -> Date {
        self.calendar().date_of(self.now)
    }

    /// The row with this key, or [`Error::NotFound`].
    pub async fn get<E: EntityTrait>(&self, key: UniqueKey<E>) -> Result<E::Model> {
        self.find(key).await?.ok_or(Error::NotFound)
    }

    pub async fn find<E: EntityTrait>(&self, key: UniqueKey<E>) -> Result<Option<E::Model>> {
        // Without a limit, since SQLite compiles a statement anew each time that its limit is bound.
        Ok(self.all(key.0).await?.pop())
    }

    pub async fn first<E: EntityTrait>(&self, query: Select<E>) -> Result<Option<E::Model>> {
        Ok(query.one(&self.db).await?)
    }

    pub async fn all<E: EntityTrait>(&self, query: Select<E>) -> Result<Vec<E::Model>> {
        Ok(query.all(&self.db).await?)
    }

    /// The query's rows whose column holds one of the values, however many those are.
    pub async fn among<E: EntityTrait>(
        &self,
        query: Select<E>,
        column: E::Column,
        values: impl IntoIterator<Item: Into<Value>>,
    ) -> Result<Vec<E::Model>> {
        let values: Vec<Value> = values.into_iter().map(Into::into).collect();
        let mut rows = Vec::new();
        for values in values.chunks(IDS_PER_QUERY) {
            rows.extend(self.all(query.clone().filter(column.is_in(values.to_vec()))).await?);
        }
        Ok(rows)
    }

    /// For a query of some columns only.
    pub async fn values<S: SelectorTrait>(&self, query: Selector<S>) -> Result<Vec<S::Item>> {
        Ok(query.all(&self.db).await?)
    }

    pub async fn count<E: EntityTrait<Model: Sync>>(&self, query: Select<E>) -> Result<usize> {
        Ok(query.count(&self.db).await? as usize)
    }
}
