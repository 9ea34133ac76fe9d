//! A transaction, with the settings and the time as they were when it began.

use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Calendar, Settings};
use sea_orm::sea_query::{Expr, IntoCondition};
use sea_orm::{ActiveModelTrait, DatabaseConnection, DatabaseTransaction, EntityTrait};
use sea_orm::{IntoActiveModel, ModelTrait, PaginatorTrait, PrimaryKeyTrait, QueryFilter, Select};
use tokio::sync::MutexGuard;

use super::tables::programme;
use super::{Json, connection};
use crate::{Context, Error, Key, Result};

/// A row of one of our tables.
pub trait Row: ModelTrait<Entity: EntityTrait<Model = Self>> + IntoActiveModel<Self::Active> + Sync {
    type Active: ActiveModelTrait<Entity = Self::Entity> + Send;
}

/// Dropped without [`Self::commit`], it changes nothing.
pub struct Tx<'a> {
    pub db: DatabaseTransaction,
    pub ctx: &'a Context,
    pub settings: Settings,
    pub now: Timestamp,
    stored_id: i64,
    last_id: AtomicI64,
    queued_mail: AtomicBool,
    _turn: Option<MutexGuard<'a, DatabaseConnection>>,
}

impl<'a> Tx<'a> {
    pub async fn read(ctx: &'a Context) -> Result<Self> {
        Self::new(ctx, connection::begin_reading(&ctx.database.readers).await?, None).await
    }

    pub async fn write(ctx: &'a Context) -> Result<Self> {
        let turn = ctx.database.writer.lock().await;
        let db = connection::begin_alone(&turn).await?;
        Self::new(ctx, db, Some(turn)).await
    }

    async fn new(
        ctx: &'a Context,
        db: DatabaseTransaction,
        turn: Option<MutexGuard<'a, DatabaseConnection>>,
    ) -> Result<Self> {
        let row = only(&db, programme::Entity::find()).await?;
        let row = row.ok_or_else(|| Error::internal("the programme's row is missing"))?;
        Ok(Self {
            db,
            ctx,
            settings: row.settings.0,
            now: ctx.now(),
            stored_id: row.last_id,
            last_id: row.last_id.into(),
            queued_mail: false.into(),
            _turn: turn,
        })
    }

    pub async fn commit(self) -> Result {
        let last_id = self.last_id.load(Relaxed);
        if last_id != self.stored_id {
            let update = programme::Entity::update_many().col_expr(programme::Column::LastId, last_id.into());
            update.exec(&self.db).await?;
        }
        self.db.commit().await?;
        if self.queued_mail.into_inner() {
            self.ctx.mail_queued.notify_one();
        }
        Ok(())
    }

    pub async fn store_settings(&mut self, settings: Settings) -> Result {
        let value = Expr::value(Json(settings.clone()));
        programme::Entity::update_many().col_expr(programme::Column::Settings, value).exec(&self.db).await?;
        self.settings = settings;
        Ok(())
    }

    pub fn wake_mailer(&self) {
        self.queued_mail.store(true, Relaxed);
    }

    pub fn new_id<Id: From<i64>>(&self) -> Id {
        Id::from(self.last_id.fetch_add(1, Relaxed) + 1)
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

    /// The row with this id, or [`Error::NotFound`].
    pub async fn get<E: EntityTrait>(
        &self,
        _: E,
        id: <E::PrimaryKey as PrimaryKeyTrait>::ValueType,
    ) -> Result<E::Model> {
        self.only(E::find_by_id(id)).await?.ok_or(Error::NotFound)
    }

    /// For a query that at most one row meets. It is quicker than [`Self::first`], since SQLite
    /// compiles a statement anew each time that its limit is bound.
    pub async fn only<E: EntityTrait>(&self, query: Select<E>) -> Result<Option<E::Model>> {
        only(&self.db, query).await
    }

    pub async fn first<E: EntityTrait>(&self, query: Select<E>) -> Result<Option<E::Model>> {
        Ok(query.one(&self.db).await?)
    }

    pub async fn all<E: EntityTrait>(&self, query: Select<E>) -> Result<Vec<E::Model>> {
        Ok(query.all(&self.db).await?)
    }

    pub async fn count<E: EntityTrait<Model: Sync>>(&self, query: Select<E>) -> Result<usize> {
        Ok(query.count(&self.db).await? as usize)
    }

    pub async fn insert<R: Row>(&self, row: &R) -> Result {
        R::Entity::insert(row.clone().into_active_model()).exec_without_returning(&self.db).await?;
        Ok(())
    }

    pub async fn update<R: Row>(&self, row: &R) -> Result {
        R::Entity::update(row.clone().into_active_model().reset_all())
            .exec_without_returning(&self.db)
            .await?;
        Ok(())
    }

    pub async fn delete<E: EntityTrait>(&self, _: E, condition: impl IntoCondition) -> Result {
        E::delete_many().filter(condition).exec(&self.db).await?;
        Ok(())
    }
}

async fn only<E: EntityTrait>(db: &DatabaseTransaction, query: Select<E>) -> Result<Option<E::Model>> {
    Ok(query.all(db).await?.into_iter().next())
}
