use protocol::days_after;
use service::schedule::overview;
use service::{automatic, invitations};

use crate::support::{App, MONDAY, WEEK};

async fn subjects(app: &App) -> Vec<String> {
    app.mail().await.into_iter().map(|mail| format!("{}: {}", mail.name, mail.content.subject)).collect()
}

#[tokio::test]
async fn each_step_happens_once_at_its_hour_in_the_programmes_zone() {
    let app = App::on_mondays(1).await;
    // Thirteen hours ahead of UTC in January.
    app.set(|settings| settings.time_zone = "Pacific/Auckland".into()).await;
    let people = app.crowd(3).await;
    let drafts = async || overview::week(&app.ctx, &app.staff, Some(WEEK)).await.unwrap().drafts.len();
    for (time, expected) in [("2027-01-08 22:59", 0), ("2027-01-08 23:00", 1), ("2027-01-08 23:30", 1)] {
        app.at(time).await;
        assert_eq!((drafts().await, app.mail().await.len()), (expected, 0), "{time}");
    }
    app.publish(WEEK).await;
    invitations::decline(&app.ctx, &people[2].actor, MONDAY).await.unwrap();
    app.mail().await;

    app.at("2027-01-10 04:59").await;
    assert!(app.mail().await.is_empty());
    app.at("2027-01-10 05:00").await;
    app.at("2027-01-10 05:01").await;
    assert_eq!(app.mailed().await, ["Person A", "Person B"]);

    app.at("2027-01-10 22:59").await;
    app.check_in(&people[0]).await.unwrap();
    assert!(app.tests().await.is_empty());
    app.at("2027-01-10 23:00").await;
    app.at("2027-01-10 23:01").await;
    assert_eq!(app.tests().await.len(), 1);
    assert_eq!(subjects(&app).await, ["Person B: We did not get your sample"]);
}

#[tokio::test]
async fn a_setting_publishes_the_draft() {
    let app = App::on_mondays(1).await;
    app.set(|settings| settings.auto_publish = true).await;
    app.enrolled("Ana").await;
    app.at("2027-01-09 12:00").await;
    app.at("2027-01-09 12:01").await;
    assert_eq!(subjects(&app).await, ["Ana: Your invitation to a test"]);
}

#[tokio::test]
async fn after_downtime_the_steps_catch_up_and_nothing_stale_is_sent() {
    let app = App::on_mondays(1).await;
    let people = app.crowd(2).await;
    app.publish(WEEK).await;
    app.ctx.clock.set(crate::support::instant("2027-01-11 09:00"));
    app.check_in(&people[0]).await.unwrap();

    // The invitations were never sent, nor the reminders queued.
    app.at("2027-01-13 09:00").await;
    assert_eq!(app.names_in(&app.tests().await[0]), ["Person A"]);
    assert_eq!(subjects(&app).await, Vec::<String>::new());
}

#[tokio::test]
async fn a_step_that_fails_holds_up_no_other_and_is_tried_again() {
    let app = App::on_mondays(1).await;
    let ana = app.enrolled("Ana").await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:00").await;
    app.check_in(&ana).await.unwrap();

    let set_pool_size = async |size: i64| {
        app.database.column::<i64>(&format!("UPDATE intake SET pool_size = {size} RETURNING id")).await
    };
    // The solver refuses such pools, so Monday's intake cannot close.
    set_pool_size(1_000).await;
    app.ctx.clock.set(crate::support::instant("2027-01-16 12:00"));
    assert!(automatic::run_due(&app.ctx).await.is_err());
    let next_week = overview::week(&app.ctx, &app.staff, Some(days_after(WEEK, 7))).await.unwrap();
    assert_eq!((app.tests().await.len(), next_week.drafts.len()), (0, 1));

    set_pool_size(3).await;
    app.at("2027-01-16 12:01").await;
    assert_eq!(app.names_in(&app.tests().await[0]), ["Ana"]);
}
