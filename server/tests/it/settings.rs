//! Settings that change while the programme runs.

use jiff::civil::{date, time};
use protocol::{Day, Settings, days_after};
use service::Refusal;
use service::access::{reports, status};
use service::enrolment::days;
use service::programme::settings;

use crate::support::{App, MONDAY, WEEK, refusal};

#[tokio::test]
async fn no_setting_closes_an_open_intake() {
    let app = App::on_mondays(1).await;
    app.enrolled("Ana").await;
    app.publish(WEEK).await;
    app.at("2027-01-11 10:00").await;
    let now = settings::get(&app.ctx).await.unwrap();
    let based_on = settings::fingerprint(&app.ctx, &now);
    let elsewhere = Settings { time_zone: "Asia/Tokyo".into(), ..now.clone() };
    for slip in [elsewhere, Settings { intake_closes: time(9, 0, 0, 0), ..now }] {
        let saved = settings::update(&app.ctx, &app.staff, &based_on, slip).await;
        assert_eq!(refusal(saved), Refusal::WouldCloseIntake);
    }
    app.set(|settings| settings.intake_closes = time(11, 0, 0, 0)).await;
}

#[tokio::test]
async fn a_longer_isolation_cancels_the_invitations_within_it() {
    let app = App::on_mondays(1).await;
    let ana = app.enrolled("Ana").await;
    reports::report_positive(&app.ctx, &ana.actor, date(2027, 1, 2)).await.unwrap();
    app.publish(WEEK).await;
    let invitations = async || status::own(&app.ctx, &ana.actor).await.unwrap().invitations;
    assert_eq!(invitations().await, [MONDAY]);
    app.set(|settings| settings.isolation_days = 10).await;
    assert!(invitations().await.is_empty());
}

#[tokio::test]
async fn a_week_away_stays_in_place_when_weeks_start_on_another_day() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    days::choose(&app.ctx, &ana.actor, WEEK, Default::default(), &[days_after(WEEK, 7)].into())
        .await
        .unwrap();
    app.set(|settings| settings.week_starts_on = Day::Mon).await;
    let weeks = days::get(&app.ctx, &ana.actor).await.unwrap().weeks;
    assert_eq!(Vec::from_iter(weeks.iter().filter(|week| week.1).map(|week| week.0)), [date(2027, 1, 18)]);
}
