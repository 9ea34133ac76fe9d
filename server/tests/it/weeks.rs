use std::collections::BTreeSet;

use jiff::civil::date;
use protocol::{Clearance, Day, WeekLimits, days_after};
use service::access::{reports, status};
use service::enrolment::days;
use service::schedule::{self, explore, overview};
use service::{Refusal, invitations, roster};

use crate::support::{App, MONDAY, WEEK, instant, refusal};

fn limits(tests: u32) -> WeekLimits {
    WeekLimits { tests, pool_size: 2, daily_min: 0, daily_max: 10 }
}

#[tokio::test]
async fn people_are_invited_for_the_days_they_want_in_one_mail_with_a_calendar() {
    let app = App::start().await;
    app.set(|settings| {
        (settings.time_zone, settings.place) = ("America/Mexico_City".into(), "Room 1, east".into())
    })
    .await;
    let ana = app.enrolled("Ana").await;
    let tokens = [(Day::Mon, 5), (Day::Thu, 5)].into_iter().collect();
    days::choose(&app.ctx, &ana.actor, (WEEK, None), tokens, &BTreeSet::new()).await.unwrap();
    app.publish(WEEK).await;

    assert_eq!(status::own(&app.ctx, &ana.actor).await.unwrap().invitations, [MONDAY, date(2027, 1, 14)]);
    let [mail] = &app.mail().await[..] else { panic!("one mail") };
    for told in ["Monday 11 January", "Thursday 14 January", "From 08:00 to 12:00", "Room 1, east"] {
        assert!(mail.content.text.contains(told) && mail.content.html.contains(told), "{told}");
    }
    // 08:00 in Mexico City is 14:00 UTC.
    for line in ["DTSTART:20270111T140000Z\r\n", "DTEND:20270114T180000Z\r\n", "LOCATION:Room 1\\, east\r\n"]
    {
        assert!(mail.content.calendar.as_ref().unwrap().text.contains(line), "{line}");
    }
}

#[tokio::test]
async fn a_plan_leaves_out_whoever_cannot_be_tested() {
    let app = App::on_mondays(5).await;
    let people = app.crowd(4).await;
    app.consent(&app.newcomer("No Survey").await).await;
    days::choose(&app.ctx, &people[0].actor, (WEEK, None), Default::default(), &[WEEK].into()).await.unwrap();
    reports::report_positive(&app.ctx, &people[1].actor, date(2027, 1, 7)).await.unwrap();
    roster::set_active(&app.ctx, &app.staff, people[2].id, false).await.unwrap();
    app.publish(WEEK).await;
    assert_eq!(app.mailed().await, ["Person D"]);
}

#[tokio::test]
async fn scarce_tests_go_to_those_who_need_them_most() {
    let app = App::on_mondays(1).await;
    for dependants in ["1", "5", "2", "4", "3"] {
        app.enrolled_with(&format!("Has {dependants}"), &[("dependants", dependants)]).await;
    }
    app.publish(WEEK).await;
    assert_eq!(app.mailed().await, ["Has 3", "Has 4", "Has 5"]);
}

#[tokio::test]
async fn a_top_up_keeps_every_invitation_and_mails_only_the_new() {
    let app = App::on_mondays(1).await;
    let people = app.crowd(6).await;
    let publish = async |tests| {
        let plan = schedule::draft(&app.ctx, &app.staff, WEEK, limits(tests)).await.unwrap();
        schedule::publish(&app.ctx, &app.staff, plan).await.unwrap();
        app.mailed().await
    };
    let (first, second) = (publish(1).await, publish(2).await);
    assert_eq!((first.len(), second.len()), (2, 2));
    let mut invited = Vec::new();
    for person in &people {
        invited.extend(
            status::own(&app.ctx, &person.actor)
                .await
                .unwrap()
                .invitations
                .iter()
                .map(|_| person.name.clone()),
        );
    }
    assert_eq!(BTreeSet::from_iter(&invited), first.iter().chain(&second).collect());
    assert_eq!(invited.len(), 4);
}

#[tokio::test]
async fn resending_mails_one_person_and_only_near_weeks_can_be_planned() {
    let app = App::on_mondays(2).await;
    let people = app.crowd(3).await;
    app.publish(WEEK).await;
    app.mail().await;
    invitations::resend(&app.ctx, &app.staff, people[1].id).await.unwrap();
    assert_eq!(app.mailed().await, ["Person B"]);
    assert_eq!(
        refusal(schedule::draft(&app.ctx, &app.staff, days_after(WEEK, 7), limits(1)).await),
        Refusal::TooEarly
    );
}

#[tokio::test]
async fn exploring_shows_no_risk_that_fewer_than_five_share() {
    let app = App::on_mondays(2).await;
    app.enrolled_with("Rare", &[("gender", "male"), ("age", "70"), ("dependants", "2")]).await;
    let draft = async || schedule::draft(&app.ctx, &app.staff, WEEK, limits(2)).await.unwrap();
    assert_eq!(
        refusal(explore::population(&app.ctx, &app.staff, draft().await).await),
        Refusal::TooFewToHide
    );

    app.crowd(5).await;
    let people = explore::population(&app.ctx, &app.staff, draft().await).await.unwrap().people;
    assert_eq!((people.len(), people.iter().all(|person| person.1 == people[0].1)), (6, true));
    assert_eq!(overview::week(&app.ctx, &app.staff, Some(WEEK)).await.unwrap().drafts.len(), 2);
}

#[tokio::test]
async fn resending_covers_both_published_weeks() {
    let app = App::on_mondays(1).await;
    let ana = app.enrolled("Ana").await;
    app.publish(WEEK).await;
    app.at("2027-01-10 09:00").await;
    app.publish(days_after(WEEK, 7)).await;
    app.mail().await;
    invitations::resend(&app.ctx, &app.staff, ana.id).await.unwrap();
    let [first, second] = &app.mail().await[..] else { panic!("two mails") };
    assert!(first.content.text.contains("11 January") && second.content.text.contains("18 January"));
}

#[tokio::test]
async fn whoever_loses_an_invitation_is_told() {
    let app = App::on_mondays(1).await;
    let people = app.crowd(3).await;
    app.publish(WEEK).await;
    app.mail().await;
    reports::report_positive(&app.ctx, &people[0].actor, date(2027, 1, 7)).await.unwrap();
    roster::set_active(&app.ctx, &app.staff, people[1].id, false).await.unwrap();
    let mails = app.mail().await;
    assert_eq!(Vec::from_iter(mails.iter().map(|mail| &mail.name)), ["Person A", "Person B"]);
    assert!(mails.iter().all(|mail| mail.content.text.contains("Monday 11 January is cancelled")));
}

#[tokio::test]
async fn taking_a_report_back_leaves_the_others() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let [real, mistaken] = [date(2027, 1, 4), date(2027, 1, 6)];
    for day in [real, mistaken] {
        reports::report_positive(&app.ctx, &ana.actor, day).await.unwrap();
    }
    reports::retract(&app.ctx, &app.staff, ana.id, mistaken).await.unwrap();
    assert_eq!(reports::in_force(&app.ctx, &app.staff, ana.id).await.unwrap(), [real]);
    let clearance = status::own(&app.ctx, &ana.actor).await.unwrap().clearance;
    assert_eq!(clearance, Clearance::Isolating { until: instant("2027-01-11 23:59") });
}

#[tokio::test]
async fn an_early_draft_invites_nobody_on_a_day_that_they_no_longer_want() {
    let app = App::start().await;
    let people = app.crowd(2).await;
    let want = async |person: usize, day| {
        let tokens = [(day, 10)].into_iter().collect();
        days::choose(&app.ctx, &people[person].actor, (WEEK, None), tokens, &BTreeSet::new()).await.unwrap();
    };
    want(0, Day::Mon).await;
    want(1, Day::Mon).await;
    let plan = schedule::draft(&app.ctx, &app.staff, WEEK, limits(1)).await.unwrap();
    want(0, Day::Thu).await;
    schedule::publish(&app.ctx, &app.staff, plan).await.unwrap();
    assert_eq!(app.mailed().await, ["Person B"]);
}
