//! Format 1, caught on a Wednesday morning: intake is open, there is a pool in every state, an open
//! retest, a repeat, a correction, an upload that waits to be confirmed, and mail that waits to be sent.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::Value;
use service::mail::Transport;
use service::{Condition, backup};

use super::rest_of_week;
use crate::support::{App, Database, config, key};

fn file(name: &str) -> PathBuf {
    super::stored("format-1-mid-week", name)
}

fn json(name: &str) -> Value {
    serde_json::from_reader(File::open(file(name)).unwrap()).unwrap()
}

/// As the release left it, on whichever database the tests use.
async fn stored_database() -> Database {
    let database = Database::new().await;
    match database.sqlite_file() {
        Some(path) => {
            fs::copy(file("poolwise.db"), path).unwrap();
            database.execute("PRAGMA journal_mode = WAL").await;
        }
        None => database.execute(&fs::read_to_string(file("postgres.sql")).unwrap()).await,
    }
    database
}

/// A later release may add fields.
fn without_additions(seen: &Value, released: &Value) -> Value {
    match (seen, released) {
        (Value::Object(seen), Value::Object(released)) => {
            let kept = seen
                .iter()
                .filter_map(|(key, value)| Some((key.clone(), without_additions(value, released.get(key)?))));
            Value::Object(kept.collect())
        }
        (Value::Array(seen), Value::Array(released)) if seen.len() == released.len() => {
            seen.iter().zip(released).map(|(seen, released)| without_additions(seen, released)).collect()
        }
        _ => seen.clone(),
    }
}

async fn check_that_the_week_ends_as_it_did_in_the_release(database: &Database) {
    let ctx = service::start(config(database, Transport::memory())).await.unwrap();
    let secrets = json("secrets.json");
    let run = secrets["unconfirmed_run"].as_i64().unwrap();
    let seen = rest_of_week::play(&ctx, secrets["api_token"].as_str().unwrap(), run).await;
    let reference = json("rest-of-week.json");
    assert_eq!(seen.len(), reference.as_array().unwrap().len());
    for (seen, reference) in seen.iter().zip(reference.as_array().unwrap()) {
        for (part, expected) in reference.as_object().unwrap() {
            assert_eq!(
                &without_additions(&seen[part], expected),
                expected,
                "{part}, when {}",
                reference["when"]
            );
        }
    }
}

#[tokio::test]
async fn the_database_is_upgraded_and_its_week_runs_to_the_end() {
    check_that_the_week_ends_as_it_did_in_the_release(&stored_database().await).await;
}

#[tokio::test]
async fn the_backup_is_restored_and_its_week_runs_to_the_end() {
    let database = Database::new().await;
    backup::restore(&database.url, &key(), File::open(file("poolwise.backup")).unwrap(), false)
        .await
        .unwrap();
    check_that_the_week_ends_as_it_did_in_the_release(&database).await;
}

#[tokio::test]
async fn a_backup_from_before_the_upgrade_replaces_an_upgraded_database() {
    let database = stored_database().await;
    let mut before = Vec::new();
    backup::write(&database.url, &key(), &mut before).await.unwrap();
    drop(service::start(config(&database, Transport::memory())).await.unwrap());
    backup::restore(&database.url, &key(), std::io::Cursor::new(before), true).await.unwrap();
    check_that_the_week_ends_as_it_did_in_the_release(&database).await;
}

#[tokio::test]
async fn an_upgraded_database_has_the_tables_of_a_new_one() {
    let upgraded = stored_database().await;
    service::start(config(&upgraded, Transport::memory())).await.unwrap();
    let schema = upgraded.schema().await;
    assert!(schema.iter().any(|line| line.contains("FOREIGN KEY")));
    assert_eq!(schema, App::start().await.database.schema().await);
}

/// Makes a migration hang at its very last statement, with much of its work on the disk.
const STALL_SQLITE: &str = "
    CREATE TABLE ballast (bytes blob);
    CREATE TRIGGER stall BEFORE INSERT ON seaql_migrations BEGIN
        INSERT INTO ballast VALUES (randomblob(8000000));
        SELECT count(*) FROM (WITH RECURSIVE endless(n) AS (SELECT 1 UNION ALL SELECT n FROM endless) SELECT n FROM endless);
    END";
const STALL_POSTGRES: &str = "
    CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN SET client_connection_check_interval = 50; PERFORM pg_sleep(5); RETURN NEW; END $$;
    CREATE TRIGGER stall BEFORE INSERT ON seaql_migrations FOR EACH ROW EXECUTE FUNCTION stall()";

async fn has_stalled(database: &Database) -> bool {
    let sleeping = "SELECT pid::bigint FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'";
    match database.sqlite_file() {
        Some(path) => fs::metadata(format!("{path}-wal")).is_ok_and(|log| log.len() > 4_000_000),
        None => !database.column::<i64>(sleeping).await.is_empty(),
    }
}

#[tokio::test]
async fn a_migration_that_is_killed_leaves_the_database_as_it_was() {
    let database = stored_database().await;
    let is_sqlite = database.sqlite_file().is_some();
    database.execute(if is_sqlite { STALL_SQLITE } else { STALL_POSTGRES }).await;
    let before = (database.schema().await, database.bytes().await);

    let data = tempfile::tempdir().unwrap();
    fs::write(data.path().join("poolwise.key"), key().to_text()).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_poolwise"))
        .args(["serve", "--addr", "127.0.0.1:0", "--database-url", &database.url, "--data-dir"])
        .arg(data.path())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    while !has_stalled(&database).await {
        assert!(program.try_wait().unwrap().is_none(), "it ended before it came to the last statement");
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    program.kill().unwrap();
    program.wait().unwrap();

    assert!((database.schema().await, database.bytes().await) == before, "the database has changed");
    assert_eq!(service::inspect(&database.url, &key()).await.unwrap(), Condition::Older);
    database.execute(if is_sqlite { "DROP TRIGGER stall" } else { "DROP FUNCTION stall CASCADE" }).await;
    check_that_the_week_ends_as_it_did_in_the_release(&database).await;
}
