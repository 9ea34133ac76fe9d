//! People who must not share a pool.

use jiff::civil::date;
use protocol::{Call, Day, WeekLimits, days_after};
use service::access::{reports, status};
use service::{Refusal, schedule};

use crate::support::{App, MONDAY, Participant, WEEK, refusal};

/// Three people whose pool was positive on Monday, with retests switched off.
async fn without_retests() -> (App, Vec<Participant>) {
    let app = App::on_mondays(1).await;
    app.set(|settings| settings.retests = false).await;
    let people = app.crowd(3).await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:00").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    app.mail().await;
    app.report(&[Call::Positive]).await;
    (app, people)
}

#[tokio::test]
async fn without_retests_people_still_learn_that_their_pool_was_positive() {
    let (app, _) = without_retests().await;
    let mails = app.mail().await;
    assert_eq!(mails.iter().filter(|mail| mail.content.text.contains("Pool positive")).count(), 3);
}

#[tokio::test]
async fn the_need_for_a_test_alone_outlasts_an_isolation() {
    let (app, people) = without_retests().await;
    for person in &people {
        reports::report_positive(&app.ctx, &person.actor, date(2027, 1, 10)).await.unwrap();
    }
    app.publish(days_after(WEEK, 7)).await;
    app.mail().await;
    app.at("2027-01-18 09:00").await;
    let mut invited = 0;
    for person in &people {
        invited += status::own(&app.ctx, &person.actor).await.unwrap().invitations.len();
    }
    assert_eq!(invited, 1, "the week's one test is for one of them");
}

#[tokio::test]
async fn nobody_gets_a_second_test_alone_while_the_first_is_in_the_lab() {
    let (app, people) = without_retests().await;
    let next_week = days_after(WEEK, 7);
    app.set(|settings| settings.limits.tests = 6).await;
    app.publish(next_week).await;
    app.at("2027-01-18 09:00").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-18 13:00").await;
    app.set(|settings| settings.lab_days = [Day::Mon, Day::Thu].into()).await;
    let limits = WeekLimits { tests: 9, pool_size: 3, daily_min: 0, daily_max: 10 };
    let top_up = schedule::draft(&app.ctx, &app.staff, next_week, limits).await.unwrap();
    let top_up = schedule::overview::draft(&app.ctx, &app.staff, top_up).await.unwrap();
    assert_eq!(top_up.summary.drafted.pools, []);
}

#[tokio::test]
async fn the_tube_of_someone_found_positive_since_check_in_spoils_no_pool() {
    let app = App::on_mondays(2).await;
    let people = app.crowd(4).await;
    app.publish(WEEK).await;
    let latecomer = app.enrolled("Late").await;
    app.at("2027-01-11 09:00").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    reports::report_positive(&app.ctx, &people[1].actor, MONDAY).await.unwrap();
    app.at("2027-01-11 12:00").await;
    let pools: Vec<_> = app.tests().await.iter().map(|test| app.names_in(test)).collect();
    assert_eq!(pools, [vec!["Person A", "Person C", "Person D"], vec!["Person B"]]);
    assert_eq!(refusal(app.check_in(&latecomer).await), Refusal::TooLate);
}
