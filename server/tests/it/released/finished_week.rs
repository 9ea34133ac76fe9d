//! Format 1, after a week with a trial, a correction and a withdrawal.

use std::fs::File;
use std::path::PathBuf;

use protocol::{Call, Language};
use service::access::gate;
use service::accounts::{api_tokens, passwords, sessions};
use service::lab::{runs, worksheet};
use service::mail::Transport;
use service::privacy::own_data;
use service::research::{assignment, endline, results};
use service::schedule::{explore, overview};
use service::{audit_log, backup, people, programme};

use crate::support::{Database, MONDAY, PASSWORD, config, instant, key};

fn file(name: &str) -> PathBuf {
    super::stored("format-1", name)
}

async fn check_content(database: &Database) {
    let ctx = &service::start(config(database, Transport::memory())).await.unwrap();
    ctx.clock.set(instant("2027-01-11 13:00"));
    let secrets: serde_json::Value =
        serde_json::from_reader(File::open(file("secrets.json")).unwrap()).unwrap();
    let secret = |name: &str| secrets[name].as_str().unwrap();
    let staff = &api_tokens::resolve(ctx, secret("api_token")).await.unwrap();
    assert!(passwords::sign_in(ctx, "ada@example.org", PASSWORD, "").await.is_ok());
    assert!(passwords::sign_in(ctx, "lee@example.org", PASSWORD, "").await.is_err());
    assert!(passwords::sign_in(ctx, "lee@example.org", PASSWORD, secret("code_at_13_00")).await.is_ok());

    let settings = programme::settings::get(ctx).await.unwrap();
    assert_eq!((&*settings.name, settings.limits.tests, settings.trial), ("Made-up Institute", 2, true));
    let roster = people::list_after(ctx, staff, 0.into(), 100).await.unwrap();
    let names = Vec::from_iter(roster.iter().map(|person| &*person.details.name));
    assert_eq!(names, ["Inés Núñez", "Person A", "Person B", "Person C", "Person D"]);
    assert_eq!(roster[0].details.language, Language::from_code("es"));

    let own = sessions::resolve(ctx, Some(secret("session"))).await.unwrap().0.unwrap().actor;
    let data = own_data::download(ctx, &own).await.unwrap();
    assert_eq!(
        data["surveys"][0]["answers"],
        serde_json::json!({ "dependants": "3", "department": "Óptica" })
    );
    assert_eq!(
        (&data["consent"][0]["agreed"], &data["tokens"][0]["by_lab_day"]["mon"]),
        (&true.into(), &7.into())
    );
    assert_eq!(data["weeks_away"][0], "2027-01-24");

    let week = overview::week(ctx, staff, Some(MONDAY)).await.unwrap();
    assert_eq!((week.figures.came, week.figures.people_cleared), (6, 6));
    assert_eq!(explore::population(ctx, staff, week.published.unwrap().id).await.unwrap().people.len(), 6);
    let pool = worksheet::day(ctx, staff, Some(MONDAY)).await.unwrap().tests.remove(1);
    let history = worksheet::pool(ctx, staff, pool.seen.pool).await.unwrap().history;
    assert_eq!((pool.state.released(), pool.state.cqs()["E"]), (Some(Call::Negative), 31.5));
    assert_eq!(history.last().unwrap().reason.as_deref(), Some("Wells were swapped"));
    let run = runs::latest(ctx, staff).await.unwrap()[0].id;
    assert!(runs::original(ctx, staff, run, 0).await.unwrap().content.starts_with(b"Well,Fluor"));

    assert!(
        matches!(gate::scan(ctx, staff, secret("pass")).await.unwrap(), gate::Scan::Checked(found) if found.until.is_some())
    );
    let draws = assignment::overview(ctx, staff).await.unwrap().draws;
    assert_eq!((draws[0].people.total(), draws[0].record.is_reproducible()), (5, true));
    assert!(
        String::from_utf8(audit_log::export(ctx, staff, &audit_log::Filter::default()).await.unwrap())
            .unwrap()
            .contains("withdrew")
    );
    service::mail::deliver_due(ctx, pages::letters::compose).await.unwrap();
    assert_eq!(
        ctx.transport
            .kept()
            .iter()
            .filter(|mail| mail.content.text.contains("lot") || mail.content.text.contains("sorteo"))
            .count(),
        5
    );

    endline::open(ctx, staff).await.unwrap();
    endline::close(ctx, staff).await.unwrap();
    let data = results::get(ctx, staff).await.unwrap().data.data;
    // A quarter of a point for each dependant: one person has three, and four have two.
    let Some(trial::Values::Numbers(utilities)) = data.column("utility") else { panic!("no utilities") };
    assert_eq!(utilities.iter().flatten().sum::<f64>(), 2.75);
}

#[tokio::test]
async fn the_database_of_format_1_opens_whole() {
    let database = Database::sqlite();
    std::fs::copy(file("poolwise.db"), database.url.trim_start_matches("sqlite://")).unwrap();
    check_content(&database).await;
}

#[tokio::test]
async fn the_backup_of_format_1_restores_whole() {
    let database = Database::new().await;
    backup::restore(&database.url, &key(), File::open(file("poolwise.backup")).unwrap(), false)
        .await
        .unwrap();
    check_content(&database).await;
}
