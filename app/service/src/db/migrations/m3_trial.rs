//! The trial, the closing, and second factors.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    create(db, "draw", vec![int("id"), int("at"), text("record")], &[]).await?;
    let assignment = vec![int("id"), int("draw"), text("arm"), text_null("cluster"), blob("utility")];
    create(db, "assignment", assignment, &[]).await?;
    create(db, "milestone", vec![text("id"), int("at")], &[]).await?;
    create(db, "withdrawn", vec![int("id")], &[]).await?;
    create(db, "second_factor", vec![int("id"), blob("secret"), boolean("confirmed"), int("last_step")], &[])
        .await?;
    // Finds the published weeks without reading past each plan's inputs, which are large.
    index(db, "plan_published", "plan", &["published_at", "week"]).await
}
