//! The trial, the closing, and second factors.

use sea_orm_migration::prelude::*;
use sea_orm_migration::schema::{big_integer as int, *};

use super::create;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    fn use_transaction(&self) -> Option<bool> {
        Some(true)
    }

    async fn up(&self, db: &SchemaManager) -> Result<(), DbErr> {
        create(db, "draw", vec![int("id"), int("at"), text("record")], &[]).await?;
        let assignment = vec![int("id"), int("draw"), text("arm"), text_null("cluster"), blob("utility")];
        create(db, "assignment", assignment, &[]).await?;
        create(db, "milestone", vec![text("id"), int("at")], &[]).await?;
        create(db, "withdrawn", vec![int("id")], &[]).await?;
        create(
            db,
            "second_factor",
            vec![int("id"), blob("secret"), boolean("confirmed"), int("last_step")],
            &[],
        )
        .await?;
        // Finds the published weeks without reading past each plan's inputs, which are large.
        db.create_index(
            Index::create().name("plan_published").table("plan").col("published_at").col("week").take(),
        )
        .await
    }
}
