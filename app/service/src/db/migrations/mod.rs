//! The steps that build the tables. A released step never changes: add another, and list its tables.

mod ddl;
mod m1_enrolment;
mod m2_testing;
mod m3_trial;
mod m4_tests;
mod m5_safeguards;
mod m6_instruments;
mod m7_seasons;

use std::ops::Range;

use sea_orm::sea_query::{ColumnDef, Query, Table};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr};

const NAMES: [&str; 7] =
    ["m1_enrolment", "m2_testing", "m3_trial", "m4_tests", "m5_safeguards", "m6_instruments", "m7_seasons"];
pub const COUNT: usize = NAMES.len();

/// The table that names the steps which a database has had.
pub const LEDGER: &str = "seaql_migrations";

/// Every table that any step creates, each after those that it refers to.
#[rustfmt::skip]
pub const TABLES: &[&str] = &[
    "programme", "document", "milestone", "clock_watch", "mail", "mail_pace", "audit", "staff",
    "person", "suppressed", "withdrawn", "consent", "response", "placing", "absence", "report", "draw", "assignment",
    "session", "link", "api_token", "throttle", "second_factor",
    "plan", "frozen_week", "intake", "invitation", "sample",
    "run", "run_file", "plate", "test", "test_member", "test_event", "equipment", "known_layout",
    "published_week", "evening", "freed_seat", "pause",
    // Of format 1 only.
    "lab_day", "pool", "pool_event",
];

/// In the order in which they run.
pub fn names() -> Vec<String> {
    NAMES.map(String::from).into()
}

/// Runs these steps, counted from 0, inside the caller's transaction.
pub async fn run(db: &DatabaseTransaction, steps: Range<usize>) -> Result<(), DbErr> {
    create_ledger(db).await?;
    for step in steps {
        match step {
            0 => m1_enrolment::up(db).await?,
            1 => m2_testing::up(db).await?,
            2 => m3_trial::up(db).await?,
            3 => m4_tests::up(db).await?,
            4 => m5_safeguards::up(db).await?,
            5 => m6_instruments::up(db).await?,
            6 => m7_seasons::up(db).await?,
            COUNT.. => return Err(DbErr::Migration(format!("there is no step {step}"))),
        }
        let entry = [NAMES[step].into(), jiff::Timestamp::now().as_second().into()];
        db.execute(Query::insert().into_table(LEDGER).columns(["version", "applied_at"]).values_panic(entry))
            .await?;
    }
    Ok(())
}

async fn create_ledger(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let version = ColumnDef::new("version").string().not_null().primary_key().take();
    db.execute(Table::create().table(LEDGER).if_not_exists().col(version).col(ddl::int("applied_at")))
        .await?;
    Ok(())
}

pub async fn recorded(db: &DatabaseTransaction) -> Result<Vec<String>, DbErr> {
    let rows = db.query_all(Query::select().column("version").from(LEDGER)).await?;
    rows.iter().map(|row| row.try_get_by_index(0)).collect()
}

/// Whether the first step has run.
pub async fn has_programme(db: &impl ConnectionTrait) -> Result<bool, DbErr> {
    let sql = match db.get_database_backend() {
        DbBackend::Sqlite => "SELECT name FROM sqlite_master WHERE type = 'table' AND name = 'programme'",
        _ => "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'programme'",
    };
    Ok(!ddl::query(db, sql).await?.is_empty())
}
