//! One budget over the weeks, freed seats, pauses, and the parts of a pool.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    execute(db, "ALTER TABLE test_member ADD COLUMN part bigint").await?;
    let week = vec![int("id"), text_uniq("week"), int_null("budget"), int("controls"), text("promise")];
    create(db, "published_week", week, &[]).await?;
    let evening = vec![int("id"), text_uniq("date"), text("week"), int("invited"), text("outlook")];
    create(db, "evening", evening, &["week"]).await?;
    create(db, "freed_seat", vec![int("id"), text("date"), boolean("was_offered")], &[]).await?;
    create(db, "pause", vec![int("id"), boolean("is_paused"), text("since")], &[]).await?;
    add_foreign_keys(db, "pause", &[("id", "person")]).await
}
