//! Backups, upgrades, and instances that share a database.

use std::io::Cursor;

use protocol::Call;
use rand::{RngExt, SeedableRng};
use service::backup::{self, BackupError};
use service::mail::Transport;
use service::{Context, Key, StartError, roster};

use crate::support::{App, Database, config, details, key};

async fn backup_of(database: &Database) -> Vec<u8> {
    let mut file = Vec::new();
    backup::write(&database.url, &key(), &mut file).await.unwrap();
    file
}

async fn restore(database: &Database, file: &[u8], overwrite: bool) -> Result<usize, BackupError> {
    backup::restore(&database.url, &key(), Cursor::new(file), overwrite).await
}

#[tokio::test]
async fn a_backup_carries_every_row_to_another_database_and_back() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Call::Negative, Call::Positive]).await;
    let (file, sqlite, back) = (backup_of(&app.database).await, Database::sqlite(), Database::new().await);
    assert!(!String::from_utf8_lossy(&file).contains("positive"));

    let rows = restore(&sqlite, &file, false).await.unwrap();
    assert_eq!(restore(&back, &backup_of(&sqlite).await, false).await.unwrap(), rows);
    assert_eq!(rows, app.database.rows().await, "a table is missing from the backup");
    let restored = service::start(config(&back, Transport::memory())).await.unwrap();
    restored.clock.set(app.ctx.now());
    for person in &people {
        let data = async |ctx| service::privacy::own_data::download(ctx, &person.actor).await.unwrap();
        assert_eq!(data(&restored).await, data(&app.ctx).await);
    }
}

#[tokio::test]
async fn a_restore_overwrites_nothing_unasked_nor_from_a_faulty_backup() {
    let app = App::start().await;
    let file = backup_of(&app.database).await;
    app.newcomer("Ana").await;
    let rows = app.database.rows().await;
    assert!(matches!(restore(&app.database, &file, false).await, Err(BackupError::Occupied)));
    assert!(matches!(restore(&app.database, b"name,email\n", true).await, Err(BackupError::NotABackup)));
    let with_another_key =
        backup::restore(&app.database.url, &Key::generate(), Cursor::new(&file), true).await;
    assert!(matches!(with_another_key, Err(BackupError::WrongKey)));

    let mut dice = rand_pcg::Pcg64::seed_from_u64(9);
    for round in 0..60 {
        let (mut damaged, place) =
            (file.clone(), dice.random_range(0..if round < 20 { 150 } else { file.len() }));
        if round % 2 == 0 {
            damaged.truncate(place)
        } else {
            damaged[place] ^= 1 << dice.random_range(0..8)
        }
        assert!(restore(&app.database, &damaged, true).await.is_err(), "at byte {place}");
    }
    assert_eq!(app.database.rows().await, rows);
    restore(&app.database, &file, true).await.unwrap();
    assert_eq!(app.database.column::<i64>("SELECT id FROM person").await, [0; 0]);
}

#[tokio::test]
async fn a_newer_releases_database_is_refused_untouched() {
    let app = App::start().await;
    let file = backup_of(&app.database).await;
    let rename =
        "UPDATE seaql_migrations SET version = 'm3_future' WHERE version = 'm3_trial' RETURNING version";
    app.database.column::<String>(rename).await;
    assert!(matches!(
        service::start(config(&app.database, Transport::memory())).await,
        Err(StartError::NewerDatabase)
    ));
    assert!(matches!(
        restore(&app.database, &file, true).await,
        Err(BackupError::Start(StartError::NewerDatabase))
    ));
    assert_eq!(
        app.database.column::<String>("SELECT version FROM seaql_migrations WHERE version LIKE 'm3%'").await,
        ["m3_future"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn instances_that_start_together_migrate_once() {
    let database = Database::new().await;
    // SQLite cannot switch a new file to its log from two connections at once.
    Context::exists(&database.url).await.unwrap();
    let start = || service::start(config(&database, Transport::memory()));
    let (first, second, third) = tokio::join!(start(), start(), start());
    assert_eq!(
        [first, second, third].map(|started| started.err().map(|error| error.to_string())),
        [None, None, None]
    );
    assert_eq!(database.column::<i64>("SELECT version FROM document").await, [1, 1]);
}

#[tokio::test]
async fn an_id_that_was_given_out_after_the_backup_means_nobody_after_its_restore() {
    let app = App::start().await;
    let (file, other) = (backup_of(&app.database).await, Database::new().await);
    let mut lost = roster::add(&app.ctx, &app.staff, &details("Ana"), false).await.unwrap();
    for _ in 0..2 {
        restore(&other, &file, true).await.unwrap();
        let restored = service::start(config(&other, Transport::memory())).await.unwrap();
        let new = roster::add(&restored, &app.staff, &details("Ben"), false).await.unwrap();
        assert!(new > std::mem::replace(&mut lost, new));
    }
}

#[tokio::test]
async fn the_database_itself_refuses_a_row_that_points_nowhere_or_doubles_another() {
    let (app, _) = App::with_two_pools().await;
    let refused = [
        "DELETE FROM person",
        "DELETE FROM intake",
        "DELETE FROM sample",
        "UPDATE test_member SET test = -1",
        "UPDATE test SET parent = -1",
        "UPDATE consent SET person = -1",
        "INSERT INTO test_member SELECT -id, test, sample, round, part FROM test_member",
        "UPDATE sample SET person = (SELECT min(person) FROM sample)",
        "UPDATE document SET kind = 'consent'",
    ];
    for sql in refused {
        let error = app.database.try_to_execute(sql).await.expect_err(sql).to_string().to_lowercase();
        assert!(error.contains("constraint"), "{sql}: {error}");
    }
}
