//! Settings that change while the programme runs.

use jiff::civil::{date, time};
use protocol::{Call, Day, Settings, days_after};
use service::Refusal;
use service::access::{reports, status};
use service::enrolment::days;
use service::programme::settings;
use service::schedule::{figures, overview};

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
    days::choose(&app.ctx, &ana.actor, (WEEK, None), Default::default(), &[days_after(WEEK, 7)].into())
        .await
        .unwrap();
    app.set(|settings| settings.week_starts_on = Day::Mon).await;
    let weeks = days::get(&app.ctx, &ana.actor).await.unwrap().weeks;
    assert_eq!(Vec::from_iter(weeks.iter().filter(|week| week.1).map(|week| week.0)), [date(2027, 1, 18)]);
}

#[tokio::test]
async fn another_place_or_other_hours_are_mailed_to_the_invitees() {
    let app = App::on_mondays(1).await;
    app.enrolled("Ana").await;
    app.publish(WEEK).await;
    app.enrolled("Not Invited").await;
    app.set(|settings| (settings.place, settings.intake_closes) = ("Yard".into(), time(13, 30, 0, 0))).await;
    let [mail] = &app.mail().await[..] else { panic!("one mail") };
    assert!(mail.name == "Ana" && mail.content.text.contains("From 08:00 to 13:30 · Yard"));
    assert!(mail.content.calendar.as_ref().unwrap().text.contains("DTEND:20270111T133000Z"));

    app.set(|settings| settings.contact = "Room 2".into()).await;
    assert!(app.mail().await.is_empty());
}

#[tokio::test]
async fn past_weeks_stay_in_sight_when_weeks_start_on_another_day() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Call::Negative, Call::Negative]).await;
    app.at("2027-01-13 12:00").await;
    app.set(|settings| settings.week_starts_on = Day::Fri).await;
    let week = overview::week(&app.ctx, &app.staff, Some(MONDAY)).await.unwrap();
    assert_eq!((week.start, week.published.is_some(), week.figures.people_cleared), (WEEK, true, 6));
    assert_eq!(figures::trends(&app.ctx, &app.staff).await.unwrap().weeks[0].1.people_cleared, 6);
}

#[tokio::test]
async fn a_new_consent_is_mailed_to_those_who_had_agreed_and_leaves_the_trends() {
    let (app, people) = App::with_two_pools().await;
    app.newcomer("Never Asked").await;
    app.replace_consent().await;
    assert_eq!(app.mailed().await, Vec::from_iter(people.into_iter().map(|person| person.name)));
    let served = &figures::trends(&app.ctx, &app.staff).await.unwrap().groups[&None];
    assert_eq!((served.people, served.invitations), (6, 6));
}
