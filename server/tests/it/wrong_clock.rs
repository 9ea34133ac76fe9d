//! A clock that jumps ahead, and an intake that closed too early.

use protocol::Call;
use service::access::status;
use service::lab::{pooling, reopening, worksheet};
use service::mail::Transport;
use service::{Clock, Config, Context, Refusal, Role, automatic, clock_watch};

use crate::support::{App, MONDAY, WEEK, config, instant, refusal};

/// The same programme, on a server whose own clock says this.
async fn server_at(app: &App, time: &str) -> Context {
    let clock = Clock::stopped_at(instant(time));
    let ctx = service::start(Config { clock, ..config(&app.database, Transport::memory()) }).await.unwrap();
    automatic::run_unless_held(&ctx, false).await.unwrap();
    ctx
}

async fn published() -> App {
    let app = App::on_mondays(1).await;
    app.crowd(3).await;
    app.publish(WEEK).await;
    server_at(&app, "2027-01-07 13:00").await;
    app
}

async fn is_closed(app: &App) -> bool {
    worksheet::day(&app.ctx, &app.staff, Some(MONDAY)).await.unwrap().intake.unwrap().is_closed
}

#[tokio::test]
async fn a_clock_that_is_briefly_days_ahead_closes_nothing() {
    let app = published().await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    server_at(&app, "2027-01-16 13:00").await;
    browser.get("/week").await.assert_says("clock has jumped ahead");
    server_at(&app, "2027-01-07 13:05").await;
    assert!(!is_closed(&app).await);
    assert_eq!(clock_watch::jump(&app.ctx, &app.staff).await.unwrap(), None);
}

#[tokio::test]
async fn staff_can_say_that_the_clock_is_right() {
    let app = published().await;
    let later = server_at(&app, "2027-01-16 13:00").await;
    clock_watch::vouch(&later, &app.staff).await.unwrap();
    automatic::run_unless_held(&later, false).await.unwrap();
    assert!(is_closed(&app).await);
}

#[tokio::test]
async fn an_intake_that_closed_too_early_is_opened_again_with_its_invitations_and_its_tests() {
    let app = App::on_mondays(2).await;
    let people = app.crowd(6).await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:00").await;
    app.check_in(&people[0]).await.unwrap();
    pooling::close_intake(&app.ctx, &app.staff, MONDAY).await.unwrap();
    let lab = app.signed_in("Lee", Role::Lab).await;

    lab.get("/lab/pools").await.form("/lab/pools/reopen").submit(&lab, &[]).await;
    assert_eq!(status::own(&app.ctx, &people[1].actor).await.unwrap().invitations, [MONDAY]);
    assert_eq!(app.mail().await.len(), 5);
    for person in &people[1..] {
        assert!(!app.check_in(person).await.unwrap().is_walk_in);
    }
    app.at("2027-01-11 12:00").await;
    assert_eq!(Vec::from_iter(app.tests().await.iter().map(|pool| pool.tubes.len())), [3, 3]);

    app.report(&[Call::Negative]).await;
    assert_eq!(refusal(reopening::reopen_intake(&app.ctx, &app.staff, MONDAY).await), Refusal::AlreadyRun);
}

#[tokio::test]
async fn whoever_cannot_be_invited_again_at_the_reopening_is_told() {
    let app = published().await;
    app.at("2027-01-11 09:00").await;
    pooling::close_intake(&app.ctx, &app.staff, MONDAY).await.unwrap();
    app.replace_consent().await;
    app.mail().await;
    reopening::reopen_intake(&app.ctx, &app.staff, MONDAY).await.unwrap();
    assert_eq!(app.mail().await.iter().filter(|mail| mail.content.text.contains("is cancelled")).count(), 3);
}
