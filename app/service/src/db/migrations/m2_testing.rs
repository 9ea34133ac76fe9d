//! Plans, invitations, samples and results.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    schedule(db).await?;
    bench(db).await?;
    results(db).await
}

async fn schedule(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let plan = vec![
        int("id"),
        text("week"),
        int_null("based_on"),
        text("limits"),
        int("seed"),
        text("solver_version"),
        blob("inputs"),
        text("drafted"),
        int("created_at"),
        int_null("published_at"),
    ];
    create(db, "plan", plan, &["week"]).await?;
    create(db, "frozen_week", vec![text("id")], &[]).await?;
    let day = vec![
        int("id"),
        text_uniq("date"),
        int("tests"),
        int("pool_size"),
        boolean("reminded"),
        boolean("closed"),
    ];
    create(db, "lab_day", day, &[]).await?;
    let invitation =
        vec![int("id"), int("person"), text("date"), int("planned_pool"), boolean("alone"), text("state")];
    create(db, "invitation", invitation, &["person", "date"]).await
}

async fn bench(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let sample = vec![
        int("id"),
        int("person"),
        text("date"),
        text_uniq("tube"),
        int("taken_at"),
        int_null("invitation"),
        boolean("alone"),
        int_null("pool"),
        text_null("rejected"),
        boolean("destroyed"),
    ];
    create(db, "sample", sample, &["person", "date", "pool"]).await?;
    let pool = vec![
        int("id"),
        text_uniq("code"),
        text("date"),
        int("size"),
        int_null("parent"),
        int_null("retest_of").unique_key().take(),
        boolean("cancelled"),
        boolean("started"),
        text_null("entered"),
        text_null("entered_by"),
        text("cqs"),
        text_null("call"),
        int("repeats"),
        int("version"),
    ];
    create(db, "pool", pool, &["date", "parent"]).await
}

async fn results(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let event = vec![
        int("id"),
        int("pool"),
        int("at"),
        text("agent"),
        text("step"),
        text_null("before"),
        text_null("after"),
        blob_null("reason"),
        int_null("run"),
    ];
    create(db, "pool_event", event, &["pool"]).await?;
    create(
        db,
        "report",
        vec![int("id"), int("person"), int("sampled_at"), boolean("retracted")],
        &["person"],
    )
    .await?;
    let run = vec![
        int("id"),
        text_uniq("file_hash"),
        blob("file_name"),
        text("assay"),
        int("uploaded_at"),
        int_null("confirmed_at"),
        boolean("controls_vouched"),
    ];
    create(db, "run", run, &[]).await?;
    create(db, "run_file", vec![int("id"), blob("content")], &[]).await
}
