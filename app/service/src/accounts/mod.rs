//! Who is acting, and how they prove it.

mod actor;
pub mod api_tokens;
pub(crate) mod links;
pub mod participants;
pub mod passwords;
pub mod recovery;
pub mod second_factor;
pub mod sessions;
pub mod staff;
mod throttle;

pub use actor::{Actor, Permission, Role, Roles};
pub use links::LinkPurpose;
pub use passwords::MIN_PASSWORD_CHARS;
pub use sessions::Session;

use sea_orm::ColumnTrait;

use crate::db::tables::{link, session, throttle as tries};
use crate::db::{At, Tx};
use crate::{Context, Result};

/// Deletes the sessions, links and counts of tries that have run out.
pub async fn sweep(ctx: &Context) -> Result {
    let tx = ctx.write().await?;
    tx.delete(session::Entity, session::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.delete(link::Entity, link::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.delete(tries::Entity, tries::Column::ExpiresAt.lte(At(tx.now))).await?;
    tx.commit().await
}

/// The keyed hash by which an address is found, however it was typed.
pub(crate) fn email_hash(tx: &Tx, email: &str) -> String {
    tx.key().hash("email", tables::clean_email(email).unwrap_or_default())
}
