//! Intakes, samples and tests in place of lab days and pools, with foreign keys everywhere.
//!
//! Rows keep their ids, which mail, the audit log and other systems hold.

use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbErr};
use serde::Deserialize;

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    link_older_tables(db).await?;
    set_aside(db, "invitation").await?;
    set_aside(db, "sample").await?;
    create_tables(db).await?;
    execute(db, COPY_ROWS).await?;
    time_intakes(db).await?;
    for table in ["pool_event", "pool", "old_sample", "old_invitation", "lab_day"] {
        execute(db, &format!("DROP TABLE {table}")).await?;
    }
    execute(db, UNIQUE_INDEXES).await
}

async fn link_older_tables(db: &DatabaseTransaction) -> Result<(), DbErr> {
    for table in ["consent", "response", "placing", "absence", "report"] {
        add_foreign_keys(db, table, &[("person", "person")]).await?;
    }
    add_foreign_keys(db, "withdrawn", &[("id", "person")]).await?;
    add_foreign_keys(db, "assignment", &[("id", "person"), ("draw", "draw")]).await?;
    add_foreign_keys(db, "session", &[("staff", "staff"), ("person", "person")]).await?;
    add_foreign_keys(db, "second_factor", &[("id", "staff")]).await?;
    add_foreign_keys(db, "plan", &[("based_on", "plan")]).await
}

/// Copies the rows to `old_…`, and frees the names of the table and its indexes.
async fn set_aside(db: &DatabaseTransaction, table: &str) -> Result<(), DbErr> {
    execute(db, &format!("CREATE TABLE old_{table} AS SELECT * FROM {table}; DROP TABLE {table}")).await
}

async fn create_tables(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let intake = vec![
        int("id"),
        text_uniq("date"),
        text("place"),
        int("opens_at"),
        int("closes_at"),
        text("state"),
        int("tests"),
        int("pool_size"),
        boolean("reminded"),
    ];
    create(db, "intake", intake, &[]).await?;

    let invitation = vec![
        int("id"),
        int("person"),
        int("intake"),
        text("date"),
        int("planned_pool"),
        boolean("alone"),
        text("state"),
    ];
    create(db, "invitation", invitation, &["person", "intake", "date"]).await?;
    add_foreign_keys(db, "invitation", &[("person", "person"), ("intake", "intake")]).await?;

    let sample = vec![
        int("id"),
        int("person"),
        int("intake"),
        text("date"),
        text_uniq("tube"),
        int("taken_at"),
        int_null("invitation"),
        boolean("alone"),
        text("state"),
    ];
    create(db, "sample", sample, &["person", "intake", "date", "invitation", "state"]).await?;
    add_foreign_keys(
        db,
        "sample",
        &[("person", "person"), ("intake", "intake"), ("invitation", "invitation")],
    )
    .await?;

    create(db, "plate", vec![int("id"), int("number"), text("size"), text("wells"), int("made_at")], &[])
        .await?;
    let test = vec![
        int("id"),
        text_uniq("code"),
        text("date"),
        int("round"),
        int_null("parent"),
        int("size"),
        text("phase"),
        text("state"),
        int("repeats"),
        int_null("plate"),
        text_null("well"),
        int("version"),
    ];
    create(db, "test", test, &["date", "parent", "phase"]).await?;
    add_foreign_keys(db, "test", &[("parent", "test"), ("plate", "plate")]).await?;

    create(db, "test_member", vec![int("id"), int("test"), int("sample"), int("round")], &["test"]).await?;
    add_foreign_keys(db, "test_member", &[("test", "test"), ("sample", "sample")]).await?;

    let event = vec![
        int("id"),
        int("test"),
        int("at"),
        text("agent"),
        text("step"),
        text_null("before"),
        text_null("after"),
        blob_null("reason"),
        int_null("run"),
    ];
    create(db, "test_event", event, &["test", "run"]).await?;
    add_foreign_keys(db, "test_event", &[("test", "test"), ("run", "run")]).await
}

/// States are JSON. A retest may name a sample that was deleted with its withdrawn giver.
const COPY_ROWS: &str = r#"
    INSERT INTO intake
    SELECT id, date, '', 0, 0, CASE WHEN closed THEN '"closed"' ELSE '"open"' END, tests, pool_size, reminded
    FROM lab_day;

    INSERT INTO invitation
    SELECT id, person, (SELECT id FROM intake WHERE intake.date = old_invitation.date), date, planned_pool, alone, state
    FROM old_invitation;

    INSERT INTO sample
    SELECT id, person, (SELECT id FROM intake WHERE intake.date = old_sample.date), date, tube, taken_at,
        invitation, alone,
        CASE
            WHEN destroyed THEN '{"destroyed":' || coalesce(rejected, 'null') || '}'
            WHEN rejected IS NOT NULL THEN '{"rejected":' || rejected || '}'
            ELSE '"stored"'
        END
    FROM old_sample;

    INSERT INTO test (id, code, date, round, parent, size, phase, state, repeats, version)
    SELECT id, code, date, CASE WHEN parent IS NULL THEN 1 ELSE 2 END, parent, size,
        CASE
            WHEN cancelled THEN '"cancelled"'
            WHEN "call" IS NOT NULL THEN '"released"'
            WHEN entered IS NOT NULL THEN '"entered"'
            WHEN started THEN '"running"'
            ELSE '"planned"'
        END,
        CASE
            WHEN cancelled THEN '{"cancelled":{"was_run":' || CASE WHEN started THEN 'true' ELSE 'false' END || '}}'
            WHEN "call" IS NOT NULL THEN '{"released":{"call":' || "call" || ',"cqs":' || cqs || '}}'
            WHEN entered IS NOT NULL THEN
                '{"entered":{"call":' || entered || ',"cqs":' || cqs || ',"by":' || coalesce(entered_by, '"system"') || '}}'
            WHEN started THEN '"running"'
            ELSE '"planned"'
        END,
        repeats, version
    FROM pool;

    INSERT INTO test_member
    SELECT (SELECT last_id FROM programme) + row_number() OVER (ORDER BY test, sample), test, sample, round
    FROM (
        SELECT pool AS test, id AS sample, 1 AS round FROM old_sample WHERE pool IS NOT NULL
        UNION ALL
        SELECT id, retest_of, 2 FROM pool WHERE retest_of IN (SELECT id FROM sample)
    ) AS members;

    UPDATE programme SET last_id = last_id + (SELECT count(*) FROM test_member);

    INSERT INTO test_event SELECT * FROM pool_event"#;

const UNIQUE_INDEXES: &str = r#"
    CREATE UNIQUE INDEX document_version ON document (kind, version);
    CREATE UNIQUE INDEX response_wave ON response (person, wave);
    CREATE UNIQUE INDEX placing_week ON "placing" (person, from_week);
    CREATE UNIQUE INDEX absence_week ON absence (person, first_day);
    CREATE UNIQUE INDEX sample_one_an_intake ON sample (person, intake) WHERE state = '"stored"';
    CREATE UNIQUE INDEX test_well ON test (plate, well);
    CREATE UNIQUE INDEX test_member_round ON test_member (sample, round)"#;

/// The settings that format 1 had for all its lab days. It always stored every field.
#[derive(Deserialize)]
struct Hours {
    time_zone: String,
    place: String,
    intake_opens: Time,
    intake_closes: Time,
}

async fn time_intakes(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let unreadable = |error: &dyn std::error::Error| DbErr::Migration(format!("a lab day's hours: {error}"));
    for row in query(db, "SELECT intake.id, date, settings FROM intake, programme").await? {
        let (id, date, settings): (i64, String, String) = row.try_get_many_by_index()?;
        let hours: Hours = serde_json::from_str(&settings).map_err(|error| unreadable(&error))?;
        let date: Date = date.parse().map_err(|error| unreadable(&error))?;
        let zone = TimeZone::get(&hours.time_zone).unwrap_or(TimeZone::UTC);
        let at = |time| match zone.to_timestamp(date.to_datetime(time)) {
            Ok(instant) => Ok(Expr::value(instant.as_second())),
            Err(error) => Err(unreadable(&error)),
        };
        let values = [
            ("place", Expr::value(hours.place)),
            ("opens_at", at(hours.intake_opens)?),
            ("closes_at", at(hours.intake_closes)?),
        ];
        db.execute(Query::update().table("intake").values(values).and_where(Expr::col("id").eq(id))).await?;
    }
    Ok(())
}
