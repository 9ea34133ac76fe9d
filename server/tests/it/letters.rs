//! What a letter says must agree with itself, and with how things stand.

use protocol::Call::{Negative, Positive};
use protocol::days_after;
use service::access::{reports, status};
use service::lab::{Rejection, tubes};
use service::mail::{CalendarFile, Kept};
use service::roster;

use crate::support::{App, MONDAY, Participant, WEEK};

async fn only_mail_to(app: &App, person: &Participant) -> String {
    let mut mails = app.mail().await;
    mails.retain(|mail| mail.email == person.email);
    assert_eq!(mails.len(), 1);
    mails.remove(0).content.text
}

#[tokio::test]
async fn someone_who_is_isolating_is_not_also_told_that_they_are_negative() {
    let (app, people) = App::with_two_pools().await;
    reports::report_positive(&app.ctx, &people[0].actor, MONDAY).await.unwrap();
    app.report(&[Negative, Negative]).await;
    let text = only_mail_to(&app, &people[0]).await;
    assert!(text.contains("You tested positive") && !text.to_lowercase().contains("negative"), "{text}");
}

#[tokio::test]
async fn someone_who_awaits_a_retest_is_not_asked_to_come_until_it_is_negative() {
    let (app, people) = App::with_two_pools().await;
    let next_monday = days_after(MONDAY, 7);
    app.publish(days_after(WEEK, 7)).await;
    app.report(&[Positive]).await;
    let pool = &app.tests().await[0];
    let person = people.iter().find(|person| person.id == pool.tubes[2].person.id).unwrap();
    assert!(only_mail_to(&app, person).await.contains("Monday 18 January is on hold"));
    let home = app.browser(&person.session).get("/me").await;
    assert!(home.text.contains("is on hold") && !home.text.contains("Show this code"));
    app.at("2027-01-17 19:00").await;
    assert!(app.mail().await.iter().all(|mail| mail.email != person.email), "no reminder");

    app.report(&[Negative, Positive, Negative, Negative]).await;
    let mut mails = app.mail().await;
    mails.retain(|mail| mail.email == person.email && mail.content.text.contains("Monday 18 January"));
    let calendars = mails.iter().filter(|mail| mail.content.calendar.is_some()).count();
    assert_eq!((mails.len(), calendars), (2, 1), "the result, and the invitation that was held back");
    assert_eq!(status::own(&app.ctx, &person.actor).await.unwrap().invitations, [next_monday]);
}

#[tokio::test]
async fn a_tube_that_is_rejected_at_its_retest_leaves_its_giver_with_the_pools_result() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.mail().await;
    tubes::reject(&app.ctx, &app.staff, app.tests().await[0].tubes[0].id, Rejection::TooLittle)
        .await
        .unwrap();
    let text = app.mail().await.remove(0).content.text;
    for told in ["There was too little sample", "Pool positive, new sample needed", "We need a new sample"] {
        assert!(text.contains(told), "{text}");
    }
    assert!(!text.contains("says nothing about your health"));
}

#[tokio::test]
async fn a_cancellation_removes_the_calendars_event() {
    let app = App::on_mondays(1).await;
    let ana = app.enrolled("Ana").await;
    app.publish(WEEK).await;
    let file = |mut mails: Vec<Kept>| mails.remove(0).content.calendar.unwrap();
    let added = file(app.mail().await);
    roster::set_active(&app.ctx, &app.staff, ana.id, false).await.unwrap();
    let removed = file(app.mail().await);

    // RFC 5546, 3.2.1 and 3.2.5.
    let property = |file: &CalendarFile, name: &str| {
        file.text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(':')).unwrap().to_owned()
    };
    let both = |name| [&added, &removed].map(|file| property(file, name));
    assert_eq!(
        ([added.method, removed.method], both("METHOD")),
        (["PUBLISH", "CANCEL"], ["PUBLISH", "CANCEL"].map(String::from))
    );
    assert_eq!(both("ORGANIZER"), ["mailto:poolwise@localhost"; 2]);
    assert_eq!((&both("UID")[0], &*property(&removed, "STATUS")), (&both("UID")[1], "CANCELLED"));
    let [first, second] = both("SEQUENCE").map(|number| number.parse::<i32>().unwrap());
    assert!(first < second);
}

#[tokio::test]
async fn a_change_of_place_during_a_retest_is_told_once_it_is_negative() {
    let (app, _) = App::with_two_pools().await;
    app.publish(days_after(WEEK, 7)).await;
    app.mail().await;
    app.report(&[Positive, Negative]).await;
    app.set(|settings| (settings.place, settings.results_in_mail) = ("Yard".into(), false)).await;
    let told = async || app.mail().await.iter().filter(|mail| mail.content.text.contains("Yard")).count();
    assert_eq!(told().await, 3);
    app.report(&[Positive, Negative, Negative]).await;
    assert_eq!(told().await, 2);
}
