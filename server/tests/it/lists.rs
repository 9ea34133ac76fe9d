//! Lists of people as offices export them: their columns, and those who are no longer in them.

use serde_json::json;
use service::Role;
use service::people::{self, Query, Stage};

use crate::support::App;
use crate::support::http::{Client, Reply};

const APPLY: &str = "/people/import/apply";
const COLUMNS: &str = "/people/import/columns";

async fn preview(browser: &Client, file: &str) -> Reply {
    browser.get("/people/import").await.form("/people/import").submit(browser, &[("file", file)]).await
}

async fn roster(app: &App) -> Vec<people::Person> {
    people::list(&app.ctx, &app.staff, &Query::default()).await.unwrap().items
}

#[tokio::test]
async fn the_preview_says_which_column_it_took_and_takes_another() {
    let app = App::start().await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    let shown =
        preview(&browser, "Display name,Mail,Department,2026\nAna Ruiz,ana@example.org,Law,Blue\n").await;
    shown.assert_says("Group: Department");
    let changed = shown.form(COLUMNS).submit(&browser, &[("group_column", "3")]).await;
    changed.assert_says("Group: 2026");
    changed.form(APPLY).submit(&browser, &[]).await;
    assert_eq!(roster(&app).await[0].details.group.as_deref(), Some("Blue"));
}

#[tokio::test]
async fn a_list_with_unknown_headers_is_read_once_its_columns_are_picked() {
    let app = App::start().await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    let refused = preview(&browser, "Wer;Post\nAna Ruiz;ana@example.org\n").await;
    assert_eq!(refused.status, 422);
    let shown = refused.form(COLUMNS).submit(&browser, &[("name_column", "0"), ("email_column", "1")]).await;
    shown.form(APPLY).submit(&browser, &[]).await;
    assert_eq!(roster(&app).await[0].details.email, "ana@example.org");
}

async fn deactivated(app: &App) -> Vec<String> {
    roster(app)
        .await
        .into_iter()
        .filter(|person| person.stage == Stage::Deactivated)
        .map(|person| person.details.name)
        .collect()
}

#[tokio::test]
async fn only_those_who_were_shown_as_absent_are_deactivated_and_only_if_asked() {
    let app = App::start().await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    for name in ["Ana", "Ben", "Di"] {
        app.newcomer(name).await;
    }
    let shown =
        preview(&browser, "name,email,status\nAna,ana@example.org,Active\nBen,ben@example.org,Suspended\n")
            .await;
    shown.assert_says("Ben · Di");
    app.newcomer("Added Since").await;
    shown.form(APPLY).submit(&browser, &[]).await;
    assert_eq!(deactivated(&app).await, [""; 0]);
    let done = shown.form(APPLY).submit(&browser, &[("deactivate_absent", "on")]).await;
    browser.follow(&done).await.assert_says("Deactivated: 2.");
    assert_eq!(deactivated(&app).await, ["Ben", "Di"]);
}

#[tokio::test]
async fn a_directory_can_deactivate_the_absent_but_not_by_an_empty_list() {
    let app = App::start().await;
    let (_, ben) = (app.newcomer("Ana").await, app.newcomer("Ben").await);
    let api = app.api(Role::Coordinator).await;
    let sync = async |people, dry_run| {
        api.post_json(
            "/api/v1/people/sync",
            json!({ "people": people, "deactivate_absent": true, "dry_run": dry_run }),
        )
        .await
    };
    let ana = json!([{ "name": "Ana", "email": "ana@example.org" }]);
    assert_eq!(sync(json!([]), false).await.status, 422);
    assert_eq!(sync(ana.clone(), true).await.json()["deactivated"], json!([ben.id.0]));
    assert_eq!(deactivated(&app).await, [""; 0]);
    sync(ana, false).await;
    assert_eq!(deactivated(&app).await, ["Ben"]);
}

#[tokio::test]
async fn someone_who_is_listed_again_is_named_and_can_be_reactivated() {
    let app = App::start().await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    let ana = app.newcomer("Ana").await;
    service::roster::set_active(&app.ctx, &app.staff, ana.id, false).await.unwrap();
    let shown = preview(&browser, "name,email\nAna,ana@example.org\n").await;
    shown.assert_says("One person in this list is deactivated");
    shown.form(APPLY).submit(&browser, &[]).await;
    assert_eq!(deactivated(&app).await, ["Ana"]);
    shown.form(APPLY).submit(&browser, &[("reactivate_listed", "on")]).await;
    assert_eq!(deactivated(&app).await, [""; 0]);
}
