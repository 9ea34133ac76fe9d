//! Runs of several files, and what the lab says of its equipment.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    // A run of format 1 has one file, with the run's own id and name.
    let changes = "ALTER TABLE run ADD COLUMN columns text;
        ALTER TABLE run_file ADD COLUMN run bigint REFERENCES run (id);
        ALTER TABLE run_file ADD COLUMN target text;
        UPDATE run_file SET run = id";
    execute(db, changes).await?;
    index(db, "run_file_run", "run_file", &["run"]).await?;
    create(db, "equipment", vec![int("id"), text("state")], &[]).await?;
    create(db, "known_layout", vec![int("id"), text_uniq("signature"), text("choice"), blob("headings")], &[])
        .await
}
