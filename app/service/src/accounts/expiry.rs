//! Clearing away what has run out.

use sea_orm::ColumnTrait;

use super::schema::{link, session, throttle};
use crate::db::At;
use crate::{Context, Result};

/// Deletes the sessions, links and counts of tries that have run out.
pub async fn sweep(ctx: &Context) -> Result {
    let tx = ctx.write().await?;
    tx.delete(session::Entity, session::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.delete(link::Entity, link::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.delete(throttle::Entity, throttle::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.commit().await
}
