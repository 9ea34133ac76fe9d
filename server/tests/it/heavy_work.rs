//! Large requests take turns, and hold up nobody else.

use sea_orm::{ConnectionTrait, TransactionTrait};
use service::Role;
use service::privacy::withdrawal;

use crate::support::{App, Database};

#[tokio::test]
async fn while_there_is_no_room_a_large_request_is_refused_and_a_small_one_is_served() {
    let app = App::start().await;
    let (browser, api) = (app.signed_in("Cy", Role::Coordinator).await, app.api(Role::Coordinator).await);
    let form = browser.get("/people/import").await.form("/people/import");
    let small = "name,email\nAna,ana@example.org\n";
    let large = small.to_owned() + &"\n".repeat(300_000);
    let sync = serde_json::json!({ "people": [{ "name": " ".repeat(300_000), "email": "" }] });

    let room = app.ctx.room_for_upload(usize::MAX).await.unwrap();
    let (large, small) = ([("file", &*large)], [("file", small)]);
    let (page, answer) =
        tokio::join!(form.submit(&browser, &large), api.post_json("/api/v1/people/sync", sync));
    assert_eq!((page.status, answer.status, &answer.json()["error"]), (429, 429, &"busy".into()));
    assert_eq!(form.submit(&browser, &small).await.status, 200);
    drop(room);
    assert_eq!(form.submit(&browser, &large).await.status, 200);
}

#[tokio::test]
async fn a_withdrawal_during_a_long_read_ends_at_once_and_leaves_the_log_when_the_read_ends() {
    let app = App::start().await;
    let Some(file) = app.database.sqlite_file() else { return };
    let ana = app.enrolled("Ana").await;
    let sealed = app.database.column::<Vec<u8>>("SELECT identity FROM person").await.remove(0);
    let is_stored =
        async |database: &Database| database.bytes().await.windows(sealed.len()).any(|bytes| bytes == sealed);
    let reader = sea_orm::Database::connect(format!("sqlite://{file}")).await.unwrap();
    let reading = reader.begin().await.unwrap();
    reading.execute_unprepared("SELECT count(*) FROM person").await.unwrap();

    withdrawal::withdraw(&app.ctx, &ana.actor).await.unwrap();
    app.newcomer("Ben").await;
    assert!(is_stored(&app.database).await, "the reader still needs it");
    reading.commit().await.unwrap();
    // Only so that a fault ends the test.
    for _ in 0..300 {
        if !is_stored(&app.database).await {
            return;
        }
        tokio::time::sleep(std::time::Duration::from_millis(200)).await;
    }
    panic!("the identity is still stored");
}
