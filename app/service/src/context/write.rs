//! A transaction that may also write.

use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};

use jiff::Timestamp;
use protocol::Settings;
use sea_orm::sea_query::{Expr, IntoCondition};
use sea_orm::{ActiveModelTrait, EntityTrait, QueryFilter};

use super::Context;
use super::read::ReadTx;
use crate::Result;
use crate::db::schema::programme;
use crate::db::{Json, Row, Turn};

/// Dropped without [`Self::commit`], it changes nothing.
pub struct WriteTx {
    reading: ReadTx,
    stored_id: i64,
    last_id: AtomicI64,
    queued_mail: AtomicBool,
    _turn: Turn,
}

impl std::ops::Deref for WriteTx {
    type Target = ReadTx;

    fn deref(&self) -> &ReadTx {
        &self.reading
    }
}

impl WriteTx {
    pub(super) async fn begin(ctx: &Context) -> Result<Self> {
        let (db, turn) = ctx.database.begin_writing().await?;
        let (reading, stored_id) = ReadTx::new(ctx, db).await?;
        Ok(Self { reading, stored_id, last_id: stored_id.into(), queued_mail: false.into(), _turn: turn })
    }

    pub async fn commit(self) -> Result {
        let last_id = self.last_id.load(Relaxed);
        if last_id != self.stored_id {
            let update = programme::Entity::update_many().col_expr(programme::Column::LastId, last_id.into());
            update.exec(&self.db).await?;
        }
        self.reading.db.commit().await?;
        if self.queued_mail.into_inner() {
            self.reading.ctx.mail_queued.notify_one();
        }
        Ok(())
    }

    pub async fn store_settings(&mut self, settings: Settings) -> Result {
        let value = Expr::value(Json(settings.clone()));
        programme::Entity::update_many().col_expr(programme::Column::Settings, value).exec(&self.db).await?;
        self.reading.settings = settings;
        Ok(())
    }

    /// For the demo, which makes up its past.
    pub fn set_time(&mut self, now: Timestamp) {
        self.reading.now = now;
    }

    pub fn wake_mailer(&self) {
        self.queued_mail.store(true, Relaxed);
    }

    pub fn new_id<Id: From<i64>>(&self) -> Id {
        Id::from(self.last_id.fetch_add(1, Relaxed) + 1)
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
